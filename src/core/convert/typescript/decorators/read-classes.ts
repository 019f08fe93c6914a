import type { Decorator, Node } from '@babel/types';
import { namespaceOf, qualify } from '../../../avro/schema/names.ts';
import { type Problems, reject } from '../../../base/text/diagnostics.ts';
import { get, getString, itemsOf, type Json, objectAt, scalarText } from '../../../base/text/json.ts';
import { type Span, textOf } from '../../../base/text/source.ts';
import { quote } from '../../../base/text/wording.ts';
import { jsonAt, type Plain } from '../../importer.ts';
import { checkLimit } from '../limits.ts';
import { isOwnModule } from '../source/modules.ts';
import type { Declaration, Scope } from '../source/scopes.ts';
import { keyOf, pathOf, spanOf } from '../source/syntax.ts';
import type { Place } from '../types/place.ts';
import { DECORATORS, FIELD_OPTIONS, PACKAGE, PRIMITIVE_DECORATORS, TYPE_OPTIONS } from './vocabulary.ts';

/** A use of one of the package's decorators. */
interface Call {
  readonly name: string;
  readonly at: Span;
  readonly options: Json;
  /** The branches of a union. */
  readonly second?: Json;
}

/** The schemas that avro-decorators makes of these classes, each with the classes that it uses inside it. */
export function readDecoratedClasses(declarations: readonly Declaration[], place: Place, problems: Problems): Json[] {
  const survey = new ClassReader(place, problems);
  const classes = declarations.filter((declaration) => survey.recordCall(declaration));
  for (const { node, scope } of declarations.filter((each) => !classes.includes(each) && classes.length === 0)) {
    const [stray] = survey.ownFields(node, scope).values();
    if (stray) reject(stray.at, `A class with ${quote(`@${stray.name}`)} needs "@Record()" above it.`);
  }
  for (const declaration of classes) survey.record(declaration, '');
  // A class with no namespace takes that of the one that holds it, so the outermost are read first.
  const reader = new ClassReader(place, problems);
  return [...classes.filter((each) => !survey.held.has(each)), ...classes].flatMap((declaration) =>
    reader.held.has(declaration) || reader.tops.has(declaration) ? [] : reader.top(declaration),
  );
}

class ClassReader {
  /** The classes that a field has had as its type. */
  readonly held = new Set<Declaration>();
  readonly tops = new Set<Declaration>();
  private readonly defined = new Map<string, Declaration>();

  constructor(
    private readonly place: Place,
    private readonly problems: Problems,
  ) {}

  top(declaration: Declaration): Json {
    this.tops.add(declaration);
    return this.record(declaration, '');
  }

  recordCall({ node, scope }: Declaration): Call | undefined {
    return node.type === 'ClassDeclaration'
      ? this.calls(node.decorators, scope).find(({ name }) => name === 'Record')
      : undefined;
  }

  /** Where the package would define a class a second time, which Avro forbids, this gives its name. */
  record(declaration: Declaration, enclosing: string, usedAt?: Span): Json {
    const lineage = this.lineage(declaration);
    const [owner, call] =
      lineage.map((each) => [each, this.recordCall(each)] as const).findLast(([, each]) => each) ?? [];
    if (!owner || !call) return reject(usedAt as Span, `${quote(declaration.name)} is not a class with "@Record()".`);
    const { at, options } = call;
    const name = getString(options, 'name') ?? owner.name;
    const fullName = qualify(name, getString(options, 'namespace') || enclosing);
    if (this.defined.get(fullName) === declaration) return jsonAt(usedAt ?? at, fullName);
    this.defined.set(fullName, declaration);
    checkLimit('records', this.defined.size, at);
    const namespace = namespaceOf(fullName);
    const calls = new Map(lineage.flatMap(({ node, scope }) => [...this.ownFields(node, scope)]));
    const fields = this.place.budget.nested(at, () =>
      [...calls].map(([key, each]) => this.field(key, each, namespace)),
    );
    return jsonAt(at, { type: 'record', name, ...attributes(options, TYPE_OPTIONS.Record), fields });
  }

  /** By property. Of two decorators on one, the upper is applied last. */
  ownFields(node: Node, scope: Scope): Map<string, Call> {
    const fields = new Map<string, Call>();
    for (const member of node.type === 'ClassDeclaration' ? node.body.body : []) {
      if (!('decorators' in member)) continue;
      const [call] = this.calls(member.decorators, scope);
      if (!call) continue;
      const key = keyOf(member.key, 'computed' in member && member.computed);
      if (key === undefined || member.static)
        reject(call.at, 'A field must be a property with a plain name that is not static.');
      fields.set(key, call);
    }
    return fields;
  }

  /** The class and all that it extends, the oldest first. */
  private lineage(declaration: Declaration): Declaration[] {
    const lineage = new Set([declaration]);
    for (const { node, scope } of lineage) {
      if (node.type !== 'ClassDeclaration' || !node.superClass) continue;
      const at = spanOf(node.superClass, scope.file);
      this.place.budget.spend(1, at);
      const [base] = this.place.modules.find(pathOf(node.superClass), 'value', scope).parts;
      if (base) lineage.add(base);
      else
        this.problems.warn(
          'import',
          at,
          `${quote(textOf(at))} is not in the supplied files, so its fields are left out.`,
        );
    }
    return [...lineage].reverse();
  }

