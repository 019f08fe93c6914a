// What a real registry cannot easily be made to do. The replies follow Confluent's API reference.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { onPath } from '../../../scripts/test-tools.mjs';
import { Arguments } from '../../../src/cli/flags.ts';
import { RegistryClient } from '../../../src/cli/kafka/registry/client.ts';
import { fetchSchema } from '../../../src/cli/kafka/registry/fetch-schema.ts';
import { Properties } from '../../../src/cli/kafka/settings/properties.ts';
import { readRegistrySettings } from '../../../src/cli/kafka/settings/registry-settings.ts';
import { makeCertificates } from '../../support/kafka/certificates.mjs';
import { freePorts } from '../../support/kafka/server.mjs';
import { folderWith } from '../../support/machine.ts';

/** `answer` gives a request's status, body and headers. */
async function standIn(answer, tls?) {
  const requests = [];
  const listener = (request, response) => {
    requests.push(request);
    const [status, body, headers] = answer(request);
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  };
  const server = (tls ? createTlsServer(tls, listener) : createServer(listener)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return { url: `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`, requests };
}

function clientFor(url, more = 'basic.auth.user.info=me:s3cret') {
  const properties = new Properties('c', `schema.registry.url=${url}\n${more}`);
  return new RegistryClient(readRegistrySettings(new Arguments([], [], [0, 0]), properties, readFileSync));
}

test('credentials go to the first address that answers, and a subject stays one step of the path', async () => {
  const { url, requests } = await standIn(() => [200, { id: 5 }]);
  const [closed] = await freePorts(1);
  expect(await clientFor(`http://127.0.0.1:${closed},${url}/base$&/`).register('a/b?$&', '"int"')).toBe(5);
  expect(requests).toMatchObject([
    {
      method: 'POST',
      url: '/base$&/subjects/a%2Fb%3F%24%26/versions',
      headers: { authorization: `Basic ${btoa('me:s3cret')}` },
    },
  ]);
});

test('a registry that is busy with the same schema is asked again', async () => {
  const replies = [
    [500, { message: 'Timeout trying to lock' }],
    [409, { message: "An artifact with ID 's' already exists." }],
    [200, { id: 4 }],
  ];
  const { url } = await standIn(() => replies.shift());
  expect(await clientFor(url).register('s', '"int"')).toBe(4);
});

test('a redirect is followed on the same host, and never to another', async () => {
  const other = await standIn(() => [200, { id: 1 }]);
  const { url } = await standIn((request) =>
    request.url === '/moved'
      ? [200, { id: 2 }]
      : [307, '', { location: request.url.includes('near') ? '/moved' : `${other.url}/?s3cret` }],
  );
  expect(await clientFor(url).find('near', '"int"')).toMatchObject({ id: 2 });
  await expect(clientFor(url).find('far', '"int"')).rejects.toThrow(
    `redirects to ${other.url}, which is not followed.`,
  );
  expect(other.requests).toEqual([]);
});

test.each([
  [
    409,
    {
      error_code: 409,
      message: 'Schema being registered is incompatible; details: [READER_FIELD_MISSING_DEFAULT_VALUE]',
    },
    /incompatible with an earlier version.*READER_FIELD_MISSING/,
  ],
  [422, { error_code: 42201, message: 'Invalid schema' }, /\(HTTP 422\): Invalid schema$/],
  [500, { message: `Sent me:s3cret\nas ${btoa('me:s3cret')}` }, /Sent me:\*\*\* as \*\*\*$/],
  [401, 'Bad password s3cret', /\(HTTP 401\)\. Check its credentials, and what they allow\.$/],
  [404, { error_code: 404 }, /does not answer as a Schema Registry does/],
  [200, '<html>', /does not answer as a Schema Registry does/],
  [200, { id: '7' }, /no schema ID/],
])('the reply %i %j is an error', async (status, body, said) => {
  const { url } = await standIn(() => [status, body]);
  await expect(clientFor(url).register('s', '"int"')).rejects.toThrow(said);
});

test('a subject that is not there has no schema to fetch', async () => {
  const { url } = await standIn(() => [404, { error_code: 40401 }]);
  await expect(fetchSchema(clientFor(url), { topic: 't' })).rejects.toThrow(
    'The registry has no subject "t-value". Give a schema with -f',
  );
});

test.skipIf(!onPath('openssl'))('over TLS, with an authority and a client certificate of its own', async () => {
  const folder = folderWith();
  makeCertificates(folder);
  const [ca, pem] = ['ca.crt', 'server.pem'].map((name) => readFileSync(join(folder, name)));
  const { url } = await standIn(() => [200, { id: 3 }], { ca, key: pem, cert: pem, requestCert: true });
  const stores = `schema.registry.ssl.truststore.location=${folder}/ca.crt\nschema.registry.ssl.keystore.location=${folder}/client.pem`;
  expect(await clientFor(url, stores).register('s', '"int"')).toBe(3);
  await expect(clientFor(url).register('s', '"int"')).rejects.toThrow(
    /not trusted.*schema\.registry\.ssl\.truststore\.location/,
  );
});
