import { wordsOf } from '../../base/text/names.ts';
import { pattern } from '../fields/values/text.ts';
import { outcomeAmong, outcomeWith } from './cases.ts';
import { ruleOf } from './condition.ts';
import type { Member } from './member.ts';
import { extentOf, quantityOf } from './numbers.ts';
import { endingPattern, wholePattern, without } from './patterns.ts';
import type { Row } from './row.ts';
import { answersOf, FLAG_WORDS, setFlag } from './status/flags.ts';

// A label or a flag that says in words what a number says: `risk_level` of `risk_score`, and `age_group` of `age`.

/** Each from its lowest words up. */
const SCALES = [
  ['none minimal safe very_low', 'low', 'medium moderate', 'elevated', 'high', 'very_high critical severe extreme'],
  ['very_negative', 'negative', 'neutral', 'positive', 'very_positive'],
  ['very_poor', 'poor bad weak', 'fair average', 'good', 'very_good', 'excellent strong'],
  [
    'approved? allow(ed)? accept(ed)?',
    '(manual_)?review challenge flag(ged)? hold',
    'declined? block(ed)? reject(ed)? deny',
  ],
  ['f', 'e', 'd', 'c', 'b', 'a'],
].map((scale) => scale.map(wholePattern));

const LABEL = endingPattern('level label category class band bracket bucket group range tier rating grade quality');
const SCORE = endingPattern('score probability value index strength dbm years');
/** These all tell of one thing. */
const RISK = wholePattern(
  '(high_)?(risk|fraud|threat) fraudulent suspicious flagged anomaly anomalous severity (fraud_)?decision recommended_action',
);
/** A flag is set above this share of its score's range. */
const FLAGGED = 0.75;

const RATING = endingPattern('rating stars');
const REVIEWS = [
  pattern('(Disappointing|Not worth the money)\\. (Support never replied|I would look elsewhere)\\.'),
  pattern('(Decent|Good enough|Fine) for the price, but (nothing special|a little slow)\\.'),
  pattern('(Great|Excellent|Very good) (quality|value|service)\\. (Would recommend|I will be back|No complaints)\\.'),
];

export function relateLevels({ members }: Row): void {
  const topicOf = (key: string): string => (RISK.test(key) ? 'risk' : key);
  const numbers = members.filter(({ isNumber, values }) => isNumber && !values);
  const scores = new Map(numbers.toReversed().map((score) => [topicOf(without(score.key, SCORE)), score]));
  for (const member of members.filter(({ isFree }) => isFree)) {
    const isFlag = answersOf(member) !== undefined;
    const score = scores.get(topicOf(without(member.key, isFlag ? FLAG_WORDS : LABEL)));
    if (!score || score === member) continue;
    if (!isFlag) labelBy(member, score);
    else if (/score|probability/.test(score.key)) flagAbove(member, score);
  }
  const rating = numbers.find(({ key }) => RATING.test(key));
  const review = members.find(({ annotations, isFree }) => isFree && annotations.kind === 'text.review');
  if (rating && review) reviewBy(review, rating);
}

function reviewBy(review: Member, rating: Member): void {
  const [bad, fair, good] = REVIEWS.map((values) => outcomeWith(values, review));
  if (!bad || !fair || !good || !rating.nameFrom(review) || extentOf(rating).most > 6) return;
  rating.keepPresent();
  const below = (lt: number, outcome: unknown): object => ruleOf({ member: rating, test: { lt } }, review, outcome);
  review.set({ ...good, rules: [below(2.5, bad), below(3.5, fair)] });
}

function flagAbove(flag: Member, score: Member): void {
  const [limit, name] = [pointOf(score, FLAGGED), quantityOf(score, flag)?.text];
  if (name && Number.isFinite(limit)) setFlag(flag, `${name} >= ${limit}`);
}

function labelBy(label: Member, score: Member): void {
  const [lowest, ...higher] = startsOf(label.values ?? [], score);
  if (higher.length === 0 || !score.nameFrom(label)) return;
  score.keepPresent();
  const rules = higher
    .toReversed()
    .map(({ value, start }) => ruleOf({ member: score, test: { gte: start } }, label, value));
  label.set({ ...outcomeAmong([lowest.value]), rules });
  label.plan.values = [lowest, ...higher].map(({ value }) => value);
}

/** Where each label starts, from the lowest up: at the number that it names, as `25-34` does, or at its share of the range. */
function startsOf(labels: readonly unknown[], score: Member): { value: unknown; start: number }[] {
  const numbered = labels.map((value) => ({
    value,
    start: /^(<|under|below)/i.test(String(value)) ? 0 : Number(/\d+/.exec(String(value))?.[0]),
  }));
  if (numbered.every(({ value, start }) => typeof value === 'string' && start >= 0))
    return numbered.sort((a, b) => a.start - b.start);
  const [ranked] = SCALES.map((scale) =>
    scale.flatMap((words) => labels.filter((value) => words.test(wordsOf(String(value))))),
  ).sort((a, b) => b.length - a.length);
  const starts = ranked.map((value, rank) => ({ value, start: pointOf(score, rank / ranked.length) }));
  return starts.every(({ start }) => Number.isFinite(start)) ? starts : [];
}

function pointOf(score: Member, share: number): number {
  const { least, most } = extentOf(score);
  const point = Number((least + (most - least) * share).toPrecision(2));
  return score.type.kind === 'int' || score.type.kind === 'long' ? Math.round(point) : point;
}
