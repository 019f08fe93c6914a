import type { Values } from '../../../fields/proposal.ts';
import { pattern } from '../../../fields/values/text.ts';
import { catalog } from '../catalog.ts';

const numbered = (code: string): Values => pattern(`${code}[1-9][0-9]{2,3}`);
const USA = ['United States', 'US'];

export const TRAVEL = [
  catalog(
    'airline flight',
    [
      '(airline|carrier)(_code|_iata|_iata_code)?',
      '(airline|carrier)_name',
      '(airline|carrier)_icao(_code)?',
      'flight(_iata)?(_number|_code)?',
      'call_?sign flight_icao(_number)?',
    ],
    ['AA', 'American Airlines', 'AAL', numbered('AA'), numbered('AAL')],
    ['DL', 'Delta Air Lines', 'DAL', numbered('DL'), numbered('DAL')],
    ['UA', 'United Airlines', 'UAL', numbered('UA'), numbered('UAL')],
    ['BA', 'British Airways', 'BAW', numbered('BA'), numbered('BAW')],
    ['LH', 'Lufthansa', 'DLH', numbered('LH'), numbered('DLH')],
    ['AF', 'Air France', 'AFR', numbered('AF'), numbered('AFR')],
  ),
  catalog(
    'airport iata',
    [
      'airport(_code|_iata)? iata(_code)?',
      'airport_name',
      '(airport_)?icao(_code)?',
      '(airport_)?city(_name)?',
      '(airport_)?country(_name)?',
      '(airport_)?country_code',
      '(airport_)?latitude',
      '(airport_)?longitude',
      '(airport_)?time_?zone',
    ],
    ['ATL', 'Hartsfield-Jackson Atlanta', 'KATL', 'Atlanta', ...USA, 33.64, -84.43, 'America/New_York'],
    ['JFK', 'New York Kennedy', 'KJFK', 'New York', ...USA, 40.64, -73.78, 'America/New_York'],
    ['LAX', 'Los Angeles International', 'KLAX', 'Los Angeles', ...USA, 33.94, -118.41, 'America/Los_Angeles'],
    ['ORD', "Chicago O'Hare", 'KORD', 'Chicago', ...USA, 41.98, -87.9, 'America/Chicago'],
    ['LHR', 'London Heathrow', 'EGLL', 'London', 'United Kingdom', 'GB', 51.47, -0.46, 'Europe/London'],
    ['FRA', 'Frankfurt Airport', 'EDDF', 'Frankfurt', 'Germany', 'DE', 50.03, 8.57, 'Europe/Berlin'],
    ['AMS', 'Amsterdam Schiphol', 'EHAM', 'Amsterdam', 'Netherlands', 'NL', 52.31, 4.76, 'Europe/Amsterdam'],
    ['HND', 'Tokyo Haneda', 'RJTT', 'Tokyo', 'Japan', 'JP', 35.55, 139.78, 'Asia/Tokyo'],
  ),
  catalog(
    'vehicle car vin make',
    [
      '(vehicle|car|body)_(type|class)',
      '((vehicle|car)_)?make (vehicle|car)_(brand|manufacturer)',
      '((vehicle|car)_)?model(_name)?',
      '(fuel|engine)_type',
    ],
    ['sedan|car', 'Toyota', 'Corolla', 'hybrid'],
    ['sedan|car', 'Honda', 'Civic', 'petrol|gasoline|gas'],
    ['sedan|car', 'Tesla', 'Model 3', 'electric|ev'],
    ['suv', 'Toyota', 'RAV4', 'hybrid'],
    ['suv', 'Ford', 'Explorer', 'petrol|gasoline|gas'],
    ['van', 'Ford', 'Transit', 'diesel'],
    ['truck', 'Volvo', 'FH16', 'diesel'],
    ['motorcycle|bike|motorbike', 'Honda', 'CB500', 'petrol|gasoline|gas'],
  ),
  catalog(
    'carrier courier',
    ['(shipping_)?(carrier|courier)(_name|_code)?', 'tracking(_number|_code|_id)?'],
    ['UPS', pattern('1Z[0-9A-Z]{6}[0-9]{10}')],
    ['FedEx', pattern('7[0-9]{11}')],
    ['DHL', pattern('[1-9][0-9]{9}')],
    ['USPS', pattern('9400[0-9]{18}')],
  ),
];
