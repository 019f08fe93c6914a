// Seeded pairs of schemas, each compared both ways. Java's Avro judges every verdict and every resolved value, and
// wherever it differs, a rule below has to say why.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Reader } from '../../../../src/core/avro/binary/reader.ts';
import { encoded } from '../../../../src/core/avro/binary/sink.ts';
import { compareVersions, isBreak } from '../../../../src/core/avro/compatibility/check.ts';
import { Examples } from '../../../../src/core/avro/compatibility/examples.ts';
import { resolver, Unresolvable } from '../../../../src/core/avro/compatibility/resolver.ts';
import { writeBlock, writeHeader } from '../../../../src/core/avro/container/layout.ts';
import { recordsIn } from '../../../../src/core/avro/schema/types.ts';
import { applyEdits } from '../../../../src/core/base/text/edits.ts';
import { folderWith, jsonLines } from '../../../support/machine.ts';
import { runJava, runPython } from '../../../support/other-readers.ts';
import { parsed, SchemaChanges } from '../../../support/schema-changes.ts';

const PAIRS = 1500;
const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const compare = (old, latest, level) =>
  compareVersions([{ name: 'old', type: old }], { name: 'new', type: latest }, level);
const cases = [];

beforeAll(() => {
  const changes = new SchemaChanges(process.env.PROPERTY_SEED ?? 1);
  while (cases.length < 2 * PAIRS) {
    const schemas = changes.pair();
    const types = schemas.map((schema) => parsed(schema));
    // A record that must hold itself has no data.
    if (!types.flatMap(recordsIn).every((type) => new Examples(type).along(undefined))) continue;
    cases.push(caseOf(changes, schemas, types, 'backward'), caseOf(changes, schemas, types, 'forward'));
  }
});

function caseOf(changes, schemas, types, level) {
  const inRoles = (both) => (level === 'backward' ? both : both.toReversed());
  const [[writer, reader], [writerType, readerType]] = [inRoles(schemas), inRoles(types)];
  const found = compare(...types, level);
  const breaks = found.filter(({ finding }) => isBreak(finding));
  const resolve = resolver(writerType, readerType);
  const recordOf = (bytes, isExample) => {
    const record = { written: base64(bytes), isExample };
    try {
      return { ...record, resolved: base64(encoded((out) => resolve(new Reader(bytes), out))) };
    } catch (error) {
      if (error instanceof Unresolvable) return { ...record, cause: error.message };
      throw error;
    }
  };
  const random = () => encoded((out) => changes.writeValue(out, writerType));
  const records = [
    ...breaks.map(({ example }) => recordOf(example().bytes, true)),
    recordOf(random()),
    recordOf(random()),
  ];
  const findings = found.map(({ finding }) => finding);
  return { writer, reader, records, findings, isBroken: breaks.length > 0, level, schemas, types, readerType };
}

const shown = ({ writer, reader }) => JSON.stringify({ writer, reader });
const has = ({ findings }, code) => findings.some((finding) => finding.code === code);
const someAlias = ({ readerType }, isSuch) =>
  recordsIn(readerType).some(({ fields }) =>
    fields.some((field) =>
      field.json.members.get('aliases')?.value.items.some(({ value }) => isSuch(value, field, fields)),
    ),
  );

const VERDICTS_DIFFER = {
  // "Aliases function by re-writing the writer's schema". To rename a field to its own name changes nothing.
  "Java's checker counts a field twice if it has its own name as an alias": (each, { faults }) =>
    faults[0]?.includes('matches multiple fields') && someAlias(each, (alias, { name }) => alias === name),
  // Once rewritten, the writer has no field of the old name. Java's reader agrees with us.
  "Java's checker gives a field's values both to its alias and to its name": (each) =>
    someAlias(each, (alias, field, fields) => fields.some((other) => other !== field && other.name === alias)),
};

