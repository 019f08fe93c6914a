import type { Json } from '../../base/text/json.ts';
import type { Schemas } from './shape.ts';

/** Gives equal keys to lists of the same schemas. One that we made up is known by what it says, since it is made anew each time. */
export class SchemaKeys {
  private readonly keys = new WeakMap<Json, string>();
  private readonly numbers = new Map<string, number>();
  private count = 0;

  of(schemas: Schemas): string {
    return [...new Set(schemas.map((schema) => this.keyOf(schema)))].join();
  }

  private keyOf(json: Json): string {
    if (json.kind !== 'object' && json.kind !== 'array')
      return json.kind === 'number' ? json.text : JSON.stringify(json.kind === 'null' ? null : json.value);
    const key =
      this.keys.get(json) ?? `#${json.kind === 'object' && isWritten(json) ? this.count++ : this.numberFor(json)}`;
    this.keys.set(json, key);
    return key;
  }

  private numberFor(json: Json & { kind: 'object' | 'array' }): number {
    const parts =
      json.kind === 'array'
        ? json.items.map((item) => this.keyOf(item))
        : [...json.members].map(([name, { value }]) => `${JSON.stringify(name)}:${this.keyOf(value)}`);
    const text = `${json.kind} ${parts}`;
    const number = this.numbers.get(text) ?? this.count++;
    this.numbers.set(text, number);
    return number;
  }
}

/** Those that we make up, such as to say what must not hold, have no keys in the text. */
export function isWritten(schema: Json): boolean {
  return schema.kind === 'object' && [...schema.members.values()].every(({ key, value }) => key.start !== value.start);
}
