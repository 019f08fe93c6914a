import { reject } from '../../base/text/diagnostics.ts';
import { get, type Json } from '../../base/text/json.ts';
import type { SourceFile } from '../../base/text/source.ts';
import { quote } from '../../base/text/wording.ts';
import type { DeclaredTypes, ImportContext } from '../importer.ts';
import { AvroTypes } from './avro-types.ts';
import { isOpenApi } from './declared.ts';
import { Documents } from './documents.ts';
import { KEYWORDS_OF, membersOf } from './keywords.ts';
import { ShapeSearch } from './search.ts';

const ASKING_KEYWORDS = [
  'type',
  '$ref',
  'enum',
  'const',
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  ...Object.values(KEYWORDS_OF).flat(),
];
const IMPOSSIBLE = 'No value that can be generated is valid against';

/** A schema gives its own type. A document that only holds schemas, as OpenAPI's does, gives a type for each. */
export function readJsonSchema(file: SourceFile, context: ImportContext): DeclaredTypes {
  const { problems } = context;
  const documents = new Documents(context);
  const root = documents.add(file);
  if (root.kind !== 'object' && root.kind !== 'boolean') reject(root, 'A JSON Schema is an object, or true or false.');
  const types = new AvroTypes(new ShapeSearch(documents), problems);
  const held = [get(get(root, 'components'), 'schemas'), get(root, 'definitions'), get(root, '$defs')].flatMap(
    membersOf,
  );
  if (!isOpenApi(root) && (held.length === 0 || ASKING_KEYWORDS.some((key) => get(root, key)))) {
    const main =
      types.typeOf([root], { at: root, name: 'Root' }) ??
      reject({ ...root, end: root.start + 1 }, `${IMPOSSIBLE} this schema.`);
    return { types: types.definitions, main };
  }

  const made = held.flatMap(({ key, value }): Json | [] => {
    const type = types.typeOf([value], { at: key, name: key.value });
    if (!type) problems.warn('import', key, `${IMPOSSIBLE} ${quote(key.value)}, so it is left out.`);
    return type ?? [];
  });
  if (made.length === 0)
    reject({ ...root, end: root.start + 1 }, 'This has no schema under "components" or "definitions".');
  return { types: types.definitions, main: types.definitions.length > 0 ? undefined : made[0] };
}
