import { type DefinitionDialect, DIALECT_TITLES } from '../../formats/sql/dialects.ts';
import type { ExportOptions, ExportTarget } from '../export-target.ts';
import type { Language } from '../language.ts';

function target(dialect: DefinitionDialect, ...more: (keyof ExportOptions)[]): ExportTarget {
  return {
    title: DIALECT_TITLES[dialect],
    ending: '.sql',
    options: ['ifNotExists', ...more],
    async load() {
      const { writeSql } = await import('./write-definitions.ts');
      return ({ tables }, options) => writeSql(tables, dialect, options);
    },
  };
}

export const sql: Language<'sql'> = {
  name: 'sql',
  title: 'SQL',
  matches: ({ code }) => /(?:^|;)[ \t]*create\s+(\w+\s+){0,3}table\b/im.test(code),
  resembles: ({ code, text }) =>
    /^-- (PostgreSQL database|MySQL|MariaDB) dump/m.test(text) ||
    /\bcreate\s+(\w+\s+){0,3}table\b|^\s*(insert\s+into|alter\s+table|select|create\s+(view|index|type))\s/i.test(code),
  load: async () => (await import('./read-sql.ts')).readSql,
  exports: {
    postgres: target('postgres'),
    mysql: target('mysql'),
    sqlite: target('sqlite'),
    redshift: target('redshift', 'sortKeys'),
  },
};
