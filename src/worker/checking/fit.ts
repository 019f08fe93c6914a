import { type AvroType, branchesOf, type RecordType } from '../../core/avro/schema/types.ts';
import { looseName } from '../../core/base/table/header.ts';
import { decodeText } from '../../core/base/text/decode.ts';
import { headerOf } from '../../core/validate/own-schemas.ts';
import { inputOf } from '../blob-input.ts';

// Whether a file of data is meant for the open schema, and for which of its tables.

const SAMPLED_BYTES = 65_536;
/** The share of a record's fields that the data must have. */
const LEAST_SHARE = 0.6;

/** The names in the start of a file that could be those of its fields. */
export async function namesIn(file: File): Promise<Set<string>> {
  const input = inputOf(file.name, file);
  const header = await headerOf(input);
  if (header) return new Set(recordsOf(header.type).flatMap(({ fields }) => fields.map(({ name }) => looseName(name))));
  const text = decodeText(input.read(0, SAMPLED_BYTES), 'utf-8');
  const names = /^\s*[{[]/.test(text)
    ? Array.from(text.matchAll(/"([^"\n]{1,200})"\s*:/g), ([, key]) => key)
    : text.split(/[\r\n]+/, 6).flatMap((line) => line.split(/[,;\t|]/).map((cell) => cell.split('.')[0]));
  return new Set(names.map(looseName));
}

/** Of `candidates`, the one with the most of its fields among `names`, if that is most of them. */
export function bestFit<Candidate extends { readonly type: AvroType }>(
  candidates: readonly Candidate[],
  names: ReadonlySet<string>,
): Candidate | undefined {
  const fitOf = ({ fields }: RecordType): number => {
    const found = fields.filter(({ name }) => names.has(looseName(name))).length;
    return found >= LEAST_SHARE * fields.length ? found : 0;
  };
  const fits = candidates.map(({ type }) => Math.max(0, ...recordsOf(type).map(fitOf)));
  const best = Math.max(0, ...fits);
  return best > 0 ? candidates[fits.indexOf(best)] : undefined;
}

function recordsOf(type: AvroType): RecordType[] {
  return branchesOf(type).filter((branch) => branch.kind === 'record');
}
