/** What data can be, by the names that the same formats have as output. */
export const DATA_FORMATS = ['avro', 'jsonl', 'json', 'avro-json', 'csv'] as const;
export type DataFormat = (typeof DATA_FORMATS)[number];
