import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy, offline } from './scripts/site-plugins.ts';

export default defineConfig({
  // Relative addresses, so that the site works from any folder of any host.
  base: './',
  plugins: [react(), contentSecurityPolicy(), offline()],
  worker: { format: 'es' },
  // The dev server cannot see into workers, and would reload the page when it met their packages.
  optimizeDeps: { entries: ['index.html', 'src/worker/*.worker.ts'], exclude: ['@bokuweb/zstd-wasm'] },
  build: {
    outDir: 'dist/site',
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    license: { fileName: 'licenses.md' },
  },
});
