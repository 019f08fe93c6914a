import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { onPath } from '../scripts/test-tools.mjs';
import { allEntries, asMarkdown } from '../src/core/assist/reference.ts';
import { inMiB, LIMITS } from '../src/core/base/limits.ts';
import { TEXT_KINDS } from '../src/core/convert/languages.ts';
import { problems } from './support/generate.ts';
import { ARG, arg, folderWith } from './support/machine.ts';

const read = (path) => readFileSync(path, 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocksIn = (pages, language) =>
  pages.flatMap((page) =>
    Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms')), ([, code]) => [page, code]),
  );
// The registry's own test runs the examples of the reference.
const WRITTEN = PAGES.filter((page) => page !== 'docs/annotations.md');

// `npx vitest run -u` rewrites the two pages that are made from the code.
test('the annotation reference is current', async () => {
  const sections = ['Annotation', 'Function', 'Logical type', 'Constraint'].map((group) => {
    const entries = allEntries().filter((entry) => entry.group === group);
    return `## ${group}s\n\n${entries.map((entry) => `### ${entry.name}\n\n${asMarkdown(entry)}\n`).join('\n')}`;
  });
  const head =
    '# Annotations and logical types\n\nMade from the registry. The rules that hold for all of them are in [Writing a schema](schemas.md).\n';
  await expect([head, ...sections].join('\n')).toMatchFileSnapshot('../docs/annotations.md');
});

test('the table of inputs has every language, and no other', () => {
  const listed = Array.from(read('docs/importing.md').matchAll(/^\|[^|]+\| `(\w[\w-]*)` \|/gm), ([, name]) => name);
  expect(listed.sort()).toEqual([...TEXT_KINDS].sort());
});

test("the command line's flags are current", async () => {
  const helps = [
    '',
    'tables',
    'produce',
    'check',
    'compat',
    'validate',
    'dataset',
    'import',
    'export',
    'read',
    'fingerprint',
  ].map((name) => {
    return `## ${`arg ${name}`.trim()}\n\n\`\`\`text\n${arg([name, '--help'].filter(Boolean)).stdout}\`\`\`\n`;
  });
  await expect(
    [
      "# Flags\n\nMade from each command's `--help`. See [The command line](command-line.md) for how they work together.\n",
      ...helps,
    ].join('\n'),
  ).toMatchFileSnapshot('../docs/flags.md');
});

test('the limits are current', () => {
  const sizes = [LIMITS.textBytes, LIMITS.recordBytes, LIMITS.dataBytes, LIMITS.inMemoryExportBytes].map(inMiB);
  for (const text of [...sizes, `${LIMITS.nesting} levels`, `${LIMITS.storedPoolValues.toLocaleString('en')} values`])
    expect(read('docs/formats.md')).toContain(`| ${text} |`);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = Array.from(read(page).matchAll(/\]\((?!http)([^)#]+)/g), ([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

describe('examples', () => {
  const [[, order]] = blocksIn(['docs/schemas.md'], 'json');

  /** A folder with the package as it is once installed. */
  function installed(files) {
    const cwd = folderWith({ 'order.avsc': order, ...files });
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(resolve('.'), join(cwd, 'node_modules/avro-playground'));
    symlinkSync(ARG, join(cwd, 'arg'));
    return {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      shell: 'bash',
      env: { ...process.env, PATH: cwd + delimiter + process.env.PATH },
    };
  }

  test.each(blocksIn(WRITTEN, 'json'))('a schema in %s is clean', async (_, schema) =>
    expect(await problems(schema)).toEqual([]),
  );

  test.each(blocksIn(WRITTEN, 'js'))('a program in %s prints what its comments say', (_, code) => {
    const promised = Array.from(code.matchAll(/console\.log.*\/\/ (.*)/g), ([, text]) => `${text}\n`).join('');
    expect(execSync('node example.mjs', installed({ 'example.mjs': code }))).toBe(promised);
  });

  // Those for Kafka need a broker, and run with its tests.
  const scripts = blocksIn(WRITTEN, 'sh').filter(([, code]) => /\barg /.test(code) && !/npm |arg produce/.test(code));
  test.for(scripts)('a script in %s runs', ([, code], { skip }) => {
    skip(code.includes('parallel') && !onPath('parallel'));
    expect(execSync(`set -eo pipefail\n${code}\necho done`, installed())).toMatch(/done\n$/);
  });
});
