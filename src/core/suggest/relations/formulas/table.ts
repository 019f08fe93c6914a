import { wholePattern, wordsPattern } from '../patterns.ts';

/** A field of a formula, by its names. The formula counts it in `unit`, whatever its own is. */
export interface Term {
  readonly words: RegExp;
  readonly unit?: string;
}

export interface Formula {
  readonly result: Term;
  /** An expression in which `$1` is the first input. For a flag, it is a test. */
  readonly text: string;
  readonly inputs: readonly Term[];
  /** Words that the record must have, in its name or its fields. */
  readonly about?: RegExp;
}

/** Each field is its names, and perhaps `, in` and a unit. */
function formula(result: string, text: string, ...inputs: string[]): Formula {
  const termOf = (written: string): Term => {
    const [names, unit] = written.split(', in ');
    return { words: wholePattern(names), unit };
  };
  return { result: termOf(result), text, inputs: inputs.map(termOf) };
}

function amid(words: string, ...formulas: Formula[]): Formula[] {
  return formulas.map((one) => ({ ...one, about: wordsPattern(words) }));
}

const AMOUNT = '((transaction|original|source|payment|transfer|expected|gross)_)?amount';
const AGE = '((patient|customer|user|person|employee|member)_)?age';
const CLAIMED = '(claim|claimed|billed|requested)_amount';
const RATE = '(exchange|fx|conversion)_rate';
const DISTANCE = '((trip|ride|total|estimated)_)?distance, in km';
const DURATION = '((trip|ride|travel|total|estimated)_)?duration travel_time, in h';
const TEMPERATURE = '(air_)?temperature, in °c';
const DELAY = '((departure|arrival|delivery)_)?delay, in min';
const PAGE_VIEWS = 'page_?views page_?view_count';
const PURCHASES = 'purchases purchase_count';
const STOCK = 'stock(_quantity|_count|_level)? (quantity|units)_(in_stock|on_hand) on_hand available_quantity';

