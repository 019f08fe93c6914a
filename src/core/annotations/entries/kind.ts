import { LOCALES } from '../../kinds/faker.ts';
import { NOTHING, type Source } from '../../sources/source.ts';
import { uuids } from '../../sources/uuid.ts';
import { type Annotation, annotated, kinds } from '../annotation.ts';
import { readWord } from '../checks.ts';

export const kind: Annotation<Source> = {
  name: 'kind',
  tools: ['telefonica'],
  on: 'strings',
  fits: kinds('string'),
  doc: 'Realistic text: `uuid`, `email` (at the reserved example domains) or `name`.',
  example: annotated('string', { kind: 'email' }),
  snippets: () => ['"$1"'],
  words: async () => ['uuid', 'email', 'name'].map((word) => ({ word })),
  check(value, { environment }) {
    const name = readWord(value, 'kind', ['uuid', 'email', 'name']);
    if (name === 'uuid') return uuids('string');
    const fakerWith = environment.loader.get(LOCALES.en);
    if (!fakerWith) return NOTHING;
    return {
      write: (out, random) =>
        out.string(name === 'name' ? fakerWith(random).person.fullName() : fakerWith(random).internet.exampleEmail()),
    };
  },
};
