import { prefix, suffix } from '../../annotations/text/affixes.ts';
import { utf8 } from '../../base/text/decode.ts';
import { quote } from '../../base/text/wording.ts';
import { type Constraint, checkedValue, type Subject } from './constraint.ts';

export function affixConstraint(subject: Subject): Constraint {
  const { node, use } = subject;
  const isPrefix = use.annotation === prefix;
  const text = checkedValue(isPrefix ? prefix : suffix, subject);
  const wanted = utf8(text);
  const room = wanted.length + (isPrefix ? 0 : utf8(node.peek(prefix) ?? '').length);
  const complaint = `does not ${isPrefix ? 'start' : 'end'} with ${quote(text)}`;
  return {
    test(value, end) {
      if (value.size() < room) return complaint;
      const start = isPrefix ? value.position : end - wanted.length;
      for (let i = 0; i < wanted.length; i++) if (value.bytes[start + i] !== wanted[i]) return complaint;
      return undefined;
    },
  };
}
