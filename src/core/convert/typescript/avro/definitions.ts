import { isValidName, mendName, qualify } from '../../../avro/schema/names.ts';
import { COMPLEX, PRIMITIVES } from '../../../avro/schema/types.ts';
import type { Problems } from '../../../base/text/diagnostics.ts';
import { type Json, stringAt } from '../../../base/text/json.ts';
import type { Span } from '../../../base/text/source.ts';
import { quote } from '../../../base/text/wording.ts';
import { jsonAt, type Plain, UniqueNames } from '../../importer.ts';
import type { Naming } from '../types/shapes.ts';

/** A named Avro type. Its fields are filled in later, since they may name it. */
export interface Definition {
  readonly at: Span;
  readonly name: string;
  /** The name by which it is found from any namespace. */
  readonly reference: Json;
  readonly attributes: Record<string, Plain>;
  /** The named types that its fields use. */
  readonly uses: Set<Definition>;
}

/** The named types of one import, each with a name of its own. */
export class Definitions {
  readonly all: Definition[] = [];
  private readonly names = new UniqueNames([...PRIMITIVES, ...COMPLEX]);

  /** Names that are made up keep clear of the `declared` ones. */
  constructor(
    private readonly declared: ReadonlySet<string>,
    private readonly problems: Problems,
  ) {}

  add(at: Span, naming: Naming, attributes: Record<string, Plain>): Definition {
    const { name: given, namespace: givenNamespace, type: _, ...more } = naming.avro ?? {};
    const written = given?.kind === 'string' ? given.value : naming.name;
    const valid = isValidName(written) ? written : mendName(written);
    const wanted = naming.isDerived && this.declared.has(valid) ? `${valid}Type` : valid;
    const namespace = givenNamespace?.kind === 'string' ? givenNamespace.value : '';
    const fullName = this.names.claim(qualify(wanted, namespace));
    const name = fullName.slice(namespace ? namespace.length + 1 : 0);
    if (name !== written && !naming.isDerived) {
      const why = valid === written ? 'is taken by another type' : 'is not an Avro name';
      this.problems.warn('import', at, `${quote(written)} ${why}, so this one is called ${quote(name)}.`);
    }
    const definition = {
      at,
      name,
      reference: stringAt(at, namespace ? fullName : `.${name}`),
      attributes: {
        type: attributes.type,
        name,
        namespace: namespace || undefined,
        doc: naming.doc,
        ...more,
        ...attributes,
      },
      uses: new Set<Definition>(),
    };
    this.all.push(definition);
    return definition;
  }
}

export function jsonOf({ at, attributes }: Definition): Json {
  return jsonAt(at, attributes);
}

/** These and all that they use. */
export function withUsed(definitions: Iterable<Definition>): Set<Definition> {
  const reached = new Set(definitions);
  for (const { uses } of reached) for (const used of uses) reached.add(used);
  return reached;
}
