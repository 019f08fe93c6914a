import type { Reader } from '../../avro/binary/reader.ts';
import { Sink } from '../../avro/binary/sink.ts';
import { attempt, Rejection } from '../../base/text/diagnostics.ts';
import { NUMBERED_PARTS, type NumberedPart, Person } from '../../values/people/person.ts';
import { uniquePhoneCount } from '../../values/people/phone.ts';
import { COUNTRY_CATALOG, type CountryEntry } from '../../values/places/catalog.ts';
import type { Country } from '../../values/places/country.ts';
import { digest, keyOf } from '../../values/random/hash.ts';
import type { Series } from '../../values/series.ts';
import type { Environment } from '../machinery/annotation.ts';
import type { Counter, CountRule, Rule, RunContext } from '../machinery/rule.ts';
import { countriesFor, type Mention, type Subject } from './mention.ts';
import { personDrawer } from './person-drawer.ts';

/** Gives records the hidden fields that hold their people: a country and 64 bits each, after any serial numbers. */
export class PersonRules {
  /** All the unique emails of a schema count together, and so on, since two fields of one person must agree. */
  private readonly serialCounters = new Map<NumberedPart, Counter>();
  /** The other unique parts share a counter too. They are told apart by their place in this list. */
  private readonly remembered: Counter[] = [];
  private rememberedCounter?: Counter;

  constructor(private readonly environment: Environment) {}

  add(subject: Subject): void {
    const result = attempt(() => this.build(subject));
    if (result instanceof Rejection) this.environment.problems.rejected('invalid-annotation', result);
  }

  private build({ owner, name = '', mentions }: Subject): void {
    const { loader, seed } = this.environment;
    const codes = countriesFor(mentions);
    const homes = codes.flatMap((code) => loader.get((COUNTRY_CATALOG.get(code) as CountryEntry).country) ?? []);
    if (homes.length < codes.length) return;

    const person = new Person(keyOf(JSON.stringify(['person', seed])));
    const serials = NUMBERED_PARTS.flatMap((part) => {
      const counter = mentions.find((mention) => mention.part === part && mention.unique)?.unique?.counter;
      return counter
        ? { part, field: { name: `${part} of ${name}`, rule: this.serialRule(part, counter, homes) } }
        : [];
    });
    for (const { part } of serials) person.serials[part] = 0;
    const draw = personDrawer(person, homes, mentions);

    /** Returns a function that gives `person` the serial numbers of the record being written. */
    function numbering(run: RunContext): () => void {
      const opened = serials.map(({ part, field }) => ({ part, open: run.openHidden(owner, field) }));
      return () => {
        for (const { part, open } of opened) person.serials[part] = open().double();
      };
    }
    const read = ({ view, position }: Reader): Person =>
      person.become(
        homes[view.getUint8(position)],
        view.getInt32(position + 1, true),
        view.getInt32(position + 5, true),
      );
    const drawn: Rule = {
      kind: 'derived',
      reads: [],
      compile(run) {
        const number = numbering(run);
        return (out, random) => {
          number();
          draw(out, random);
        };
      },
    };
    const field = { name: `person ${name}`, rule: this.withUniqueParts(drawn, mentions, person, read) };
    owner.hidden.push(...serials.map((serial) => serial.field), field);
    for (const mention of mentions) {
      mention.open = (run) => {
        const open = run.openHidden(owner, field);
        const visits = run.visitsOf(owner);
        const current = (): Person => {
          if (person.mark !== visits.visit) read(open()).mark = visits.visit;
          return person;
        };
        if (!serials.some(({ part }) => part === mention.part)) return current;
        const number = numbering(run);
        return () => {
          number();
          return current();
        };
      };
    }
  }

  private serialRule(part: NumberedPart, first: Counter, homes: readonly Country[]): CountRule {
    const counter = this.serialCounters.get(part) ?? first;
    this.serialCounters.set(part, counter);
    const count = part === 'phone' ? Math.min(...homes.map(({ phones }) => uniquePhoneCount(phones))) : MOST_ACCOUNTS;
    const series: Series = { distinct: BigInt(count), write: (out, ordinal) => out.double(ordinal) };
    return { kind: 'count', counter, series, isUnique: true };
  }

  /** The whole person is drawn again until each such part is new, so that the parts still agree. */
  private withUniqueParts(
    inner: Rule,
    mentions: readonly Mention[],
    person: Person,
    read: (value: Reader) => Person,
  ): Rule {
    const parts = mentions.flatMap(({ part, unique: once, writerFor }) => {
      if (!once || NUMBERED_PARTS.some((numbered) => numbered === part)) return [];
      if (!this.remembered.includes(once.counter)) this.remembered.push(once.counter);
      return { tag: this.remembered.indexOf(once.counter), write: writerFor(() => person) };
    });
    if (parts.length === 0) return inner;
    const { remembered } = this;
    this.rememberedCounter ??= {
      at: remembered[0].at,
      get label() {
        return remembered.map(({ label }) => label).join(' or ');
      },
    };
    const out = new Sink();
    function digestsOf(value: Reader): number[] {
      read(value);
      return parts.map(({ tag, write }) => {
        out.length = 0;
        out.int(tag);
        write(out);
        return digest(out.bytes, 0, out.length);
      });
    }
    return { kind: 'unseen', counter: this.rememberedCounter, inner, repeatable: [], digestsOf };
  }
}

/** The numbers of up to 15 digits, which a double holds exactly. */
const MOST_ACCOUNTS = 1e15 - 10;
