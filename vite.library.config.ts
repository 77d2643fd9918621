import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'vite';

// SvelteKit's build cannot bundle worker threads, so this one builds each `NAME.worker.ts`.
const workers = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.worker.ts'))
  .map((path) => [basename(path, '.ts'), `src/${path}`]);

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/lib/index.ts', ...Object.fromEntries(workers) }
    }
  }
});
