import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromHash, toHash } from '../../src/app/share/link.ts';
import { fromStored } from '../../src/app/share/stored.ts';
import { newWorkspace } from '../../src/app/workspace/workspace.ts';

/** What the fixtures of version 1 hold. They are never rewritten: people have links and drafts like them. */
const VERSION_1 = {
  schema: '// año\n{"type": "record", "name": "Kept", "fields": [{"name": "site", "type": "string"}]}',
  schemaName: 'kept.avsc',
  files: [
    {
      name: 'x.json',
      content: '{"fields": [{"name": "site", "arg.properties": {"options": ["${SITE}"]}}]}',
      isExtension: true,
    },
    { name: 'raw.bin', content: Uint8Array.of(0, 255) },
  ],
  seed: 'moon',
  count: 12,
  now: '2026-03-15T12:00:00Z',
  type: 'Kept',
  variables: [['SITE', 'north']],
  malformedRate: 0.25,
  notInformed: true,
  notInformedRate: 0,
  target: 'telefonica',
};
const link = readFileSync('test/fixtures/stored/link-v1.txt', 'utf8').trim();

test('a link and a draft of version 1 open whole', async () => {
  expect(await fromHash(link)).toEqual(VERSION_1);
  const { workspace, version } = JSON.parse(readFileSync('test/fixtures/stored/draft-v1.json', 'utf8'));
  expect(fromStored(workspace, version)).toEqual(VERSION_1);
});

test('any workspace comes back from its link', () => {
  const text = fc.string({ unit: 'binary' });
  const workspaces = fc
    .record({
      schema: text,
      seed: text,
      count: fc.maxSafeNat(),
      files: fc.array(fc.record({ name: text, content: fc.oneof(text, fc.uint8Array()) })),
      variables: fc.array(fc.tuple(text, text)),
      malformedRate: fc.double({ min: 0, max: 1, noNaN: true }),
    })
    .map(newWorkspace);
  const roundTrips = async (workspace) => void expect(await fromHash(await toHash(workspace))).toEqual(workspace);
  return fc.assert(fc.asyncProperty(workspaces, roundTrips), { seed: 1, numRuns: 100 });
});

test.each([
  ['#schema=%22int%22&seed=a%26b&count=5', { schema: '"int"', seed: 'a&b', count: 5 }],
  ['#schema={"regex":%20"a+&b"}', { schema: '{"regex": "a+&b"}' }],
  [`#${new URLSearchParams({ count: '1', schema: '{"regex": "a+ b"}' })}`, { schema: '{"regex": "a+ b"}', count: 1 }],
  ['#example=ranges&seed=9', { schemaName: 'ranges.avsc', seed: '9' }],
])('the written link %s', async (hash, expected) => expect(await fromHash(hash)).toMatchObject(expected));

test('a link that is cut anywhere, or has a character changed, is damaged', async () => {
  for (let end = 4; end < link.length; end += 7)
    await expect(fromHash(link.slice(0, end))).rejects.toThrow('damaged or was cut');
  await expect(fromHash(link.slice(0, 60) + (link[60] === 'A' ? 'B' : 'A') + link.slice(61))).rejects.toThrow(
    'damaged',
  );
});

test.each([
  ['#v2=anything', /newer version/],
  ['#schema=%E0%A4', /damaged/],
  ['#example=gone', /no example called "gone"/],
  ['#schema=1&count=-1', /count/],
  [`#v1=${deflateSync('{"schema": 5}').toString('base64url')}`, /damaged/],
  [`#v1=${deflateSync(Buffer.alloc(200 * 2 ** 20)).toString('base64url')}`, /limit of 16 MiB/],
])('bad link %# says why', (hash, message) => expect(fromHash(hash)).rejects.toThrow(message));