  private calls(decorators: readonly Decorator[] | null | undefined, scope: Scope): Call[] {
    return (decorators ?? []).flatMap(({ expression }) => {
      const callee = expression.type === 'CallExpression' ? expression.callee : expression;
      const at = spanOf(callee, scope.file);
      const { parts, rest, missingModule = PACKAGE } = this.place.modules.find(pathOf(callee), 'value', scope);
      const name = parts[0]?.name ?? rest.join('.');
      // A project may have a copy of the package, or pass it on from a file of its own.
      const isOurs = missingModule.includes(PACKAGE) || isOwnModule(missingModule);
      if (!isOurs || !DECORATORS.includes(name)) return [];
      if (expression.type !== 'CallExpression') reject(at, `Write this decorator as a call: "@${name}()".`);
      const [options, second] = expression.arguments.map((node) => this.place.constants.optional(node, { scope }));
      return { name, at, options: options ?? objectAt(at, {}), second };
    });
  }

  private field(key: string, call: Call, namespace: string): Json {
    const { at, options } = call;
    const type = this.fieldType(call, namespace);
    const branches = type.kind === 'array' ? type.items : [type];
    const addsNull = isSet(get(options, 'nullable')) && !branches.some((branch) => scalarText(branch) === 'null');
    return jsonAt(at, {
      name: get(options, 'fieldName') ?? key,
      type: addsNull ? ['null', ...branches] : type,
      ...attributes(options, FIELD_OPTIONS),
    });
  }

  private fieldType({ name, at, options, second }: Call, namespace: string): Json {
    const needed = (key: string): Json => get(options, key) ?? reject(at, `${quote(`@${name}`)} needs ${quote(key)}.`);
    const inner = (): Json => this.inline(needed('ofType'), namespace);
    switch (name) {
      case 'AvroEnum':
        return jsonAt(at, {
          type: 'enum',
          name: needed('name'),
          symbols: needed('symbols'),
          ...attributes(options, TYPE_OPTIONS.enum),
        });
      case 'AvroFixed':
        return jsonAt(at, {
          type: 'fixed',
          name: needed('name'),
          size: needed('size'),
          ...attributes(options, TYPE_OPTIONS.AvroFixed),
        });
      case 'AvroArray':
        return jsonAt(at, { type: 'array', items: inner(), default: get(options, 'arrayDefault') });
      case 'AvroMap':
        return jsonAt(at, { type: 'map', values: inner(), default: get(options, 'mapDefault') });
      case 'AvroRecord':
        return inner();
      case 'AvroUnion':
        if (second?.kind !== 'array')
          reject(second ?? at, '"@AvroUnion" needs a list of types as its second argument.');
        return jsonAt(
          at,
          second.items.map((branch) => this.inline(branch, namespace)),
        );
      case 'AvroReferenceByName':
        return needed('reference');
      default:
        return jsonAt(
          at,
          PRIMITIVE_DECORATORS.get(name) ?? reject(at, '"@Record" goes on a class. A field takes "@AvroRecord".'),
        );
    }
  }

  /** A name, `() => Class`, or an object with one key such as `{array: {items}}`. */
  private inline(written: Json, namespace: string): Json {
    if (written.kind === 'string') return written;
    const found = this.place.constants.classOf(written);
    if (found) {
      const [target] = found.parts;
      const where = found.missingModule
        ? `is in ${quote(found.missingModule)}. Supply that file together with this one`
        : 'is not declared';
      if (!target) reject(written, `The class ${quote(textOf(written))} ${where}.`);
      this.held.add(target);
      return this.record(target, namespace, written);
    }
    const [type = '', { value: options } = { value: written }] =
      (written.kind === 'object' && [...written.members][0]) || [];
    const inner = (json: Json | undefined): Json =>
      this.place.budget.nested(written, () => this.inline(json ?? options, namespace));
    const name = get(options, 'name');
    switch (type) {
      case 'enum':
        return jsonAt(written, {
          type,
          name,
          symbols: get(options, 'symbols'),
          ...attributes(options, TYPE_OPTIONS.enum),
        });
      case 'fixed':
        return jsonAt(written, { type, name, size: get(options, 'size'), ...attributes(options, TYPE_OPTIONS.fixed) });
      case 'array':
        return jsonAt(written, { type, items: inner(get(options, 'items')), default: get(options, 'default') });
      case 'map':
        return jsonAt(written, { type, values: inner(get(options, 'values')), default: get(options, 'default') });
      case 'union':
        return jsonAt(written, itemsOf(options).map(inner));
      default:
        return reject(
          written,
          'A type is a name, "() => Class", or an object with one of "enum", "fixed", "array", "map" and "union".',
        );
    }
  }
}

/** The package passes over an option that is empty, except a field's default. */
function attributes(options: Json, names: Readonly<Record<string, string>>): Record<string, Plain> {
  const entries = Object.entries(names).map(
    ([attribute, option]) => [attribute, get(options, option), option] as const,
  );
  return Object.fromEntries(entries.filter(([, value, option]) => option === FIELD_OPTIONS.default || isSet(value)));
}

function isSet(json: Json | undefined): boolean {
  return json !== undefined && json.kind !== 'null' && !('value' in json && !json.value);
}
