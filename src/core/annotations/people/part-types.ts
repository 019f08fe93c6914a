import { Sink } from '../../avro/binary/sink.ts';
import type { LogicalName } from '../../avro/logical/registry.ts';
import type { AvroType, EnumType } from '../../avro/schema/types.ts';
import { get } from '../../base/text/json.ts';
import type { Span } from '../../base/text/source.ts';
import type { Person, WritePart } from '../../values/people/person.ts';
import { type EncodedWord, plainLetters, textOfWord, writeSizedWord, writeWord } from '../../values/people/words.ts';
import type { SchemaNode } from '../machinery/schema-node.ts';
import { length } from '../text/length.ts';

// How a part of a person goes into each type that it fits. Numbers and times are in number-parts.ts.

/** Something that a person must meet to fit a field. Any other is drawn again. */
export interface Requirement {
  readonly at: Span;
  /** The end of a sentence that starts "Too few values". */
  readonly wording: string;
  isMet(person: Person): boolean;
}

export interface PartWriter {
  /** Gives a function that appends the field's Avro value, for whoever is the `current` person then. */
  writerFor(current: () => Person): (out: Sink) => void;
  readonly requirement?: Requirement;
}

export interface Part {
  /** The types that it fits, in words. */
  readonly on: string;
  fits(type: AvroType): boolean;
  writer(node: SchemaNode): PartWriter;
}

type WordOf = (person: Person) => EncodedWord;

export const isPlainString = ({ kind, logical }: AvroType): boolean => kind === 'string' && !logical;
const scratch = new Sink();

function scratchWith(write: WritePart, person: Person): Sink {
  scratch.length = 0;
  write(scratch, person);
  return scratch;
}

/** `write` gives bare text. */
export function onString(write: WritePart, node: SchemaNode): PartWriter {
  const lengths = node.take(length);
  const most = lengths?.form === 'open' ? Number.POSITIVE_INFINITY : (lengths?.most ?? 0);
  return {
    writerFor: (current) => (out) => {
      const mark = out.openSized();
      write(out, current());
      out.closeSized(mark);
    },
    requirement: lengths && {
      at: node.jsonOf(length),
      wording: 'have this length',
      isMet(person) {
        const { bytes, length: size } = scratchWith(write, person);
        // A character has four bytes at most, so most values need no counting.
        if (size <= most && size >= 4 * lengths.least) return true;
        let codePoints = 0;
        for (let i = 0; i < size; i++) if ((bytes[i] & 0xc0) !== 0x80) codePoints++;
        return codePoints >= lengths.least && codePoints <= most;
      },
    },
  };
}

export function textPart(write: WritePart, logicalName?: LogicalName): Part {
  return {
    on: logicalName ? `strings and the logical type ${logicalName}` : 'plain strings',
    fits: (type) => isPlainString(type) || (logicalName !== undefined && type.logical?.name === logicalName),
    writer: (node) => onString(write, node),
  };
}

export function wordPart(wordOf: WordOf, logicalName?: LogicalName): Part {
  const part = textPart((out, person) => writeWord(out, wordOf(person)), logicalName);
  const writerFor: PartWriter['writerFor'] = (current) => (out) => writeSizedWord(out, wordOf(current()));
  return { ...part, writer: (node) => ({ ...part.writer(node), writerFor }) };
}

/** A part that takes another form in each of some logical types. */
export function withForms(plain: Part, forms: Partial<Record<LogicalName, WordOf>>): Part {
  const formOf = ({ logical }: AvroType): WordOf | undefined => logical && forms[logical.name as LogicalName];
  return {
    on: `${plain.on}, and the logical types ${Object.keys(forms).join(', ')}`,
    fits: (type) => formOf(type) !== undefined || plain.fits(type),
    writer(node) {
      const form = formOf(node.type);
      return (form ? wordPart(form) : plain).writer(node);
    },
  };
}

/** A word, or the symbol of an enum that spells it or one of its `synonyms`, with or without a prefix. */
export function symbolPart(wordOf: WordOf, synonyms: (person: Person) => string[] = () => []): Part {
  function onEnum({ symbols, json }: EnumType): PartWriter {
    const spellings = [symbols, symbols.map((symbol) => symbol.slice(symbol.indexOf('_') + 1))];
    const known = new Map<EncodedWord, number>();
    function indexOf(person: Person): number {
      const word = wordOf(person);
      if (!known.has(word)) {
        const wanted = [textOfWord(word), ...synonyms(person)].map(plainLetters).filter(Boolean);
        const found = wanted.flatMap((text) => spellings.map((list) => list.map(plainLetters).indexOf(text)));
        known.set(word, found.find((index) => index >= 0) ?? -1);
      }
      return known.get(word) as number;
    }
    return {
      writerFor: (current) => (out) => out.int(indexOf(current())),
      requirement: {
        at: get(json, 'symbols') ?? json,
        wording: 'are among these symbols',
        isMet: (person) => indexOf(person) >= 0,
      },
    };
  }
  return {
    on: 'plain strings and enums',
    fits: (type) => type.kind === 'enum' || isPlainString(type),
    writer: (node) => (node.type.kind === 'enum' ? onEnum(node.type) : wordPart(wordOf).writer(node)),
  };
}

/** Text, which a whole number can hold if it is all digits. */
export function digitsPart(write: WritePart): Part {
  function numberOf(person: Person): number {
    const { bytes, length: size } = scratchWith(write, person);
    let number = 0;
    for (let i = 0; i < size; i++)
      number = bytes[i] >= 0x30 && bytes[i] <= 0x39 ? number * 10 + bytes[i] - 0x30 : Number.NaN;
    return number;
  }
  return {
    on: 'plain strings, ints and longs',
    fits: ({ kind, logical }) => !logical && (kind === 'string' || kind === 'int' || kind === 'long'),
    writer: (node) =>
      node.type.kind === 'string'
        ? onString(write, node)
        : {
            writerFor: (current) => (out) => out.int(numberOf(current())),
            requirement: {
              at: node.type.json,
              wording: 'are digits alone',
              isMet: (person) => !Number.isNaN(numberOf(person)),
            },
          },
  };
}
