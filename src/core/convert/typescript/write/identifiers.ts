import { namespaceOf, shortName } from '../../../avro/schema/names.ts';
import type { NamedType } from '../../../avro/schema/types.ts';
import { UniqueNames } from '../../importer.ts';
import { joinedName } from '../types/identities.ts';

const RESERVED_WORDS = `abstract any arguments as asserts async await bigint boolean break case catch class const
  constructor continue debugger declare default delete do else enum eval export extends false finally for from function
  global if implements import in infer instanceof interface intrinsic is keyof let module namespace never new null number
  object of package private protected public readonly require return satisfies static string super switch symbol this
  throw true try type typeof undefined unique unknown var void while with yield`;

/** Those that the written code, the compiler's own output or nearly any program relies on. */
const GLOBALS = `Array BigInt Boolean Date Error Function Infinity JSON Map Math NaN Number Object Partial Promise Readonly
  Record Reflect RegExp Set String Symbol Uint8Array exports globalThis __decorate __metadata __proto__ __esModule`;

/** What each named type is called in the source. */
export class Identifiers {
  private readonly taken: UniqueNames;
  private readonly reserved: Set<string>;
  private readonly byName = new Map<string, string>();

  /** Types that share a short name are told apart by the ends of their namespaces. */
  constructor(types: readonly NamedType[], imported: readonly string[] = []) {
    this.reserved = new Set([...`${RESERVED_WORDS} ${GLOBALS}`.split(/\s+/), ...imported]);
    this.taken = new UniqueNames(this.reserved);
    const counts = new Map<string, number>();
    for (const { name } of types) counts.set(shortName(name), (counts.get(shortName(name)) ?? 0) + 1);
    const isFree = (name: string): boolean => counts.get(shortName(name)) === 1 && !this.reserved.has(shortName(name));
    for (const { name } of types) if (isFree(name)) this.byName.set(name, this.claim(shortName(name)));
    for (const { name } of types.filter((type) => !isFree(type.name))) {
      const start = joinedName('', shortName(namespaceOf(name))).replace(/^(?=\p{Nd})/u, '_');
      this.byName.set(name, this.claim(start + shortName(name)));
    }
  }

  of({ name }: NamedType): string {
    return this.byName.get(name) as string;
  }

  claim(wanted: string): string {
    return this.taken.claim(this.reserved.has(wanted) ? joinedName('Avro', wanted) : wanted);
  }
}
