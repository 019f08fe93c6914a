import type { Language } from '../language.ts';

const OPENING =
  /^(?:(?:import|export|declare|interface|type|enum|const|let|class|abstract|namespace|function)\s|@\w|"")/;
const SIGNS = [
  /@Record\(/,
  /(?:^|[;}])[ \t]*(?:export|declare)\s+(?:\w+\s+){0,2}(?:interface|type|class|enum|const|namespace|module|global)\s+[\p{L}_$"{]/mu,
  /^[ \t]*(?:import\s.*|export\s.*|\}\s*)\bfrom\s*""/m,
  /^[ \t]*type\s+[\p{L}\d_$]+(?:<.*>)?\s*=/mu,
  /(?:^|\))[ \t]*(?:interface|class)\s+[\p{L}_$][^;{(\n]*\s*\{[^}]{0,2000}?[\p{L}\d"\]][?!]?\s*:/mu,
  /^[ \t]*(?:const\s+)?enum\s+\w+\s*\{\s*\w+\s*=\s*(?:""|\d+\s*[,}])/m,
];
/** GraphQL has interfaces too. */
const GRAPHQL = /^[ \t]*(?:extend\s+)?(?:type|input)\s+\w+\s*(?:\{|implements\s|@)/m;

export const typescript: Language<'typescript'> = {
  name: 'typescript',
  hasImports: true,
  title: 'TypeScript',
  matches: ({ code }) => OPENING.test(code) && SIGNS.some((sign) => sign.test(code)) && !GRAPHQL.test(code),
  resembles: ({ code }) => /^[ \t]*(?:export\s+)?(?:interface|class)\s+\w[^;{\n]*\{/m.test(code),
  ending: /\.[cm]?tsx?$/i,
  load: async () => (await import('./read-typescript.ts')).readTypeScript,
  exports: {
    typescript: {
      title: 'TypeScript',
      ending: '.ts',
      load: async () => (await import('./write/write-types.ts')).writeTypes,
    },
    decorators: {
      title: 'avro-decorators classes',
      ending: '.model.ts',
      load: async () => (await import('./write/write-decorators.ts')).writeDecorators,
    },
  },
};
