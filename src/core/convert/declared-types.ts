import { inMiB, LIMITS } from '../base/limits.ts';
import { Rejection, reject } from '../base/text/diagnostics.ts';
import type { SourceFile } from '../base/text/source.ts';
import type { DeclaredTypes, ImportContext } from './importer.ts';
import { languageOf, readableTitles, type TextKind } from './languages.ts';
import { describeUnread, identify } from './recognise.ts';

/** Reads a file as `kind`, or with no kind, says what is wrong with it. Undefined after an error. */
export async function declaredIn(
  file: SourceFile,
  kind: TextKind | undefined,
  context: ImportContext,
): Promise<DeclaredTypes | undefined> {
  const { problems } = context;
  const read = kind && file.text.length <= LIMITS.textBytes ? await languageOf(kind).load() : refuse;
  const declared = await (async () => read(file, context))().catch((error) =>
    error instanceof Rejection ? error : Promise.reject(error),
  );
  if (declared instanceof Rejection) problems.error('import', declared.at, declared.message);
  else if (problems.hasErrors) return undefined;
  else if (declared.main || declared.types.length > 0) return declared;
  else problems.error('import', { file, start: 0, end: 0 }, 'This declares no type.');
  return undefined;
}

function refuse(file: SourceFile): never {
  const start = Math.max(0, file.text.search(/\S/));
  const at = { file, start, end: start };
  const { unread } = identify(file.text);
  if (unread) reject(at, `This is ${describeUnread(unread)}`);
  if (file.text.length > LIMITS.textBytes) reject(at, `This is larger than the limit of ${inMiB(LIMITS.textBytes)}.`);
  const what = file.text.trim() === '' ? 'The file is empty.' : 'This is not how any of them starts.';
  return reject(at, `Expected ${readableTitles()}. ${what}`);
}
