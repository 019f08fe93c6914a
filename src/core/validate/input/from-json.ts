import { Reader } from '../../avro/binary/reader.ts';
import { Sink } from '../../avro/binary/sink.ts';
import { defaultOf } from '../../avro/compatibility/matching.ts';
import { jsonFormOf, jsonNameOf } from '../../avro/schema/json-spelling.ts';
import { shortName } from '../../avro/schema/names.ts';
import {
  type AvroType,
  branchesOf,
  compileTypes,
  describeType,
  type Field,
  labelOf,
  type RecordType,
  type UnionType,
} from '../../avro/schema/types.ts';
import { writeSmallestValue } from '../../avro/smallest-value.ts';
import { once } from '../../base/lazy.ts';
import { LIMITS } from '../../base/limits.ts';
import { nearest, quote, quoteAll } from '../../base/text/wording.ts';
import { type Finding, overlaps, type Path, pathText, Trail, valueText } from '../fault.ts';
import type { Filler } from '../walk.ts';
import { branchFinder } from './branches.ts';
import { CellText, SpreadRecord } from './cell.ts';
import type { DataRecord } from './data-record.ts';
import { isObject, printValue } from './json-value.ts';
import { complaint, mismatch, scalarWriter } from './scalars.ts';

type Write = (value: unknown) => void;

/** In place of a value whose absence has been reported for the whole file. */
export const NOT_IN_FILE = Symbol('not in the file');

/** A place where a value could be another branch of its union than the one that was taken. */
interface Fork {
  readonly path: Path;
  readonly taken: number;
}

/** Turns parsed JSON into Avro bytes. What does not fit is a finding, and gets filler, so that the rest is still checked. */
export class JsonEncoder {
  private readonly out = new Sink();
  private readonly reader = new Reader();
  private readonly trail = new Trail();
  private readonly write: Write;
  private findings: Finding[] = [];
  private fillers: Filler[] = [];
  private forks: Fork[] = [];
  /** By path: how many of the likelier branches to pass over. */
  private choices?: ReadonlyMap<string, number>;

  constructor(
    root: AvroType,
    /** Avro's own JSON encoding, and not plain JSON. */
    private readonly isAvro: boolean,
  ) {
    this.write = compileTypes<[unknown], void>(root, (type, child) => {
      if (type.kind === 'union') return isAvro ? this.labelled(type, child) : this.unlabelled(type, child);
      const write = this.writerOf(type, child);
      return (value) => {
        if (value === NOT_IN_FILE) this.fill(type);
        else write(value instanceof CellText ? value.valueFor(type) : value);
      };
    });
  }

  recordOf(value: unknown, line: number, choices?: ReadonlyMap<string, number>): DataRecord {
    this.out.length = this.trail.depth = 0;
    [this.findings, this.fillers, this.forks, this.choices] = [[], [], [], choices];
    this.write(value);
    const { findings, fillers, forks } = this;
    const reread: DataRecord['reread'] = (faults) => {
      const doubtful = forks.filter(({ path }) => faults.some((fault) => overlaps(fault.path, path)));
      const next = doubtful.map(({ path, taken }) => [pathText(path), taken + 1] as const);
      return next.length > 0 ? this.recordOf(value, line, new Map([...(choices ?? []), ...next])) : undefined;
    };
    return {
      value: this.reader.moveTo(this.out.bytes, 0),
      line,
      findings,
      fillers,
      reread: forks.length > 0 ? reread : undefined,
    };
  }

  private writerOf(type: AvroType, child: (type: AvroType) => Write): Write {
    if (type.kind === 'record') return this.record(type, child);
    if (type.kind === 'array') return this.nested(type, Array.isArray, this.items(child(type.items)));
    if (type.kind === 'map') return this.nested(type, isObject, this.entries(child(type.values)));
    const write = scalarWriter(type, this.isAvro);
    return (value) => {
      const message = write(value, this.out);
      if (message !== undefined) this.refuse(type, value, message);
    };
  }

  private record(type: RecordType, child: (type: AvroType) => Write): Write {
    const keys = type.fields.map((field) => (this.isAvro ? field.name : jsonNameOf(field)));
    const write = this.nested(type, isObject, this.fields(type, keys, child));
    const form = this.isAvro ? undefined : jsonFormOf(type);
    if (!form) return write;
    return (value) => {
      if (value instanceof SpreadRecord) return write(value);
      const values = form === 'value' ? [value] : value;
      if (Array.isArray(values)) write(Object.fromEntries(values.map((item, i) => [keys[i] ?? i, item])));
      else this.refuse(type, value, complaint(value, 'is not an array'));
    };
  }

