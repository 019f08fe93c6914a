import { expect, test } from 'vitest';
import { identify, importableKind } from '../../../src/core/convert/recognise.ts';

test.each([
  ['idl', 'protocol P { /** Sent when we create a table for a guest */ record Booking { long id; } }'],
  ['idl', '// create table t (a int);\nenum E { A }'],
  ['idl', '@doc("x; create table t") record R { string message; }'],
  ['idl', '/* message M { */ fixed F(4);'],
  ['idl', '@namespace("n")\nprotocol `P` {}'],
  ['protobuf', 'syntax = "proto3";\nimport "a.proto";\nenum E { A = 0; }'],
  ['protobuf', 'enum E { A = 0; }\nmessage M { optional E e = 1; }'],
  ['sql', '-- record R { int a; }\nCREATE TABLE t (a int);'],
  ['sql', "# the user's protocol P {\nCREATE TABLE `t` (a text DEFAULT 'enum E {');"],
  ['sql', 'SET x = 1; create or replace temporary table t (a int)'],
  ['schema', '/* create table */ {"type": "enum", "name": "E", "symbols": ["A"], "doc": "create table"}'],
  ['schema', '["shop.Order", "shop.Refund"]'],
  ['schema', 'Here it is: {"type": "record", "name": "R", "fields": []}'],
  ['protocol', '{"protocol": "P", "types": ['],
  ['json-schema', '{"$schema": "http://json-schema.org/draft-07/schema#", "title": "A"}'],
  ['json-schema', '{"type": "object", "properties": {"fields": {"type": "string"}}}'],
  ['json-schema', '{"type": "array", "items": {"$ref": "#/$defs/a"}}'],
  ['json-schema', '{"definitions": {"A": {"type": "string"}}}'],
  ['json-schema', '{"openapi": "3.1.0", "info": {}, "paths": {}}'],
  ['json-schema', '# ours\nopenapi: 3.1.0\ninfo:\n  title: create table'],
  ['schema', '{"$schema": "http://json-schema.org/schema", "type": "record", "name": "R", "fields": []}'],
  ['registry', '{"id": 1, "schema": {"type": "string"}}'],
  ['registry', '[{"subject": "a", "schema": "\\"int\\""}]'],
  ['connector', '{"connector.class": "DatagenSource", "quickstart": "USERS"}'],
  ['connector', '# a comment\nschema.string={"type": "record", "name": "R", "fields": []}'],
  ['typescript', 'enum Role { Admin }\ninterface User { role: Role }'],
  ['typescript', "import { a } from './a';\nconst sql = `create table t (a int)`;"],
  ['samples', '{"id": 1, "schema": "public", "table": "create table"}'],
  ['samples', '{"type": "Feature", "properties": {"name": "x"}}'],
  ['samples', '[{"name": "Rex", "type": "DOG"}]'],
  ['samples', '{"type": "object", "id": 1}\n{"type": "object", "id": 2}'],
])('%s: %j', (kind, text) => expect(identify(text).kind).toBe(kind));

test.each([
  ['Spark', '{"type": "struct", "fields": [{"name": "a", "type": "long", "nullable": true, "metadata": {}}]}'],
  ['BigQuery', '[{"name": "a", "type": "STRING", "mode": "NULLABLE"}, {"name": "b", "type": "INT64"}]'],
  ['BigQuery', '{"schema": {"fields": [{"name": "a", "type": "INTEGER"}]}}'],
  ['Kafka Connect', '{"schema": {"type": "struct", "fields": [{"field": "a", "type": "int32"}]}, "payload": {}}'],
  ['error from', '{"error_code": 40401, "message": "Subject \'a\' not found."}'],
  ['Thrift', 'enum E { A }\nstruct S {\n 1: required E e\n}'],
  ['GraphQL', 'enum Role { ADMIN }\ntype User implements Node {\n id: ID!\n}'],
  ['XSD', '<?xml version="1.0"?>\n<!-- ours -->\n<xs:schema xmlns:xs="x"/>'],
  ['XML', '<order id="1"/>'],
  ['YAML', '---\ntype: record\nname: R\n'],
  ['Parquet', 'PAR1\x15\x04\x15'],
  ['ORC', 'ORC\x0a\x06\x00'],
  ['zip', 'PK\x03\x04\x14\x00'],
])('%s is named, and not taken for a language that is read: %j', (title, text) =>
  expect(identify(text)).toEqual({ unread: expect.stringContaining(title) }),
);

test.each([
  '{"type": "recrod", "name": "R", "feilds": [{"name": "a", "type": "int"}], "owner": "us"}',
  '{"Type": "record", "Name": "R", "Fields": [{"Name": "a", "Type": "int"}]}',
  '{"type": "enum", "name": "E", "symbol": ["A"]}',
  '{"type": "strng"}',
  '["null", "Money"]',
  '{"name": "a", "type": "Money"}',
  '{"type": "int",, }',
])('a schema with a slip is not offered as data: %s', (text) => expect(importableKind(text)).toBeUndefined());
