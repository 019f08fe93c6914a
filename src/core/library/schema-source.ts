/** Text in any language that we read, the bytes of such a file or of a container file, or a schema as an object. */
export type SchemaSource = string | Uint8Array | object;

export function schemaText(schema: string | object): string {
  return typeof schema === 'string' ? schema : JSON.stringify(schema, keepBigints, 2);
}

function keepBigints(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}
