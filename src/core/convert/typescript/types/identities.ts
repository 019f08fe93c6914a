import type { Shape } from './shapes.ts';

const COMPARED_LEVELS = 4;
const LONGEST_NAME = 80;

/** Tells whether two uses of a generic type have the same arguments, and so are one record. */
export class Identities {
  private readonly numbers = new Map<object, number>();

  ofInstance(generic: object, given: readonly Shape[]): string {
    return `${this.numberOf(generic)}<${given.map((shape) => this.ofShape(shape, 0))}>`;
  }

  private ofShape(shape: Shape, level: number): string {
    if (shape.naming || level > COMPARED_LEVELS) return this.numberOf(shape);
    switch (shape.kind) {
      case 'literal':
        return `${typeof shape.value}${JSON.stringify(String(shape.value))}`;
      case 'scalar':
        return `${shape.of}${JSON.stringify(shape.regex ?? '')}`;
      case 'union':
        return `(${shape.members.map((member) => this.ofShape(member, level + 2))})`;
      case 'null':
      case 'undefined':
      case 'never':
        return shape.kind;
      default:
        return this.numberOf(shape);
    }
  }

  private numberOf(thing: object): string {
    const number = this.numbers.get(thing) ?? this.numbers.size;
    this.numbers.set(thing, number);
    return `#${number}`;
  }
}

/** `PageUser`, for `Page<User>`. */
export function derivedName(generic: string, given: readonly Shape[]): string {
  return given.length === 0 ? generic : joinedName(generic, ...given.map(wordFor));
}

function wordFor(shape: Shape): string {
  if (shape.naming) return shape.naming.name;
  if (shape.kind === 'literal') return String(shape.value);
  if (shape.kind === 'list' || shape.kind === 'map') return shape.kind;
  return shape.kind === 'scalar' ? shape.of : '';
}

/** `OrderShippingAddress`, from `Order` and `shipping_address`. */
export function joinedName(start: string, ...more: string[]): string {
  const words = more.flatMap((text) => text.split(/[^\p{L}\p{Nd}]+/u));
  const capitalised = words.map(
    (word) => word.charAt(0).toUpperCase() + (/\p{Ll}/u.test(word) ? word.slice(1) : word.slice(1).toLowerCase()),
  );
  return [...(start + capitalised.join(''))].slice(0, LONGEST_NAME).join('');
}
