declare module 'avsc/etc/browser/avsc-types' {
  const avsc: {
    Type: { forSchema(schema: unknown, options: object): { fromBuffer(bytes: Uint8Array): unknown } };
    types: { LongType: { __with(methods: object): unknown } };
  };
  export default avsc;
}
