// Which names are times. A name is its words, parted by spaces, with no unit after them.

import { type DaySpan, listOf, setOf } from '../proposal.ts';

const anyOf = (words: string): string => `(${listOf(words).join('|')})`;
const names = (...patterns: string[]): RegExp => new RegExp(`(^| )(${patterns.join('|')})$`);

const HAPPENED =
  anyOf(`added changed closed completed created creation deleted delivered effective ended expired expires finished
  ingested issued joined modified onset opened paid placed posted processed published received recorded registered reported resolved
  scheduled seen sent shipped started stopped submitted updated when`);

/** A time in any type. */
export const TIMES = names(
  anyOf('birthday date datetime deadline expiration expiry instant timestamp'),
  '\\w+(ed|en|es|nt|id|lt|ts|ds|up|ue) (at|on)',
  '\\w+ epoch',
  '(date|time|timestamp) unix( nano)?',
  'timestamp (min|max|average)',
  '(first|last) (seen|contact|heartbeat|login|update)',
  '^time position',
  `${anyOf('active date effective period time valid')} (from|to|until)`,
  `(${HAPPENED}|^start|^end|event|create|update) time`,
  `^time( \\w+)? (${HAPPENED}|start|end)`,
  '^(time|(date|datetime|timestamp) .*)',
);

/** A time in a long, a double or text. An int or a float of this name is a count or a length of time. */
export const WIDE_TIMES = names(
  'time',
  '^(epoch|eta|etd|sunrise|sunset|checkin|checkout|check in|check out)',
  `(^|(last|first) )${HAPPENED}`,
  '(?<!s |^(total|count|number) .*)(created|updated|modified|expires|since|until)',
  `(last|latest)( \\w+)? ${anyOf('access active activity contact edit heartbeat inspection login maintenance order purchase run sync update used visit')}`,
  `${anyOf('actual estimated expected planned promised scheduled')} ${anyOf('arrival completion delivery departure pickup start end')}`,
  `(^|${anyOf('bedtime interval period session shift window')} )(start|begin|end)`,
);

export const TEXT_TIMES = names('\\w+ at', '(?<!(week|year|month) )day');

/** A length of time, unless its doc calls it a timestamp. */
export const DURATIONS = names(
  `${anyOf(`active answer awake build compile cook cooking cpu cycle down dwell elapsed engagement execution handle handling hold
    idle lap lead life load play prep processing query queue rack reaction read render response resting ring round run running
    screen sedentary service sleep talk transit travel trip up wait waiting watch wear`)} time`,
  'over time',
  '(total|average|max|mean|median|min)( \\w+)* time',
);

/** Something about a time, whatever else its name or doc has. */
export const NOT_TIMES = names(
  anyOf(
    'code count difference duration format interval name number offset part pattern precision range source status timezone type unit version year zone',
  ),
);

/** After a time's name, these say how it is stored. */
export const TIME_TAILS = setOf(
  'gmt iso local long micros microseconds millis milliseconds ms nanos nanoseconds ns s seconds string text unix us utc',
);

/** When someone was hired, or first came. */
export const LONG_AGO: DaySpan = [-3650, -30];

/** The days of a time with such a word. */
export const DAY_SPANS: readonly (readonly [RegExp, DaySpan])[] = [
  [/\b(birth|birthday|born)\b/, [-29_000, -6600]],
  [/\b(expir\w+|valid (until|to)|renewal|maturity|warranty)\b/, [1, 730]],
  [/\b(due|deadline|next|estimated|expected|eta|etd)\b/, [1, 30]],
  [/\b(hired?|join(ed|ing)?|since|founded|released?|regist(ration|ered)|signup|employment)\b/, LONG_AGO],
  [/\b(updated?|modified|last|changed|edited)\b/, [-7, 0]],
  [/\b(created?|creation)\b/, [-365, -7]],
  [/\bdate\b/, [-365, 0]],
];

/** Times as docs give them for an example, and their patterns. */
export const SPELLINGS: readonly [RegExp, string][] = [
  [/\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z/, "yyyy-MM-dd'T'HH:mm:ss.SSSX"],
  [/\d{4}-\d\d-\d\dT[\d:]{8}[+-]\d\d:/, "yyyy-MM-dd'T'HH:mm:ssxxx"],
  [/\d{4}-\d\d-\d\d \d\d:/, 'yyyy-MM-dd HH:mm:ss'],
  [/\d{4}-\d\d-\d\d(?!T)/, 'yyyy-MM-dd'],
  [/\d\d\/[A-Z][a-z]{2}\/\d{4}:/, 'dd/MMM/yyyy:HH:mm:ss Z'],
  [/(1[3-9]|[23]\d)\/\d\d\/\d{4}/, 'dd/MM/yyyy'],
  [/\d\d\/\d\d\/\d{4}/, 'MM/dd/yyyy'],
  [/\b1\d{12}\b/, 'millis'],
  [/\b1\d{9}\b/, 'seconds'],
  [/\b20\d\d[01]\d[0-3]\d\b/, 'yyyyMMdd'],
  [/(?<![T\d])\d\d:\d\d:\d\d\b/, 'HH:mm:ss'],
];
