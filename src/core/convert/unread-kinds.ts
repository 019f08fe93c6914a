import { isText, utf8 } from '../base/text/decode.ts';
import { get, getString, hasAny, itemsOf, type Json, printJson } from '../base/text/json.ts';
import type { Clues } from './clues.ts';

// Kinds of file that people may well try, and that no schema is made from. They are named, never guessed at.

/** By how their first bytes read as text. */
const SIGNATURES: readonly (readonly [title: string, start: string])[] = [
  ['a Parquet file', 'PAR1'],
  ['an Arrow file', 'ARROW1'],
  ['an SQLite database', 'SQLite format 3\0'],
  ['a PostgreSQL dump in the custom format', 'PGDMP'],
  ['a Hadoop sequence file', 'SEQ\x06'],
  ['a PDF file', '%PDF-'],
  ['a zip archive (or a jar, or a spreadsheet)', 'PK\x03\x04'],
  ['a file compressed with gzip', '\x1f‹'],
  ['a file compressed with xz', 'ý7zXZ'],
  ['a file compressed with zstandard', '(µ/ý'],
  ['an Avro message in the single-object encoding', 'Ã\x01'],
];

const BIGQUERY_TYPES =
  /^(STRING|BYTES|INTEGER|INT64|FLOAT|FLOAT64|(BIG)?NUMERIC|BOOL(EAN)?|TIMESTAMP|DATE|TIME|DATETIME|GEOGRAPHY|JSON|RECORD|STRUCT|RANGE|INTERVAL)$/;

const IN_JSON: readonly (readonly [title: string, test: (json: Json) => boolean])[] = [
  ['an AsyncAPI description', (json) => hasAny(json, 'asyncapi') && hasAny(json, 'info', 'channels')],
  ["a workspace file for the page's Open", (json) => getString(json, 'format') === 'avro-playground-workspace'],
  ['a Spark StructType', (json) => isStruct(json, 'nullable', 'metadata')],
  ['an Iceberg schema', (json) => isStruct(json, 'required')],
  ["a schema of Kafka Connect's JSON converter", (json) => isStruct(get(json, 'schema') ?? json, 'field')],
  ['a BigQuery schema', isBigQuery],
  ['a GraphQL schema', (json) => hasAny(get(json, 'data') ?? json, '__schema')],
  ['an Elasticsearch mapping', (json) => hasAny(get(json, 'mappings'), 'properties')],
  ['the config of a connector other than Datagen', (json) => hasAny(get(json, 'config') ?? json, 'connector.class')],
  [
    'an error from a Schema Registry',
    (json) =>
      /^\{"error_code":4\d{2,4},"message":"[^"]*(?:\\"[^"]*)*"\}$/.test(
        hasAny(json, 'error_code') ? printJson(json) : '',
      ),
  ],
];

/** Tried on text without its comments and strings. */
const IN_CODE: readonly (readonly [title: string, pattern: RegExp])[] = [
  ['an XML Schema (XSD)', /^(?=<)[\s\S]*?<(\w+:)?schema\b/],
  ['an HTML page', /^\s*<(!doctype\s+)?html\b/i],
  ['XML', /^\s*<[?!\w]/],
  ['a Thrift file', /^[ \t]*(namespace[ \t]+[\w.*]+[ \t]+[\w.]+|(struct|exception|union)\s+\w+\s*\{\s*\d+\s*:)/m],
  ['a Prisma schema', /^(model|datasource)\s+\w+\s*\{/m],
  ['Go source', /^type\s+\w+\s+struct\s*\{/m],
  [
    'a GraphQL schema',
    /^[ \t]*((extend\s+)?(type|input)\s+\w+(\s+(implements|@)[^{=]*|\s*)\{|schema\s*\{|scalar\s+\w+)/m,
  ],
  ['Java, Kotlin, Scala or C# source', /^[ \t]*(public|data|case)\s+(\w+\s+)?(class|record|interface|enum)\s+\w/m],
  ['Python source', /^(class\s+\w+(\(.*\))?:|from\s+[\w.]+\s+import\s)/m],
  ['YAML', /^\s*(%YAML|(-[ \t]+)?[\w$.-]+:([ \t].*)?\r?\n\s*(-[ \t]|([\w$.-]+|""):\s))/],
  ['a properties file', /^\s*[\w.-]+[ \t]*=.*\r?\n\s*[\w.-]+[ \t]*=/],
];

/** Completes "This is …", for a file that is not text. `start` is what its first bytes decode to. */
export function binaryKind(start: string): string | undefined {
  if (/^BZh\d1AY&SY/.test(start)) return 'a file compressed with bzip2';
  if (isText(utf8(start.slice(0, 512)))) return undefined;
  if (start.startsWith('ORC')) return 'an ORC file';
  return SIGNATURES.find(([, signature]) => start.startsWith(signature))?.[0];
}

/** Completes "This is …". */
export function unreadKind({ text, json, isJson, isSequence, code }: Clues): string | undefined {
  if (!isJson) return binaryKind(text) ?? IN_CODE.find(([, pattern]) => pattern.test(code))?.[0];
  return !json || isSequence ? undefined : IN_JSON.find(([, test]) => test(json))?.[0];
}

function isStruct(json: Json, ...fieldKeys: string[]): boolean {
  return (
    getString(json, 'type') === 'struct' && itemsOf(get(json, 'fields')).some((field) => hasAny(field, ...fieldKeys))
  );
}

function isBigQuery(json: Json): boolean {
  const fields = itemsOf(get(get(json, 'schema') ?? json, 'fields') ?? json);
  const isField = (field: Json): boolean => {
    const type = getString(field, 'type') ?? '';
    return hasAny(field, 'name') && BIGQUERY_TYPES.test(hasAny(field, 'mode') ? type.toUpperCase() : type);
  };
  return fields.length > 0 && fields.every(isField);
}
