export interface Unit {
  /** Its first spelling. */
  readonly name: string;
  readonly measures: string;
  /** In the first unit that measures the same thing, as is `zero`. */
  readonly size: number;
  readonly zero: number;
  /** The values of a field of which only the unit is known. With a typical one, they have a long tail. */
  readonly usual: { readonly min: number; readonly max: number; readonly typical?: number };
}

type Row = readonly [size: number, min: number, max: number, typical?: number];

/** By what they measure. Spellings are in lower case, and one that two units share is the first's unless the name tells. */
const UNITS: Readonly<Record<string, Readonly<Record<string, Row>>>> = {
  time: {
    's, sec, secs, seconds': [1, 1, 7200, 180],
    'ms, msec, millis, milliseconds': [0.001, 1, 10_000, 200],
    'us, micros, microseconds': [1e-6, 10, 1e6, 5000],
    'ns, nanos, nanoseconds': [1e-9, 1000, 1e9, 2e6],
    'min, mins, minutes': [60, 1, 480, 30],
    'h, hrs, hours': [3600, 1, 72, 6],
    'days, nights': [86_400, 1, 365, 14],
    weeks: [604_800, 1, 52, 6],
    months: [2_629_800, 1, 120, 18],
    'years, yrs': [31_557_600, 1, 40, 6],
  },
  length: {
    'm, meters, metres': [1, 1, 20_000, 500],
    'km, kilometers, kilometres': [1000, 0.5, 500, 12],
    'cm, centimeters': [0.01, 1, 200, 20],
    'mm, millimeters': [0.001, 1, 500, 25],
    'mi, miles': [1609, 0.3, 300, 8],
    'ft, feet': [0.3048, 1, 5000, 100],
    'inch, inches': [0.0254, 1, 80, 12],
  },
  mass: {
    'kg, kgs, kilograms': [1, 0.1, 200, 5],
    'g, grams': [0.001, 1, 2000, 60],
    'mg, milligrams': [1e-6, 1, 2000, 100],
    'lb, lbs, pounds': [0.4536, 0.2, 400, 10],
    'oz, ounces': [0.028_35, 1, 64, 12],
    'tons, tonnes': [1000, 0.5, 40, 8],
  },
  speed: {
    'km/h, kmh, kph, kmph, kilometers per hour': [1, 0, 120],
    'm/s, mps, ms, meters per second': [3.6, 0, 15],
    'cm/s': [0.036, 0, 200],
    'mm/s, mm s': [0.0036, 0, 12],
    'mph, miles per hour': [1.609, 0, 75],
    'knots, kts, kt': [1.852, 0, 30],
  },
  acceleration: { 'm/s2, m/s/s': [1, -10, 10], g: [9.81, -1.5, 1.5], mg: [0.009_81, -1500, 1500] },
  temperature: {
    '°c, c, celsius, degrees celsius, degrees c, degc, deg c': [1, 5, 35],
    '°f, f, fahrenheit, degrees fahrenheit, degrees f, degf': [5 / 9, 40, 95],
    'k, kelvin': [1, 275, 310],
  },
  pressure: {
    'hpa, mbar, millibars': [1, 980, 1040],
    'pa, pascals': [0.01, 98_000, 104_000],
    kpa: [10, 95, 105],
    bar: [1000, 1, 6],
    psi: [68.95, 28, 40],
    mmhg: [1.333, 70, 140],
    inhg: [33.86, 29, 31],
  },
  energy: { 'kcal, calories, kilocalories': [1, 5, 3000, 300], 'kj, kilojoules': [0.239, 20, 12_000, 1200] },
  electricity: { kwh: [1, 0.1, 200, 8], wh: [0.001, 1, 20_000, 500], mwh: [1000, 0.1, 500, 20] },
  power: { 'w, watt, watts': [1, 1, 3000, 150], 'kw, kilowatts': [1000, 0.1, 100, 4], mw: [1e6, 1, 900, 60] },
  voltage: {
    'v, volt, volts': [1, 3, 13],
    kv: [1000, 10, 400],
    'mv, millivolts': [0.001, 0, 4200],
    'uv, microvolts': [1e-6, -500, 1500],
  },
  current: { 'a, amps, amperes': [1, 0.1, 32, 4], ma: [0.001, 1, 500, 20] },
  conductance: { 'us, microsiemens': [1, 0.05, 20, 2] },
  data: {
    'bytes, byte, octets': [1, 64, 5e7, 40_000],
    'kb, kib, kilobytes': [1024, 1, 50_000, 200],
    'mb, mib, megabytes': [2 ** 20, 1, 16_000, 250],
    'gb, gib, gigabytes': [2 ** 30, 1, 1000, 16],
  },
  bandwidth: {
    'mbps, mbit/s': [1, 1, 1000, 80],
    'kbps, kbit/s': [0.001, 64, 20_000, 1500],
    'bps, bit/s': [1e-6, 64_000, 2e7, 1.5e6],
  },
  volume: {
    'l, liters, litres': [1, 0.5, 200, 20],
    ml: [0.001, 5, 2000, 250],
    gallons: [3.785, 1, 50, 10],
    'm3, cubic m, cubic meters, cbm': [1000, 0.1, 80, 5],
  },
  area: { 'm2, sqm': [1, 20, 600, 90], 'sqft, square feet': [0.0929, 250, 6000, 1400] },
  angle: { '°, deg, degrees': [1, 0, 360], 'rad, radians': [57.3, -3.14, 3.14] },
  turning: { '°/s, deg/s, degrees/s, degrees per second': [1, -90, 90], 'rad/s': [57.3, -2, 2] },
  frequency: { 'hz, hertz': [1, 1, 200, 50], khz: [1000, 8, 48], mhz: [1e6, 700, 2600], ghz: [1e9, 1, 5] },
  pulse: { 'bpm, beats/min, beats per minute': [1, 55, 130] },
  breathing: { 'breaths/min, breaths per minute, brpm': [1, 10, 22] },
  revolutions: { rpm: [1, 700, 4500] },
  share: { '%, percent, percentage': [1, 0, 100] },
  money: {
    'dollars, usd, eur, euros, gbp': [1, 1, 5000, 60],
    'cents, pence, minor units, minor': [0.01, 100, 200_000, 4000],
  },
  loudness: { 'db, dba, decibels': [1, 30, 90] },
  signal: { dbm: [1, -100, -40] },
  light: { 'lx, lux': [1, 0, 10_000, 250] },
  magnetism: { 'ut, microtesla': [1, -60, 60] },
  concentration: { ppm: [1, 1, 2000, 400], ppb: [0.001, 1, 600, 50] },
  dust: { 'ug/m3': [1, 1, 200, 15] },
  screen: { 'pixel, pixels': [1, 0, 1920] },
};

const ZEROS: Readonly<Record<string, number>> = { '°f': -160 / 9, k: -273.15 };

const BY_SPELLING = new Map<string, Unit[]>();
for (const [measures, units] of Object.entries(UNITS)) {
  for (const [written, [size, min, max, typical]] of Object.entries(units)) {
    const spellings = written.split(', ');
    const [name] = spellings;
    const unit = { name, measures, size, zero: ZEROS[name] ?? 0, usual: { min, max, typical } };
    for (const spelling of spellings) BY_SPELLING.set(spelling, [...unitsNamed(spelling), unit]);
  }
}

export function unitsNamed(spelling = ''): readonly Unit[] {
  return BY_SPELLING.get(spelling) ?? [];
}

const WITH_CAPITALS = '°C °F K hPa Pa kPa mmHg kJ kWh Wh MWh W kW V kV mV A mA Mbps Hz kHz MHz GHz dB dBm L'.split(' ');

/** As people write it. */
export function spellingOf({ name }: Unit): string {
  return WITH_CAPITALS.find((written) => written.toLowerCase() === name) ?? name;
}
