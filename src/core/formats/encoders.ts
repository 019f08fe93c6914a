import { containerEncoder } from './container.ts';
import { csvEncoder } from './csv.ts';
import type { Dataset, Encoder } from './encoder.ts';
import { jsonArray, jsonLines } from './json.ts';
import { messageEncoder } from './messages.ts';
import { checkOutputOptions, type OutputOptions } from './options.ts';

export async function openEncoder(dataset: Dataset, options: OutputOptions): Promise<Encoder> {
  checkOutputOptions(options);
  const isPretty = options.pretty ?? false;
  switch (options.format) {
    case 'avro':
      return containerEncoder(dataset, options);
    case 'raw':
    case 'single-object':
    case 'confluent':
      return messageEncoder(dataset, options);
    case 'csv':
      return csvEncoder(dataset, options.guardFormulas ?? true);
    case 'sql':
      return (await import('./sql/encoder.ts')).sqlEncoder(dataset, options);
    case 'parquet':
      return (await import('./parquet/encoder.ts')).parquetEncoder(dataset, options);
    case 'protobuf':
      return (await import('./protobuf/encoder.ts')).protobufEncoder(dataset, options);
    case 'avro-json':
      return jsonLines(dataset, { isAvro: true, isPretty });
    case 'jsonl':
      return jsonLines(dataset, { isAvro: false, isPretty: false });
    case 'json':
      return jsonArray(dataset, isPretty);
  }
}
