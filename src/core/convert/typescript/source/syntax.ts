import { type ParserPlugin, parse } from '@babel/parser';
import type { Node, Statement, TSTypeParameter } from '@babel/types';
import { reject } from '../../../base/text/diagnostics.ts';
import { unfenced } from '../../../base/text/paste-errors.ts';
import type { SourceFile, Span } from '../../../base/text/source.ts';
import { checkLimit } from '../limits.ts';

interface ParseFault {
  readonly message: string;
  readonly pos: number;
  readonly reasonCode: string;
}

/** Babel reads on after some faults. These leave no doubt of what a type means, or are none to TypeScript. */
const HARMLESS =
  /Decorator|Redeclaration|DuplicateExport|ModuleExportUndefined|Declare|Ambient|Strict|MissingInitializer/;

export function parseStatements(file: SourceFile): Statement[] {
  checkLimit('characters of a file', file.text.length, { file, start: 0, end: 1 });
  checkCasts(file);
  // Pasted text has no name to say whether `<T>` opens a tag.
  const plain = parseWith(file, []);
  if (Array.isArray(plain)) return plain;
  const withTags = parseWith(file, ['jsx']);
  if (Array.isArray(withTags)) return withTags;
  const { pos, message } = withTags.pos > plain.pos ? withTags : plain;
  const start = Math.max(0, Math.min(pos, file.text.trimEnd().length - 1));
  const at = { file, start, end: start + 1 };
  if (/[‘’“”„]/.test(file.text[start] ?? '')) reject(at, 'This is a curly quote. Use a straight one.');
  return reject(at, `This is not valid TypeScript. ${message.replace(/\.? \(\d+:\d+\)$/, '')}.`);
}

/** Babel tries `<T>(…)` both as a function and as a cast, so each inside another doubles its time. */
function checkCasts(file: SourceFile): void {
  const depths: number[] = [];
  for (const { 0: mark, index } of file.text.matchAll(/(?<![\w$])<[^<>()]{1,200}>\s*\(|[()]/g)) {
    const depth = (depths.at(-1) ?? 0) + (mark.length > 1 ? 1 : 0);
    checkLimit('casts inside each other', depth, { file, start: index, end: index + mark.length });
    if (mark === ')') depths.pop();
    else depths.push(depth);
  }
}

function parseWith(file: SourceFile, more: readonly ParserPlugin[]): Statement[] | ParseFault {
  try {
    const { program, errors } = parse(unfenced(file.text), {
      sourceType: 'module',
      errorRecovery: true,
      allowUndeclaredExports: true,
      plugins: ['typescript', 'decorators', 'decoratorAutoAccessors', ...more],
    });
    return errors?.find(({ reasonCode }) => !HARMLESS.test(reasonCode)) ?? program.body;
  } catch (error) {
    if (error instanceof SyntaxError && 'pos' in error) return error as unknown as ParseFault;
    // The stack has overflowed, which Firefox calls an InternalError.
    if (error instanceof RangeError || (error as Error).name === 'InternalError')
      reject({ file, start: 0, end: 1 }, 'This is nested too deeply to be read.');
    // Babel's recovery from a fault can itself fail.
    return { pos: 0, message: 'It cannot be parsed', reasonCode: '' };
  }
}

export function spanOf(node: Node, file: SourceFile): Span {
  return { file, start: node.start ?? 0, end: node.end ?? 0 };
}

/** The parts of `a.b.c`, as a type or as a value. Empty for anything else. */
export function pathOf(node: Node): string[] {
  const path: string[] = [];
  let rest = node;
  for (;;) {
    if (rest.type === 'Identifier') return [rest.name, ...path.reverse()];
    if (rest.type === 'TSQualifiedName') {
      path.push(rest.right.name);
      rest = rest.left;
    } else if (rest.type === 'MemberExpression' && !rest.computed && rest.property.type === 'Identifier') {
      path.push(rest.property.name);
      rest = rest.object;
    } else return [];
  }
}

export function typeParametersOf(node: Node): TSTypeParameter[] {
  const list: Node | null | undefined = 'typeParameters' in node ? node.typeParameters : undefined;
  return list?.type === 'TSTypeParameterDeclaration' ? list.params : [];
}

/** A member's name, where it is written out. */
export function keyOf(key: Node, isComputed?: boolean | null): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}
