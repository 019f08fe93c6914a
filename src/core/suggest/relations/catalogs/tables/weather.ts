import { around, between, numbers, skewed } from '../../../fields/values/numbers.ts';
import { catalog } from '../catalog.ts';

const NONE = numbers(0);
const MILD = around(18, 4, 34, '°c');
const [DRY, DAMP] = [around(50, 20, 85, '%'), around(90, 75, 100, '%')];
const [FAR, NEAR] = [between(8, 20, 'km'), between(2, 8, 'km')];
const [FEW_CLOUDS, OVERCAST] = [between(0, 15, '%'), between(70, 100, '%')];

export const WEATHER = [
  catalog(
    'weather rain precipitation',
    [
      'weather(_main|_condition|_type)? conditions?',
      'weather_(description|summary)',
      'weather_code',
      '(rain|rainfall|precipitation)(_mm|_1h)?',
      'visibility(_km|_m)?',
      'clouds? cloudiness cloud_cover(_percent)?',
      'humidity(_percent)?',
      'temperature(_c|_celsius)?',
    ],
    ['Clear|sunny', 'clear sky', 0, NONE, FAR, FEW_CLOUDS, DRY, MILD],
    ['Clouds|cloudy|overcast', 'overcast', 3, NONE, FAR, OVERCAST, DRY, MILD],
    ['Rain|rainy|drizzle|showers', 'light rain', 61, skewed(2, 0.2, 15, 'mm'), NEAR, OVERCAST, DAMP, MILD],
    ['Storm|stormy|thunderstorm', 'thunderstorm', 95, skewed(10, 2, 50, 'mm'), NEAR, OVERCAST, DAMP, MILD],
    ['Fog|foggy|mist|humid', 'dense fog', 45, NONE, between(0.1, 1, 'km'), OVERCAST, DAMP, MILD],
    ['Snow|snowy', 'light snow', 71, NONE, NEAR, OVERCAST, DAMP, around(-3, -12, 1, '°c')],
  ),
];