/** A name here is without its unit. Of two formulas for one field, the first whose inputs are there is taken. */
export const FORMULAS: readonly Formula[] = [
  // Money and stock
  formula('(converted|target|destination|settlement|billing|base)_amount', '$1 * $2', AMOUNT, RATE),
  formula('cash_?back(_amount)?', '$1 * between(0, 4) * 0.01', AMOUNT),
  formula(
    '((transaction|processing|service|platform|interchange|merchant|gateway)_)?(fee|commission)(_amount)?',
    '$1 * 0.025',
    AMOUNT,
  ),
  formula('(gross_|net_)?profit', '$1 - $2', '(total_)?(revenue|sales)', '(total_)?(costs?|expenses?)'),
  formula('(approved|allowed|covered)_amount', '$1 * between(0.6, 1)', CLAIMED),
  formula('(paid|settled)_amount', '$1 * 0.8', '(approved|allowed|covered)_amount'),
  formula('(paid|settled)_amount', '$1 * between(0.6, 1)', CLAIMED),
  formula('patient_responsibility', '$1 - $2', '(approved|allowed|covered)_amount', 'paid_amount'),
  formula(
    '(quantity|stock)_after new_(quantity|stock)',
    'max($1 + $2, 0)',
    '(quantity|stock)_before (old|previous)_(quantity|stock)',
    '(quantity|stock)_(change|delta) delta',
  ),
  formula(
    '(total_spent|total_spend|lifetime_value)',
    '$1 * $2',
    '(total|lifetime)_orders order_count',
    'average_order_value',
  ),
  formula(
    'outstanding(_principal|_balance|_amount)? remaining_(principal|balance)',
    '$1 * between(0.1, 1)',
    'loan_amount principal(_amount)?',
  ),
  formula(
    'emi monthly_(payment|installment) installment',
    '$1 * 1.15 / max($2, 1)',
    'loan_amount principal(_amount)?',
    'term tenure',
  ),
  formula('(driver|courier)_(earnings?|payout)', '$1 * 0.75', '(total_|base_)?fare(_amount)?'),
  formula('((annual|yearly)_)?(salary|income)', '$1 * 12', 'monthly_(salary|income)'),
  formula('((work|total)_)?experience tenure, in years', '($1 - 18) * between(0.1, 0.8)', AGE),
  formula('(previous|last|prior)_(close|price)', '$1 * between(0.97, 1.03)', '(current_)?price close'),
  formula('adj(usted)?_close', '$1', 'close'),
  formula('(price_)?change', '$1 - $2', '(current_)?price close', '(previous|last|prior)_(close|price)'),
  formula('points_redeemed', '$1 * between(0, 3) / 4', 'points_before'),
  formula('points_after', '$1 + $2 - $3', 'points_before', 'points_earned', 'points_redeemed'),
  formula(
    '(fulfillable|current|fulfilled|shipped|filled|remaining|returned|refunded|cancell?ed)_quantity',
    'min($1, floor($1 * between(0.5, 2)))',
    'quantity',
  ),
  formula('(compare_at|original|list)_price', '$1 * between(1.1, 1.5)', 'price'),
  formula('amount_(vs|to)_average(_ratio)?', '$1 / max($2, 1)', AMOUNT, '(.*_)?average_amount'),
  formula('(total_)?revenue', '$1 * between(20.0, 120)', PURCHASES),
  formula('events event_count total_events', '$1 + $2 + between(4, 20)', PAGE_VIEWS, PURCHASES),
  formula('events event_count total_events', '$1 + between(0, 12)', PAGE_VIEWS),
  formula(
    '(record|row|item|message|request|event)s?_count',
    '$1 + $2',
    '(success|successful|succeeded)_count',
    '(error|failure|failed)_count',
  ),
  formula('(total_)?guests guest_count', '$1 + $2', 'adults', 'children'),
  formula('(current|new)_reading', '$1 + $2', '(previous|last|old)_reading', 'consumption usage'),
  formula('bill(_amount)?', '$1 * $2', 'consumption usage', '(price|rate)_per_kwh unit_rate'),
  formula('new_salary', '$1 * between(1.02, 1.15)', '(old|previous)_salary'),
  formula('new_price', '$1 * between(0.8, 1.2)', '(old|previous)_price'),
  formula('(price_)?change, in %', '100 * ($2 - $1) / max($1, 0.01)', '(old|previous)_price', 'new_price'),
  formula('accuracy(_rate)?', '$1 / max($2, 1)', 'correct(_.*)?', 'total(_.*)?'),
  formula('passengers? (estimated_)?passenger_count occupancy', 'floor($1 * between(0.1, 1))', '(.*_)?capacity'),
  formula('ctr click_through_rate', '$1 / max($2, 1)', 'clicks', 'impressions'),
  formula('retries retried retry_count', 'floor($1 * between(0.0, 0.7))', 'max_(retries|attempts)'),
  formula('viewport(_pixel)?_width', '$1', 'screen(_pixel)?_width'),
  formula('viewport(_pixel)?_height', '$1 - 120', 'screen(_pixel)?_height'),

  // Measurements
  formula('bmi', '$1 / ($2 * $2)', 'weight, in kg', 'height, in m'),
  formula('mean_arterial_pressure map', '($1 + 2 * $2) / 3', 'systolic(_.*)?', 'diastolic(_.*)?'),
  formula('(active_)?power, in w', '$1 * $2', 'voltage, in v', 'current, in a'),
  formula('feels_like(_temperature)? apparent_temperature heat_index, in °c', '$1 + between(-2.0, 2)', TEMPERATURE),
  formula('dew_?point, in °c', '$1 - (100 - $2) / 5', TEMPERATURE, '(relative_)?humidity'),
  formula('dew_?point, in °c', '$1 - between(1.0, 10)', TEMPERATURE),
  formula('(wind_)?gust(_speed)?, in km/h', '$1 * between(1.1, 1.8)', 'wind(_speed)?, in km/h'),
  formula('volume, in l', '$1 * $2 * $3 / 1000', 'length, in cm', 'width, in cm', 'height, in cm'),
  formula(DISTANCE, '$1 * $2', DURATION, '(average|mean)_speed, in km/h'),
  ...amid(
    'taxi ride pickup',
    formula(DISTANCE, '$1 * between(15.0, 45)', DURATION),
    formula('fare(_amount)?', '3 + $1 * 1.6', DISTANCE),
  ),
  formula(
    '(geo|gps|geometric)_altitude altitude_geom',
    '$1 * between(0.99, 1.01)',
    '(baro|barometric)_altitude altitude_baro',
  ),
  formula(
    'new_(revision|version) (revision|version)_new',
    '$1 + 1',
    '(old|previous)_(revision|version) (revision|version)_old',
  ),
  formula('previous_(global_)?sequence', 'max($1 - 1, 0)', '(global_)?sequence'),
  formula(
    'total(_data|_volume|_traffic)?, in bytes',
    '$1 + $2',
    'sent uploaded upload uplink out tx',
    'received downloaded download downlink in rx',
  ),

  // Flags
  formula('(is_)?(delayed|late)', '$1 >= 15', DELAY),
  formula('(is_)?on_?time', '$1 < 15', DELAY),
  formula('(is_)?(in_stock|available)', '$1 > 0', STOCK),
  formula('(is_)?(out_of_stock|sold_out)', '$1 <= 0', STOCK),
  formula('(is_)?low_stock needs_reorder', '$1 <= $2', STOCK, 'reorder_(point|level) (min|safety)_stock'),
  formula('(is_)?(speeding|over_?speed)', '$1 > $2', '(current_)?speed', 'speed_limit'),
  formula(
    '(is_)?(anomaly|alert|alarm|breached) threshold_(exceeded|breached)',
    '$1 > $2',
    '(current_)?value reading',
    'threshold(_value)?',
  ),
  formula(
    '(is_)?abnormal(_flag)?',
    '$1 < $2 || $1 > $3',
    '(result_)?value',
    '(reference|normal)(_range)?_low',
    '(reference|normal)(_range)?_high',
  ),
  formula('(is_|has_)?(converted|purchased?)', '$1 > 0', PURCHASES),
  formula('(is_)?bounced?', '$1 <= 1', PAGE_VIEWS),
  formula('is_adult', '$1 >= 18', AGE),
  formula('is_(minor|child)', '$1 < 18', AGE),
];
