import { shorten } from '../../base/text/wording.ts';
import { Reader } from '../binary/reader.ts';
import { encoded, type Sink } from '../binary/sink.ts';
import { type Value, valueDecoder } from '../decode.ts';
import { type AvroType, isCollection, itemTypeOf, recordsIn } from '../schema/types.ts';
import { writeSmallestValue } from '../smallest-value.ts';
import type { Route } from './pair.ts';

/** A record that shows a break. */
export interface Example {
  readonly type: AvroType;
  readonly bytes: Uint8Array;
  readonly value: Value;
  /** As JSON on one line. If that would be long, it leaves out what is not on the way to the break. */
  readonly excerpt: string;
}

/** In values, where each byte of a fixed is one. */
const LARGEST_EXAMPLE = 1_000_000;
const LONGEST_EXCERPT = 100;
const MAP_KEY = 'key';
/** Readers refuse these if they are empty. */
const VALID_TEXTS: Partial<Record<string, string>> = { uuid: '00000000-0000-0000-0000-000000000000' };

/** Makes the smallest records of one schema that take a given route. */
export class Examples {
  private readonly recordSizes = new Map<string, number>();
  /** All the fields that one record lacks have the same route. */
  private readonly made = new Map<Route | undefined, Example | undefined>();
  private readonly decode: (reader: Reader) => Value;

  constructor(private readonly root: AvroType) {
    this.decode = valueDecoder(root);
    // Each record starts as endless, and shrinks as ways out of its recursion are found.
    const records = recordsIn(root).reverse();
    for (let hasShrunk = true; hasShrunk; ) {
      hasShrunk = false;
      for (const record of records) {
        const size = record.fields.reduce((sum, { type }) => sum + this.sizeOf(type), 1);
        if (size >= this.sizeOf(record)) continue;
        this.recordSizes.set(record.name, size);
        hasShrunk = true;
      }
    }
  }

  /** Undefined if there is no such record of a sensible size, as when a record must hold itself. */
  along(route: Route | undefined): Example | undefined {
    if (!this.made.has(route)) this.made.set(route, this.make(route));
    return this.made.get(route);
  }

  private make(last: Route | undefined): Example | undefined {
    const steps: Route[] = [];
    for (let step = last; step; step = step.before) steps.unshift(step);
    const types = [this.root, ...steps.map(partOf)];
    if (types.some((type) => type && this.sizeOf(type) > LARGEST_EXAMPLE)) return undefined;
    const bytes = encoded((out) => this.write(out, this.root, steps));
    const value = this.decode(new Reader(bytes));
    return { type: this.root, bytes, value, excerpt: excerptOf(value, steps.flatMap(keyOf)) };
  }

  private sizeOf(type: AvroType): number {
    if (type.kind === 'record') return this.recordSizes.get(type.name) ?? Number.POSITIVE_INFINITY;
    if (type.kind === 'union') return Math.min(...type.branches.map((branch) => this.sizeOf(branch)));
    if (type.kind === 'enum' && type.symbols.length === 0) return Number.POSITIVE_INFINITY;
    return type.kind === 'fixed' ? type.size : Number(type.kind !== 'null');
  }

  private write(out: Sink, type: AvroType, [step, ...rest]: readonly Route[]): void {
    const text = type.kind === 'string' && VALID_TEXTS[type.logical?.name ?? ''];
    if (type.kind === 'record') {
      for (const [position, field] of type.fields.entries())
        this.write(out, field.type, position === step?.position ? rest : []);
    } else if (type.kind === 'union') {
      const smallest = this.sizeOf(type);
      const position = step?.position ?? type.branches.findIndex((branch) => this.sizeOf(branch) === smallest);
      out.int(position);
      this.write(out, type.branches[position], rest);
    } else if (step && isCollection(type)) {
      out.int(1);
      if (type.kind === 'map') out.string(MAP_KEY);
      this.write(out, itemTypeOf(type), rest);
      out.byte(0);
    } else if (step) out.int(step.position);
    else if (text) out.string(text);
    else if (type.logical?.scale) type.logical.scale.write(out, 0);
    else writeSmallestValue(out, type);
  }
}

function partOf({ type, position }: Route): AvroType | undefined {
  if (type.kind === 'union') return type.branches[position];
  return isCollection(type) ? itemTypeOf(type) : undefined;
}

/** How a step shows in a decoded value, if it does. */
function keyOf({ type, position }: Route): string[] {
  if (type.kind === 'record') return [type.fields[position].name];
  return isCollection(type) ? [type.kind === 'map' ? MAP_KEY : '0'] : [];
}

function excerptOf(value: Value, [key, ...rest]: readonly string[]): string {
  const whole = printValue(value);
  if (whole.length <= LONGEST_EXCERPT) return whole;
  if (key === undefined) return shorten(whole);
  const members = value as Record<string, Value>;
  const inner = excerptOf(members[key], rest);
  if (Array.isArray(value)) return `[${inner}]`;
  return `{${JSON.stringify(key)}: ${inner}${Object.keys(members).length > 1 ? ', …' : ''}}`;
}

/** JSON, with bytes as Avro's JSON has them: a character for each. */
export function printValue(value: Value): string {
  if (value instanceof Uint8Array)
    return JSON.stringify(Array.from(value, (byte) => String.fromCharCode(byte)).join(''));
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : `${value}`;
  const members = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}: ${printValue(inner)}`);
  return `{${members.join(', ')}}`;
}
