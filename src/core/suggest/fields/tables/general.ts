import { singular } from '../../../base/text/names.ts';
import { beside, type Clues, type Proposal, perhaps, type Table, type Values } from '../proposal.ts';
import { code, key, nameOfThing } from '../values/keys.ts';
import { around, between, counts, ifNumber, numbers, percent, share, skewed, whole } from '../values/numbers.ts';
import { mostly, oneOf, pattern, username } from '../values/text.ts';

const fewCodes = ifNumber(counts(1.5, 1, 5));

/** Heads that any subject may have. The other tables come first, and narrow them down. */
export const GENERAL: Table = {
  'id, key, reference, parent, xid, gid, rid': key,
  number: numberOrCount,
  'code, abbreviation': code,
  '=from|to': [beside('amount', key), username],
  name: perhaps(nameOfThing),
  'status, state': [statesOf, fewCodes],
  'status code': oneOf('OK PENDING FAILED'),
  'type, kind, category, class, classification, subtype, style, family': [
    perhaps(mostly('standard general special other')),
    fewCodes,
  ],
  'mode, method, strategy': [perhaps(mostly('automatic manual scheduled')), fewCodes],
  group: [perhaps(pattern('Group [A-E]')), fewCodes],
  'level, confidence, size, accuracy': perhaps(oneOf('low medium high')),
  '=size': oneOf('small medium large'),
  'quality, qualifier': [mostly('good fair excellent poor'), between(0.5, 1)],
  level: (clues) => (clues.shape === 'real' ? around(50, 0, 100) : counts(2, 1, 10))(clues),
  size: perhaps(counts(2000, 1, 100_000)),
  'count, =n': counts(12, 0, 200),
  'index, position, order, rank, ranking, sort, slot': ifNumber(counts(5, 1, 50)),
  offset: counts(200, 0, 5000),
  score: [ifNumber(around(70, 0, 100)), whole(0, 100)],
  'probability, confidence, likelihood, ratio, fraction, share, coefficient, similarity, opacity, alpha, coverage, relevance, threshold, rate':
    share,
  'percent, progress, percentile, completion': percent,
  'factor, multiplier, scale': between(0.5, 2),
  'delta, change, difference, deviation, trend, growth, bias, adjustment': ifNumber(around(0, -10, 10)),
  'variance, stddev, std, standard deviation, error': ifNumber(skewed(1.5, 0, 15)),
  'embedding, vector, feature': ifNumber(between(-1, 1)),
  'value, reading, measurement, result, metric, average, mean, median': perhaps(ifNumber(around(50, 0, 100))),
  min: perhaps(between(0, 40)),
  max: perhaps(between(60, 100)),
  value: perhaps((clues) => (clues.isItem ? mostly('web mobile api partner') : whole(1, 100))(clues)),
  'drop|failure|error|block|loss|churn|defect rate|percent|ratio': rate(0.01, 0, 0.12),
  'success rate|percent|ratio': rate(0.98, 0.9, 1),
  'check|screening|sanction|pep|aml|compliance|customs|inspection|validation|audit status|result':
    mostly('cleared pending flagged'),
  'consent, consent status': mostly('granted denied withdrawn'),
  'zscore, z score, shap value, residual': around(0, -3, 3),
  'label, target': ifNumber(numbers(0, 1)),
  'churn, churned, attrition, paperless billing, opt in|out, autopay, international plan, family history': [
    mostly('No Yes'),
    numbers(0, 1),
  ],
  'id type': mostly('internal external serial'),
  'amount type': mostly('debit credit'),
  'major|minor|patch version': whole(0, 9),
  '=type': beside('coordinates', oneOf('Point')),
  effect: perhaps(mostly('none delay outage')),
  flag: perhaps(mostly('reviewed manual late')),
};

/** `orderNumber` is a key, and `retriesNumber` a count. */
function numberOrCount(clues: Clues): Proposal | undefined {
  const before = clues.words.at(-2) ?? '';
  return (singular(before) !== before || clues.shape === 'real' ? counts(12, 0, 200) : key)(clues);
}

/** A fraction, unless the field says that it is a percentage. */
function rate(typical: number, min: number, max: number): Values {
  const curve = typical < 0.5 ? skewed : around;
  return (clues) =>
    (clues.unit || clues.shape === 'integer'
      ? curve(typical * 100, min * 100, max * 100, '%')
      : curve(typical, min, max))(clues);
}

/** An `activation` is pending or completed, but a `bed` is active or not. */
function statesOf(clues: Clues): Proposal | undefined {
  const subject = clues.words.at(-2) ?? clues.owners[0] ?? '';
  const isProcess = /(ing|ion|ment|al|request|event|record|log)$/.test(subject);
  return oneOf(isProcess ? 'pending completed failed' : 'active pending inactive')(clues);
}
