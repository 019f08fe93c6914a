// Names that protoc takes. Its rules are stricter than Avro's.

import { mendName } from '../../avro/schema/names.ts';

/** The nearest name of ASCII letters, digits and underscores. */
export function protoName(name: string): string {
  return mendName(name).replace(/\W/g, '_');
}

/** proto3 refuses two fields that differ only by case and underscores. */
export function areFieldsAlike(names: readonly string[]): boolean {
  return hasRepeat(names.map((name) => name.replaceAll('_', '').toLowerCase()));
}

/** Likewise two values of an enum, once the enum's own name is taken off their front. */
export function areSymbolsAlike(symbols: readonly string[], enumName: string): boolean {
  const prefix = new RegExp(`^_*${[...enumName.replaceAll('_', '')].join('_*')}_*(?=[^_])`, 'i');
  return hasRepeat(symbols.map((symbol) => camelCase(symbol.replace(prefix, '').toLowerCase())));
}

export function hasRepeat(all: readonly unknown[]): boolean {
  return new Set(all).size < all.length;
}

function camelCase(name: string): string {
  return name.replace(/(?:^_*|_+)(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** The message that protoc makes for the entries of a map. */
export function entryName(field: string): string {
  return `${camelCase(field)}Entry`;
}

/** The names in one package, message or enum. */
export class Scope {
  private readonly taken: Set<string>;

  constructor(reserved: readonly string[] = []) {
    this.taken = new Set(reserved);
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  /** The name, with a number if it is taken. `alsoTakes` gives what else a name rules out. */
  claim(wanted: string, alsoTakes: (name: string) => string[] = () => []): string {
    const plain = protoName(wanted);
    for (let n = 1; ; n++) {
      const name = n === 1 ? plain : `${plain}_${n}`;
      const keys = [name, ...alsoTakes(name)];
      if (keys.some((key) => this.taken.has(key))) continue;
      for (const key of keys) this.taken.add(key);
      return name;
    }
  }
}
