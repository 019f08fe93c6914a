import { get, getString } from '../../base/text/json.ts';
import type { Language } from '../language.ts';

const OPENING =
  /^\s*(?:(?:protocol|record|error)\s+[^\s{(]+\s*\{|namespace\s+[^\s;]+\s*;|schema\s+[^\s{=:][^;]*;|import\s+(?:idl|protocol|schema)\s*")/;

export const idl: Language<'idl'> = {
  name: 'idl',
  hasImports: true,
  title: 'Avro IDL',
  matches: ({ code }) => OPENING.test(code) || (/^\s*@/.test(code) && /\bprotocol\s+[^\s{(]+\s*\{/.test(code)),
  resembles: ({ code }) =>
    /\b(protocol|record|enum|error)\s+[\p{L}\d_.]+\s*\{|\bfixed\s+[\p{L}\d_.]+\s*\(|^[ \t]*(namespace|schema|import)\s.*;/mu.test(
      code,
    ),
  load: async () => (await import('./read-idl.ts')).readIdl,
  exports: {
    idl: { title: 'Avro IDL', ending: '.avdl', load: async () => (await import('./write-idl.ts')).writeIdl },
  },
};

export const protocol: Language<'protocol'> = {
  name: 'protocol',
  title: 'an Avro protocol',
  matches: ({ json, isSequence }) =>
    !isSequence &&
    Boolean(getString(json, 'protocol')) &&
    (get(json, 'types')?.kind === 'array' || get(json, 'messages')?.kind === 'object'),
  resembles: ({ text, isJson, json }) => isJson && !json && /"protocol"\s*:/.test(text) && /"types"\s*:/.test(text),
  load: async () => (await import('./read-protocol.ts')).readProtocol,
};
