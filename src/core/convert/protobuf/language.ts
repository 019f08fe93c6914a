import type { Language } from '../language.ts';

export const protobuf: Language<'protobuf'> = {
  name: 'protobuf',
  hasImports: true,
  title: 'Protobuf',
  matches: ({ code }) =>
    /(?:^|[;}])[ \t]*(?:(?:syntax|edition)\s*=\s*""\s*;|message\s+\w+\s*\{)/m.test(code) ||
    /^(?:package\s+[\w.]+\s*;\s*)?enum\s+\w+\s*\{\s*\w+\s*=\s*\d+\s*;/.test(code),
  ending: /\.proto$/i,
  load: async () => (await import('./read-protobuf.ts')).readProtobuf,
  exports: {
    protobuf: {
      title: 'Protobuf',
      ending: '.proto',
      load: async () => (await import('./write-protobuf.ts')).writeProtobuf,
    },
  },
};
