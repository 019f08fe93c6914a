import { parseArgs } from 'node:util';
import { ArgError } from '../core/base/errors.ts';
import { nearest, quote, quoteAll } from '../core/base/text/wording.ts';

export interface Flag {
  readonly name: string;
  readonly short?: string;
  /** What help calls its value. A flag without one is a switch. */
  readonly value?: string;
  /** A switch that may be followed by `true` or `false`. */
  readonly takesBoolean?: boolean;
  /** More values may follow the first, as from a shell's `*`. */
  readonly takesSeveral?: boolean;
  readonly help: HelpText;
}

/** A function, where the text comes from code that only some runs need. */
type HelpText = string | (() => Promise<string>);

export interface Command {
  readonly name: string;
  readonly usage: string;
  readonly summary: string;
  readonly details?: HelpText;
  readonly flags: readonly Flag[];
  /** The fewest and the most arguments that are not flags. */
  readonly operands: readonly [number, number];
  /** The exit status after an error, where 1 means something else. */
  readonly errorStatus?: number;
  /** Returns the exit status. */
  run(args: Arguments): Promise<number>;
}

export const HELP: Flag = { name: 'help', short: 'h', help: 'Show this help (also -?)' };

interface Use {
  readonly name: string;
  readonly value: string;
  /** The values after the first. */
  readonly more: string[];
}

/** A command's flags in the order given. Where one is given twice, or has a rival, the later wins. */
export class Arguments {
  readonly operands: string[] = [];
  /** The operands that come straight after a flag that takes several values, and could be meant as those. */
  readonly doubtfulOperands: string[] = [];
  private uses: Use[] = [];

  constructor(argv: readonly string[], flags: readonly Flag[], [fewest, most]: Command['operands']) {
    const options = Object.fromEntries(
      flags.map(({ name, short, value }) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
      ]),
    );
    const { tokens } = parseArgs({ args: [...argv], options, strict: false, tokens: true });
    let list: string[] | undefined;
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      if (token.kind !== 'positional') list = undefined;
      else if (list && most === Number.POSITIVE_INFINITY) {
        this.operands.push(token.value);
        this.doubtfulOperands.push(token.value);
      } else (list ?? this.operands).push(token.value);
      if (token.kind !== 'option') continue;
      const flag = flags.find(({ name }) => name === (token.name === '?' ? HELP.name : token.name));
      if (!flag) {
        const meant = nearest(
          token.name,
          flags.map(({ name }) => name),
        );
        throw new ArgError(`Unknown flag ${token.rawName}.${meant ? ` Did you mean --${meant}?` : ''} See --help.`);
      }
      let { value } = token;
      const next = tokens[i + 1];
      if (
        flag.takesBoolean &&
        value === undefined &&
        next?.kind === 'positional' &&
        /^(true|false)$/i.test(next.value)
      ) {
        value = next.value;
        i++;
      }
      if (flag.value && value === undefined)
        throw new ArgError(`${token.rawName} needs a value: ${token.rawName} <${flag.value}>.`);
      if (!flag.value && !flag.takesBoolean && value !== undefined)
        throw new ArgError(`${token.rawName} takes no value.`);
      // parseArgs leaves the "=" of -i=5 in the value.
      if (token.inlineValue && token.rawName.length === 2) value = value?.replace(/^=/, '');
      const use = { name: flag.name, value: value ?? 'true', more: [] };
      this.uses.push(use);
      if (flag.takesSeveral) list = use.more;
    }
    // In `--include a.avsc b.avsc` with no other operand, the last file is the operand.
    for (const { more } of this.uses.toReversed())
      while (this.operands.length < fewest && more.length > 0) this.operands.unshift(...more.splice(-1));
  }

  last(...rivals: string[]): Use | undefined {
    return this.uses.findLast(({ name }) => rivals.includes(name));
  }

  /** For a flag whose value is learnt on the way. */
  set(name: string, value: string): void {
    this.uses.push({ name, value, more: [] });
  }

  /** For a flag that has done its work. */
  drop(name: string): void {
    this.uses = this.uses.filter((use) => use.name !== name);
  }

  has(name: string): boolean {
    return this.last(name) !== undefined;
  }

  text(name: string): string | undefined {
    return this.last(name)?.value;
  }

  /** For a switch that may be followed by `true` or `false`. */
  isOn(name: string): boolean | undefined {
    const word = this.oneOf(name, ['true', 'false']);
    return word && word === 'true';
  }

  required(name: string): string {
    const text = this.text(name);
    if (text === undefined) throw new ArgError(`--${name} is needed. See --help.`);
    return text;
  }

  all(name: string): string[] {
    return this.uses.filter((use) => use.name === name).map(({ value }) => value);
  }

  /** For each use of a flag that takes several values, all of them. */
  lists(name: string): string[][] {
    return this.uses.filter((use) => use.name === name).map(({ value, more }) => [value, ...more]);
  }

  /** A whole number from `least` up to 2^53 − 1. */
  count(name: string, least = 0): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const count = /^\+?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (count > Number.MAX_SAFE_INTEGER)
      throw new ArgError(`--${name} is past the limit of ${Number.MAX_SAFE_INTEGER}.`);
    return count >= least ? count : this.refuse(name, `a whole number, ${least} or more`);
  }

  number(name: string, expected: string, isValid: (value: number) => boolean): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    return text.trim() !== '' && isValid(Number(text)) ? Number(text) : this.refuse(name, expected);
  }

  oneOf<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
    const text = this.text(name)?.toLowerCase();
    if (text === undefined) return undefined;
    return words.find((word) => word === text) ?? this.refuse(name, quoteAll(words, 'or'));
  }

  /** From a repeatable `key=value` flag. Undefined if it is never given. */
  pairs(name: string): Record<string, string> | undefined {
    const entries = this.all(name).map((text) => {
      const at = text.indexOf('=');
      if (at < 1) throw new ArgError(`--${name} must be key=value, not ${quote(text)}.`);
      return [text.slice(0, at), text.slice(at + 1)];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  refuse(name: string, expected: string): never {
    throw new ArgError(`--${name} must be ${expected}, not ${quote(this.text(name) ?? '')}.`);
  }
}

export async function helpOf({ usage, summary, details, flags }: Command): Promise<string> {
  const written = (text: HelpText): string | Promise<string> => (typeof text === 'string' ? text : text());
  const rows = await Promise.all(
    [...flags, HELP].map(async ({ name, short, value, takesBoolean, takesSeveral, help }) => {
      const operand = value ? ` <${value}>${takesSeveral ? '…' : ''}` : takesBoolean ? ' [true|false]' : '';
      return [`  ${short ? `-${short},` : '   '} --${name}${operand}`, await written(help)];
    }),
  );
  const width = Math.max(...rows.map(([flag]) => flag.length)) + 2;
  const about = details ? `${summary}\n${await written(details)}` : summary;
  return `Usage: ${usage}\n\n${about}\n\n${rows.map(([flag, help]) => flag.padEnd(width) + help).join('\n')}\n`;
}
