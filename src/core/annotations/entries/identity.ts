import { type Annotation, annotated } from '../annotation.ts';
import { readBoolean } from '../checks.ts';

export const unique: Annotation<boolean> = {
  name: 'unique',
  tools: ['telefonica'],
  on: 'any type',
  fits: (type) => type.kind !== 'null',
  doc: 'No value twice in the run; in a union, for each branch, null aside. On an array or map, no item or value twice within one. A run that asks for more values than there are is refused.',
  example: annotated('string', { regex: '[A-Z]{2}[0-9]{3}', unique: true }),
  snippets: () => ['true'],
  check: (value) => readBoolean(value, 'unique'),
};
