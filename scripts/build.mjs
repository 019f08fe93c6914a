// Builds dist/: the page (site), the commands and the library (node), and the library's types.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'vite';

const { dependencies, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const parts = process.argv.length > 2 ? process.argv.slice(2) : ['node', 'types', 'site'];

if (parts.includes('node')) {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    // Small packages are bundled, since each file that Node opens slows the start. The large ones load lazily.
    ssr: { noExternal: true, external: Object.keys(dependencies), resolve: { mainFields: ['module', 'main'] } },
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist/node',
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        input: ['src/core/index.ts', 'src/cli/arg.ts', 'src/cli/helper-thread.ts', 'src/cli/serve.ts'],
      },
    },
  });
  for (const file of Object.values(bin)) chmodSync(file, 0o755);
}

if (parts.includes('types')) {
  rmSync('dist/types', { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'src/core'], { stdio: 'inherit' });
}

if (parts.includes('site')) await build({ logLevel: 'warn' });
