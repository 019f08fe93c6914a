import { writeInteger } from '../../avro/binary/digits.ts';
import type { Sink } from '../../avro/binary/sink.ts';
import { DRAWS, type Person } from './person.ts';
import { type EncodedWord, encodeWord, initialOf, writeWord } from './words.ts';

// Email addresses and usernames.

interface Style {
  readonly startsWithLastName: boolean;
  readonly hasInitial: boolean;
  readonly separator: EncodedWord;
}

/** `F` is the first name, `f` its initial and `L` the last name. */
function styleOf(shape: string): Style {
  const separator = encodeWord(shape.slice(1, -1));
  return { startsWithLastName: shape.startsWith('L'), hasInitial: shape.includes('f'), separator };
}

/** All are drawn equally, so the common ones repeat. */
const EMAIL_STYLES = ['F.L', 'F.L', 'F.L', 'F.L', 'FL', 'FL', 'F_L', 'fL', 'f.L', 'L.F'].map(styleOf);
const USERNAME_STYLES = ['FL', 'FL', 'F_L', 'F.L', 'fL', 'fL', 'L_F', 'Lf'].map(styleOf);

/** RFC 2606 keeps these from ever reaching anyone. */
const DOMAINS = ['@example.com', '@example.com', '@example.org', '@example.net'].map(encodeWord);

/** 1 to 99, among as many blanks. */
const SMALL_NUMBERS = Array.from({ length: 200 }, (_, n) => encodeWord(n >= 1 && n < 100 ? String(n) : ''));

export function writeEmail(out: Sink, person: Person): void {
  writeStyled(out, person, person.pick(EMAIL_STYLES, DRAWS.emailStyle));
  writeNumber(out, person, person.serials.email, person.below(200, DRAWS.emailNumber));
  writeWord(out, person.pick(DOMAINS, DRAWS.emailDomain));
}

export function writeUsername(out: Sink, person: Person): void {
  writeStyled(out, person, person.pick(USERNAME_STYLES, DRAWS.usernameStyle));
  writeNumber(out, person, person.serials.username, person.below(140, DRAWS.usernameNumber));
}

function writeStyled(out: Sink, { firstName, lastName }: Person, style: Style): void {
  const first = style.hasInitial ? initialOf(firstName.ascii) : firstName.ascii;
  writeWord(out, style.startsWithLastName ? lastName.ascii : first);
  writeWord(out, style.separator);
  writeWord(out, style.startsWithLastName ? first : lastName.ascii);
}

/** Names have no digits, so a number that never repeats makes the whole unique. Otherwise some have a small one. */
function writeNumber(out: Sink, person: Person, serial: number, drawn: number): void {
  if (serial >= 0) writeInteger(out, numberFor(serial, person));
  else writeWord(out, SMALL_NUMBERS[drawn]);
}

/** All the numbers of two digits in a shuffled order, then those of three, and so on. */
function numberFor(serial: number, person: Person): number {
  let least = 10;
  while (serial + 10 >= least * 10) least *= 10;
  return least + person.shuffle(serial + 10 - least, least * 9);
}
