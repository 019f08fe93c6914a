// Words that shape a name, rather than say what it holds.

import { listOf, setOf } from '../proposal.ts';

/** Before a name, these only say that it is a field, or what type it has. */
export const PREFIXES = setOf('fld col str int dbl bln tbl sz');
/** Any other letter before an underscore is a table's initial. */
export const TELLING_LETTERS = setOf('x y z');

/** Words that leave the meaning of the others as it is. */
export const NEUTRAL_WORDS =
  setOf(`actual after alternate average before current default effective estimated final initial last latest local
  main max mean median min new next old original other preferred previous primary raw secondary`);

/** After a noun these add nothing to it: `cityName` is a city. */
export const TAILS = setOf(
  'array display field formatted info label list map name qt set str string text used value values',
);
export const NUMBER_TAILS = setOf('amount level measurement percent reading sum total');

export const TYPE_WORDS = setOf('category class classification kind subtype type');

/** In a warehouse, `STATUS_DESC` is the status in words. */
export const SPELT_OUT = setOf(
  'address brand category channel city country currency gender name region segment state status',
);

/** Nouns that some people, and many languages, put first: `idCustomer`, `nameProduct`. */
export const LEADING_HEADS = setOf('code count description duration id key name number status type url');

export const PREPOSITIONS = setOf('at by during for from in on per since to until with within');

/** In a record's name, these do not say what it is about. */
export const VAGUE_OWNERS =
  setOf(`after avro before body cmd command message data descriptor detail dim dto entity entry event fact info key list model
  payload raw record row schema type update value`);

/** The only words of two letters that are looked for in a longer one. */
export const SHORT_PARTS = setOf('id ip is no of os by at ts ms tx dt cd');

/** A word that cannot be parted into known ones is still parted before one of these. */
export const TELLING_ENDS =
  /^(.{4,}?|.{2,}?(?=name|status|amount|number)|(?:sw|hw|fw|os)(?=ver))((?<![aiou]|[lmpr]|ac)id|(?<![io])date|(?<![oi])type|key|name|code|time|count|price|amount|number|status|url|(?<=[ws])ver)$/;

/** Known beside those of the tables: parts of run-together words, and words that only look like two. */
export const OTHER_WORDS = listOf(`
  active added android api arrive begin bill born build buy cancel cancelled candidate capacity changed check checkin checkout close closed commit
  completed create created creation deadline deleted delivered drop dropoff due edit end epoch expire expired expiry expiration extended
  finished first flag format from given has hire home indicator instruct invalid issue join last login logout mandate max min modified new
  office old open opened paid passport per pick pickup prepaid postpaid processed published receipt received register registered required
  retail return sent ship shipped sign signup start started sub supply timestamp datetime until update updated valid validate view work
  overtime runtime lifetime bedtime daytime realtime downtime birthday without within notes manage package coverage percentile understand
  ownership membership relationship section department another income outcome payload upload download setup backup lookup rapid hybrid liquid solid country county counter discount recount
  outage postage linkage passage shortage spoilage checkpoint global
  append barometric biometric contains converter depend dropping export forward lineage moderate outside perform refuse rename shared shopper stopping`);