const READINGS_DIFFER = {
  // Records match only "with the same (unqualified) name". Java's checker agrees with us.
  "Java's reader takes a record of any name": (_, { cause = '' }, outcome) =>
    outcome === 'other' && /is written as record .* cannot be read as .*record/.test(cause),
  // Names match "(unqualified)". We warn of it.
  "Java's reader goes by full names in a union, and for the aliases of fields": (each) =>
    has(each, 'namespace-changed'),
  // The rewriting is of the writer's names, and not of those that it has just given.
  "Java's reader may follow one alias to another": (each) =>
    someAlias(each, (alias, field, fields) =>
      fields.some((other) => other !== field && other.name === alias && other.json.members.has('aliases')),
    ),
  // A writer's defaults play no part in resolution.
  "Java's reader renames a record's fields, and then refuses the writer's default for it": (each, _, outcome) =>
    outcome.includes('Invalid default') && someAlias(each, () => true),
  // We report the break too, but fail only on a value that comes to it.
  "Java's reader refuses an ambiguous alias before it has seen a value": (each, _, outcome) =>
    outcome.includes('Duplicate field') && has(each, 'ambiguous-alias'),
};

const reasonIn = (rules, ...facts) => Object.keys(rules).find((reason) => rules[reason](...facts));

test('the pairs have every kind of break, and many have none', () => {
  const codes = new Set(cases.flatMap(({ findings }) => findings.filter(isBreak).map(({ code }) => code)));
  expect(codes.size).toBe(7);
  expect(cases.filter(({ isBroken }) => !isBroken).length).toBeGreaterThan(PAIRS / 2);
});

test('our reader fails on each example, and on nothing where there is no break', () => {
  const wrong = cases.filter(({ records, isBroken }) =>
    records.some(({ isExample, cause }) => (isExample ? !cause : cause && !isBroken)),
  );
  expect(wrong.map(shown)).toEqual([]);
});

test('each quick fix leaves a valid schema without its finding', () => {
  const fixes = cases.flatMap((each) =>
    each.findings.flatMap((finding) => finding.fixes.map((fix) => ({ ...each, finding, fix }))),
  );
  const wrong = fixes.filter(({ schemas, types, level, finding, fix }) => {
    const mended = parsed(applyEdits(JSON.stringify(schemas[1]), fix.edits));
    const isSame = (other) => isBreak(other) === isBreak(finding) && other.message === finding.message;
    return !mended || compare(types[0], mended, level).some(({ finding: other }) => isSame(other));
  });
  expect(fixes.length).toBeGreaterThan(PAIRS);
  expect(wrong.map((each) => `${each.fix.title}: ${each.finding.message} ${shown(each)}`)).toEqual([]);
});

describe.skipIf(!runJava || !runPython)("Apache's libraries", () => {
  test('give the same verdicts and values, and fail on each example', { timeout: 120_000 }, () => {
    const lines = cases.map(({ writer, reader, records }) => JSON.stringify({ writer, reader, records }));
    const results = jsonLines(runJava('Resolve.java', [join(folderWith({ pairs: lines.join('\n') }), 'pairs')]));
    const counts = {};
    const unexplained = [];
    const readByJava = [];
    const note = (reason, each, detail) => {
      counts[reason] = (counts[reason] ?? 0) + 1;
      if (!reason) unexplained.push(`${detail} ${shown(each)}`);
    };
    for (const [i, each] of cases.entries()) {
      const { faults, outcomes } = results[i];
      const isSame = each.isBroken === faults.length > 0;
      note(isSame ? 'same verdict' : reasonIn(VERDICTS_DIFFER, each, results[i]), each, faults);
      for (const [j, record] of each.records.entries()) {
        const outcome = outcomes[j];
        const agrees = outcome.startsWith(record.cause ? 'fails' : 'same');
        note(agrees ? 'same reading' : reasonIn(READINGS_DIFFER, each, record, outcome), each, outcome);
        if (record.isExample) note('examples');
        if (record.isExample && !agrees) readByJava.push({ file: containerOf(each, record), reader: each.reader });
      }
    }
    if (process.env.PROPERTY_SEED) console.log({ ...counts, 'examples left to Python': readByJava.length });
    expect(unexplained).toEqual([]);
    expect(counts['same verdict']).toBeGreaterThan(0.96 * cases.length);

    const byPython = jsonLines(runPython('resolve.py', readByJava.map((each) => JSON.stringify(each)).join('\n')));
    expect(byPython).toEqual(readByJava.map(() => [true, false]));
  });
});

function containerOf({ writer }, { written }) {
  const sync = new Uint8Array(16);
  return base64(
    encoded((out) => {
      writeHeader(out, [['avro.schema', JSON.stringify(writer)]], sync);
      writeBlock(out, 1, Buffer.from(written, 'base64'), sync);
    }),
  );
}
