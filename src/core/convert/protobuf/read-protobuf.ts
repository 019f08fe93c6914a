import type { Problems } from '../../base/text/diagnostics.ts';
import type { SourceFile } from '../../base/text/source.ts';
import { quote } from '../../base/text/wording.ts';
import type { DeclaredTypes, ImportContext } from '../importer.ts';
import { AvroTypes, isWrapper } from './avro-types.ts';
import { type Definition, ProtoFiles } from './files.ts';
import { holdsOnlyOptions } from './well-known.ts';

/** A record for each message of the file, and for each imported one that those use. */
export function readProtobuf(source: SourceFile, { problems, readFile }: ImportContext): DeclaredTypes {
  const files = new ProtoFiles(source, readFile);
  const own = [...files.definitions.values()].filter(({ file }) => file === files.main);
  const avro = new AvroTypes(files, problems);
  const top = own.find(({ declared, indexes }) => indexes.length === 1 && isWrapper(declared));
  const main = top && avro.unwrapped(top);
  const types = avro.definitionsFrom(own.filter(({ declared }) => !isWrapper(declared)));
  if (!problems.hasErrors) warnOfLosses(files, problems);
  const tops = new Set(likelyTops(own).map(({ fullName }) => fullName));
  return {
    main,
    types: [...types].flatMap(([name, json]) => (tops.has(name) ? json : [])),
    helpers: [...types].flatMap(([name, json]) => (tops.has(name) ? [] : json)),
  };
}

/** The outermost messages. One that only holds other types is a namespace, and an enum is seldom the data. */
function likelyTops(own: readonly Definition[]): readonly Definition[] {
  const messages = own.filter(({ declared }) => declared.kind === 'message' && !isWrapper(declared));
  const withData = messages.filter(
    ({ declared }) => declared.kind === 'message' && (declared.members.length > 0 || declared.types.length === 0),
  );
  const outermost = withData.filter(({ indexes }) => indexes.length === 1);
  return (
    [outermost, withData, own.filter(({ declared }) => declared.kind === 'enum')].find(({ length }) => length) ?? []
  );
}

function warnOfLosses({ main, missing }: ProtoFiles, problems: Problems): void {
  for (const path of missing.filter(({ file, text }) => file === main.source && !holdsOnlyOptions(text)))
    problems.warn('import', path, `${quote(path.text)} is not among the files. No field needs it.`);
  for (const name of main.extended.filter(({ text }) => !/\bgoogle\.protobuf\.\w+Options$/.test(text)))
    problems.warn('import', name, `The fields that extend ${quote(name.text)} are left out.`);
}
