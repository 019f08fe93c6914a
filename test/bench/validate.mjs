import { ARG, argWithPeakMemory, ownSchema, printTable, race, run, scratch } from './measure.mjs';

const DECODE = [process.execPath, 'test/bench/decode-baseline.mjs'];
const NOW = ['--now', '2026-01-01T00:00:00Z'];

function fileOf(name, format, count) {
  const path = `${scratch}/data.${format}`;
  run([...ARG, '-f', ownSchema(name).path, '-i', count, '--format', format, '-o', path, ...NOW]);
  return path;
}

const checking = (name, path) => ['validate', path, '-f', ownSchema(name).path, ...NOW];

/** Beside avsc, which only decodes the same container file. */
export function validate({ records, rounds }) {
  const count = Math.ceil(records / 3);
  const rows = ['shipments', 'requests', 'baskets', 'orders'].map((name) => {
    const [container, lines, csv] = ['avro', 'jsonl', 'csv'].map((format) => fileOf(name, format, count));
    const commands = [
      [...DECODE, container],
      ...[container, lines, csv].map((path) => [...ARG, ...checking(name, path)]),
    ];
    return [name, ...race(commands, rounds).map((seconds) => `${seconds.toFixed(2)} s`)];
  });
  printTable(`Checking ${count} records`, ['Schema', 'avsc decodes', 'Container file', 'JSON Lines', 'CSV'], rows);

  const peaks = ['avro', 'jsonl', 'csv'].map((format) => [
    format,
    ...[count / 2, count * 5].map((size) => {
      const { seconds, stderr } = run([
        ...argWithPeakMemory(),
        ...checking('requests', fileOf('requests', format, Math.ceil(size))),
      ]);
      return `${seconds.toFixed(2)} s, ${Math.round(stderr / 1024)} MiB`;
    }),
  ]);
  printTable('Time and peak memory for requests', ['Format', `${count / 2} records`, `${count * 5} records`], peaks);
}