  /** `write` is given the place in the trail where its steps go. */
  private nested<Value>(
    type: AvroType,
    fits: (value: unknown) => value is Value,
    write: (value: Value, depth: number) => void,
  ): Write {
    const { trail } = this;
    return (value) => {
      if (!fits(value)) return this.refuse(type, value, mismatch(value, type));
      if (trail.depth >= LIMITS.nesting)
        return this.refuse(type, undefined, `This is nested past the limit of ${LIMITS.nesting} levels.`);
      write(value, trail.depth++);
      trail.depth--;
    };
  }

  private items(writeItem: Write): (items: unknown[], depth: number) => void {
    return (items, depth) => {
      if (items.length > 0) this.out.int(items.length);
      for (let i = 0; i < items.length; i++) {
        this.trail.steps[depth] = i;
        writeItem(items[i]);
      }
      this.out.byte(0);
    };
  }

  private entries(writeValue: Write): (map: Record<string, unknown>, depth: number) => void {
    return (map, depth) => {
      const keys = Object.keys(map);
      if (keys.length > 0) this.out.int(keys.length);
      for (const key of keys) {
        this.trail.steps[depth] = { key };
        this.out.string(key);
        writeValue(map[key]);
      }
      this.out.byte(0);
    };
  }

  private fields(
    type: RecordType,
    keys: readonly string[],
    child: (type: AvroType) => Write,
  ): (record: Record<string, unknown>, depth: number) => void {
    const fields = type.fields.map((field, i) => ({
      name: field.name,
      key: keys[i],
      write: child(field.type),
      writeMissing: this.missing(field),
    }));
    const names = new Set(keys);
    return (record, depth) => {
      let given = 0;
      for (const { name, key, write, writeMissing } of fields) {
        this.trail.steps[depth] = name;
        if (!Object.hasOwn(record, key)) writeMissing();
        else {
          given++;
          write(record[key]);
        }
      }
      const written = Object.keys(record);
      if (written.length === given) return;
      for (const key of written.filter((other) => !names.has(other))) {
        const meant = nearest(key, [...names].filter((name) => !Object.hasOwn(record, name)).slice(0, 100));
        this.trail.steps[depth] = key;
        this.report(
          record[key],
          `${shortName(type.name)} has no field ${quote(key)}.${meant ? ` Did you mean ${quote(meant)}?` : ''}`,
        );
      }
    };
  }

  /** Plain JSON commonly leaves out what is null. */
  private missing(field: Field): () => void {
    const fallback = once(() => defaultOf(field));
    const nullTag =
      this.isAvro || field.type.kind !== 'union' ? -1 : branchesOf(field.type).map(labelOf).indexOf('null');
    return () => {
      const bytes = fallback();
      if (bytes) this.out.raw(bytes);
      else if (nullTag >= 0) this.out.int(nullTag);
      else this.refuse(field.type, undefined, 'This field is missing, and has no default.');
    };
  }

  private labelled(type: UnionType, child: (type: AvroType) => Write): Write {
    const labels = type.branches.map(labelOf);
    const branches = type.branches.map(child);
    const forms = labels
      .map((label) => (label === 'null' ? label : `{${quote(label)}: …}`))
      .slice(0, 8)
      .join(' or ');
    return (value) => {
      const [label, other] = isObject(value) ? Object.keys(value) : [];
      const tag = value === null ? labels.indexOf('null') : other === undefined ? labels.indexOf(label) : -1;
      if (tag < 0) return this.refuse(type, value, complaint(value, `is not ${forms}, as Avro's JSON encoding has it`));
      this.out.int(tag);
      branches[tag](isObject(value) ? value[label] : value);
    };
  }

  private unlabelled(type: UnionType, child: (type: AvroType) => Write): Write {
    const branches = type.branches.map(child);
    const candidatesFor = branchFinder(type.branches);
    const names = quoteAll(
      type.branches.map((branch) => (branch.logical ? describeType(branch) : shortName(labelOf(branch)))),
      'or',
    ).replaceAll('"', '');
    return (value) => {
      if (value === NOT_IN_FILE) return this.fill(type);
      const tags = candidatesFor(value);
      if (tags.length === 0) return this.refuse(type, value, complaint(value, `is not ${names}`));
      const taken = tags.length > 1 ? this.choose(tags.length) : 0;
      this.out.int(tags[taken]);
      branches[tags[taken]](value);
    };
  }

  private choose(count: number): number {
    const path = this.trail.path();
    const taken = Math.min(this.choices?.get(pathText(path)) ?? 0, count - 1);
    if (taken < count - 1) this.forks.push({ path, taken });
    return taken;
  }

  private refuse(type: AvroType, value: unknown, message: string): void {
    this.report(value, message);
    this.fill(type);
  }

  private report(value: unknown, message: string): void {
    const text = value === undefined ? undefined : valueText(printValue(value));
    this.findings.push({ path: this.trail.path(), value: text, rule: 'type', message, isUnread: true });
  }

  private fill(type: AvroType): void {
    const start = this.out.length;
    writeSmallestValue(this.out, type);
    this.fillers.push({ path: this.trail.path(), start, end: this.out.length });
  }
}
