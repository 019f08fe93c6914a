// npm run bench -- [step…] [--records n] [--rounds n] [--peer 'java -jar arg.jar']
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { exporting, large, page } from './browser.mjs';
import { believable, kinds, memory, scaling, speed, start } from './command.mjs';
import { kafka } from './kafka.mjs';
import { parquet } from './parquet.mjs';
import { sql } from './sql.mjs';
import { validate } from './validate.mjs';

const STEPS = {
  speed,
  believable,
  kinds,
  start,
  memory,
  scaling,
  sql,
  parquet,
  kafka,
  validate,
  page,
  export: exporting,
  large,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    records: { type: 'string', default: '3000000' },
    rounds: { type: 'string', default: '3' },
    peer: { type: 'string', multiple: true, default: [] },
  },
});
const unknown = positionals.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) throw new Error(`There is no step "${unknown}". The steps are ${Object.keys(STEPS).join(', ')}.`);

console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(STEPS)) {
  await STEPS[name]({ records: Number(values.records), rounds: Number(values.rounds), peers: values.peer });
}
