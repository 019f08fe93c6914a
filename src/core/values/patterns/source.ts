import { once } from '../../base/lazy.ts';
import { inMiB, LIMITS } from '../../base/limits.ts';
import { codePointCount } from '../../base/text/decode.ts';
import { plural, withCommas } from '../../base/text/wording.ts';
import { asString, filteredText, type LengthRange } from '../text.ts';
import type { ValueSource, Write } from '../value-source.ts';
import { buildAutomaton } from './automaton.ts';
import { countMatches } from './count.ts';
import { PatternError } from './dialect.ts';
import { type ExactWriter, exactWriter } from './exact-writer.ts';
import { freeWriter } from './free-writer.ts';
import { Budget, matches, OutOfBudget } from './matcher.ts';
import { lengthsOf, OPEN_REPEATS, type Pattern } from './pattern.ts';

/** `most` may be infinite. With `orNextLonger`, a length that no match has gives way to the next that one has. */
export interface WantedLengths extends LengthRange {
  readonly orNextLonger?: boolean;
}

interface Plan {
  readonly write: Write;
  /** Left out where the pattern alone sets the length. */
  readonly lengths?: LengthRange;
}

const STEPS_PER_TEST = 20_000;
const STEPS_PER_TRIAL = 6_000_000;

/** Strings that match the whole pattern. Throws a PatternError if there are none to be had. */
export function patternSource(pattern: Pattern, wanted?: WantedLengths): ValueSource {
  const { root } = pattern;
  const { least, most } = lengthsOf(root, Number.POSITIVE_INFINITY);
  const longest = wanted && wanted.most < most ? least : lengthsOf(root, 0).most;
  if (longest > LIMITS.recordBytes) {
    const reach = least > LIMITS.recordBytes ? `is at least ${withCommas(least)}` : `can be ${withCommas(longest)}`;
    throw new PatternError(
      `A match ${reach} characters long, past the limit of ${inMiB(LIMITS.recordBytes)} for one record.`,
    );
  }
  const isFree = !wanted || (wanted.least <= least && most <= wanted.most) || pattern.hasBackreference;
  const { write, lengths }: Plan = isFree ? { write: freeWriter(root) } : planLengths(pattern, wanted);
  if (pattern.needsTest) return tested(pattern, write, lengths ?? (pattern.hasBackreference ? wanted : undefined));
  return {
    write(out, random) {
      const mark = out.openSized();
      write(out, random);
      out.closeSized(mark);
    },
    leastBytes: lengths?.least ?? least,
    count: once(() => {
      const automaton = buildAutomaton(root, lengths?.most);
      return automaton && countMatches(automaton, lengths);
    }),
  };
}

/** The length that matches are given when exactly `wanted` is asked for. */
export function nextLengthOf({ root }: Pattern, wanted: number): number {
  const automaton = buildAutomaton(root, Number.POSITIVE_INFINITY);
  const writer = automaton && exactWriter(automaton);
  return (writer && shortestFrom(writer, wanted)) ?? wanted;
}

function planLengths({ root }: Pattern, wanted: WantedLengths): Plan {
  const natural = lengthsOf(root, Number.POSITIVE_INFINITY);
  const automaton = buildAutomaton(root, wanted.orNextLonger ? Number.POSITIVE_INFINITY : wanted.most);
  const writer = automaton && exactWriter(automaton);
  if (!writer)
    throw new PatternError(
      'This pattern has too many counted repeats to be fitted to a "length". Put the length in the pattern.',
    );

  const least = shortestFrom(writer, wanted.least);
  if (least === undefined || (least > wanted.most && !wanted.orNextLonger)) {
    const asked = wanted.orNextLonger || wanted.most === Number.POSITIVE_INFINITY ? 'or more' : `to ${wanted.most}`;
    const has =
      natural.least === natural.most
        ? `exactly ${natural.least}`
        : `${natural.least} ${Number.isFinite(natural.most) ? `to ${natural.most}` : 'or more'}`;
    throw new PatternError(
      `No match has ${wanted.least} ${asked} characters, as "length" asks. Its matches have ${has}.`,
    );
  }
  const openEnd = Math.max(least + OPEN_REPEATS, Math.min(lengthsOf(root, OPEN_REPEATS).most, least + 100));
  const ceiling = Number.isFinite(wanted.most) ? wanted.most : Number.isFinite(natural.most) ? natural.most : openEnd;
  const most = wanted.orNextLonger ? least : Math.min(ceiling, natural.most);
  return {
    lengths: { least, most },
    write(out, random) {
      let length = random.between(least, most);
      while (!writer.allows(length)) length = random.between(least, most);
      writer.write(out, random, length);
    },
  };
}

function shortestFrom(writer: ExactWriter, from: number): number | undefined {
  const last = Math.max(from, writer.settled) + writer.period;
  for (let length = from; length <= last; length++) if (writer.allows(length)) return length;
  return undefined;
}

/** Look-arounds, back-references and inner anchors are met by trying candidates until one matches. */
function tested({ root, needsTest }: Pattern, write: Write, lengths: LengthRange | undefined): ValueSource {
  let trialSteps = STEPS_PER_TRIAL;
  const accept = (text: string): boolean => {
    const budget = new Budget(STEPS_PER_TEST);
    try {
      const length = codePointCount(text);
      return (!lengths || (length >= lengths.least && length <= lengths.most)) && matches(root, text, budget);
    } catch (error) {
      if (error instanceof OutOfBudget) return false;
      throw error;
    } finally {
      trialSteps -= STEPS_PER_TEST - budget.steps + text.length;
    }
  };
  const source = filteredText(asString(write), (text) => {
    if (trialSteps < 0) throw new PatternError(`Testing ${needsTest} backtracks too much. Simplify the pattern.`);
    return accept(text);
  });
  trialSteps = Number.POSITIVE_INFINITY;
  if (source) return source;
  const size = lengths ? ` with at least ${plural(lengths.least, 'character')}` : '';
  throw new PatternError(`Too few of the strings tried${size} satisfy ${needsTest}. Write the pattern without it.`);
}
