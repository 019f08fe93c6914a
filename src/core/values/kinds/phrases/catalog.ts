/** Our own kinds, which are drawn as bytes from the word lists in `lists/`. They are in English, and are numbered. */
const NAMES = {
  health: ['diagnosis', 'diagnosisCode', 'symptom', 'medication', 'procedure', 'hospital', 'note'],
  media: ['title', 'plot', 'artist', 'team', 'gamerTag'],
  shop: ['product', 'productDescription', 'category', 'brand', 'store', 'restaurant', 'dish', 'campaign'],
  software: [
    'error',
    'log',
    'exception',
    'stackTrace',
    'class',
    'service',
    'job',
    'topic',
    'table',
    'file',
    'filePath',
    'sql',
    'json',
    'commit',
  ],
  text: [
    'comment',
    'review',
    'description',
    'note',
    'message',
    'subject',
    'summary',
    'headline',
    'reason',
    'instructions',
    'question',
    'tag',
    'interest',
    'codeName',
    'search',
    'slug',
  ],
  travel: ['airport', 'airportCode', 'airline', 'hotel', 'station', 'district', 'port', 'country'],
  web: ['url', 'website', 'imageUrl', 'path', 'apiPath', 'pageTitle', 'domain', 'host', 'ip', 'userAgent'],
  work: ['company', 'bank', 'jobTitle', 'department', 'industry', 'skill', 'school', 'course'],
} as const;

export type PhraseKind = {
  [Subject in keyof typeof NAMES]: `${Subject}.${(typeof NAMES)[Subject][number]}`;
}[keyof typeof NAMES];

export const PHRASE_KINDS = Object.entries(NAMES).flatMap(([subject, names]) =>
  names.map((name) => `${subject}.${name}` as PhraseKind),
);

export function isPhraseKind(name: string): name is PhraseKind {
  return (PHRASE_KINDS as string[]).includes(name);
}
