// The files that need not be supplied, and what makes the values of their messages valid.

import { WRAPPED } from '../../formats/protobuf/scalars.ts';
import type { Plain } from '../importer.ts';

const wrappers = [...WRAPPED].map(([name, scalar]) => `message ${name.split('.')[2]} { ${scalar} value = 1; }`);

/** Each is in the package that its folders name. */
const BODIES = new Map(
  Object.entries({
    'google/protobuf/any.proto': 'message Any { string type_url = 1; bytes value = 2; }',
    'google/protobuf/duration.proto': 'message Duration { int64 seconds = 1; int32 nanos = 2; }',
    'google/protobuf/empty.proto': 'message Empty {}',
    'google/protobuf/field_mask.proto': 'message FieldMask { repeated string paths = 1; }',
    'google/protobuf/source_context.proto': 'message SourceContext { string file_name = 1; }',
    'google/protobuf/timestamp.proto': 'message Timestamp { int64 seconds = 1; int32 nanos = 2; }',
    'google/protobuf/wrappers.proto': wrappers.join('\n'),
    'google/protobuf/struct.proto': `
      message Struct { map<string, Value> fields = 1; }
      message ListValue { repeated Value values = 1; }
      enum NullValue { NULL_VALUE = 0; }
      message Value {
        oneof kind { // avro: required
          NullValue null_value = 1; double number_value = 2; string string_value = 3; bool bool_value = 4;
          Struct struct_value = 5; ListValue list_value = 6;
        }
      }`,
    'google/protobuf/type.proto': `
      import "google/protobuf/any.proto";
      import "google/protobuf/source_context.proto";
      enum Syntax { SYNTAX_PROTO2 = 0; SYNTAX_PROTO3 = 1; }
      message Option { string name = 1; Any value = 2; }
      message EnumValue { string name = 1; int32 number = 2; repeated Option options = 3; }
      message Enum {
        string name = 1; repeated EnumValue enumvalue = 2; repeated Option options = 3;
        SourceContext source_context = 4; Syntax syntax = 5;
      }
      message Type {
        string name = 1; repeated Field fields = 2; repeated string oneofs = 3; repeated Option options = 4;
        SourceContext source_context = 5; Syntax syntax = 6;
      }
      message Field {
        enum Kind { ${numbered('TYPE', 'UNKNOWN DOUBLE FLOAT INT64 UINT64 INT32 FIXED64 FIXED32 BOOL STRING GROUP MESSAGE BYTES UINT32 ENUM SFIXED32 SFIXED64 SINT32 SINT64')} }
        enum Cardinality { ${numbered('CARDINALITY', 'UNKNOWN OPTIONAL REQUIRED REPEATED')} }
        Kind kind = 1; Cardinality cardinality = 2; int32 number = 3; string name = 4; string type_url = 6;
        int32 oneof_index = 7; bool packed = 8; repeated Option options = 9; string json_name = 10;
        string default_value = 11;
      }`,
    'google/protobuf/api.proto': `
      import "google/protobuf/type.proto";
      message Mixin { string name = 1; string root = 2; }
      message Api {
        string name = 1; repeated Method methods = 2; repeated Option options = 3; string version = 4;
        SourceContext source_context = 5; repeated Mixin mixins = 6; Syntax syntax = 7;
      }
      message Method {
        string name = 1; string request_type_url = 2; bool request_streaming = 3; string response_type_url = 4;
        bool response_streaming = 5; repeated Option options = 6; Syntax syntax = 7;
      }`,
    'google/type/date.proto': 'message Date { int32 year = 1; int32 month = 2; int32 day = 3; }',
    'google/type/timeofday.proto':
      'message TimeOfDay { int32 hours = 1; int32 minutes = 2; int32 seconds = 3; int32 nanos = 4; }',
    'google/type/latlng.proto': 'message LatLng { double latitude = 1; double longitude = 2; }',
    'google/type/money.proto': 'message Money { string currency_code = 1; int64 units = 2; int32 nanos = 3; }',
  }),
);

function numbered(prefix: string, names: string): string {
  return names
    .split(' ')
    .map((name, i) => `${prefix}_${name} = ${i};`)
    .join(' ');
}

export function builtInText(path: string): string | undefined {
  const body = BODIES.get(path);
  return body && `syntax = "proto3";\npackage ${path.split('/', 2).join('.')};\n${body}\n`;
}

/** The file of protoc's own that declares a type. */
export function fileDeclaring(fullName: string): string | undefined {
  const [, name] = /^google\.protobuf\.(\w+)/.exec(fullName) ?? [];
  const declaration = new RegExp(`^\\s*(message|enum) ${name} `, 'm');
  return name && [...BODIES].find(([path, body]) => path.includes('/protobuf/') && declaration.test(body))?.[0];
}

/** Files that are imported for their options, and so are seldom missed. */
export function holdsOnlyOptions(path: string): boolean {
  return /^(google\/(api|protobuf)\/|confluent\/meta|scalapb\/|protoc-gen-|nanopb)|(^|\/)(gogo|validate)\.proto$/.test(
    path,
  );
}

/** The messages that are one logical type in Avro. */
export const TIMES: ReadonlyMap<string, Record<string, string>> = new Map([
  // In nanoseconds, a long would not reach the years 1 to 9999.
  ['google.protobuf.Timestamp', { type: 'long', logicalType: 'timestamp-micros' }],
  ['google.type.Date', { type: 'int', logicalType: 'date' }],
  ['google.type.TimeOfDay', { type: 'long', logicalType: 'time-micros' }],
]);

const NANOS = { range: { min: 0, max: 1_000_000_000 } };
const FEW = { length: { min: 0, max: 4 } };

/** By a field's full name. Where two fields must have one sign, neither is negative. */
export const FIELD_ANNOTATIONS: ReadonlyMap<string, Plain> = new Map<string, Plain>([
  [
    'google.protobuf.Duration.seconds',
    { range: { min: 0, max: 315_576_000_000 }, distribution: { type: 'exponential', mean: 600 } },
  ],
  ['google.protobuf.Duration.nanos', NANOS],
  // A packed `Empty` has no bytes, and every reader knows it.
  ['google.protobuf.Any.type_url', { options: ['type.googleapis.com/google.protobuf.Empty'] }],
  ['google.protobuf.Any.value', { length: 0 }],
  ['google.protobuf.FieldMask.paths', { ...FEW, items: { regex: '[a-z]{3,10}' } }],
  ['google.protobuf.Struct.fields', FEW],
  ['google.protobuf.ListValue.values', FEW],
  ['google.type.LatLng.latitude', { range: { min: -90, max: 90 } }],
  ['google.type.LatLng.longitude', { range: { min: -180, max: 180 } }],
  ['google.type.Money.currency_code', { options: ['USD', 'EUR', 'GBP'] }],
  ['google.type.Money.units', { range: { min: 0 } }],
  ['google.type.Money.nanos', NANOS],
]);
