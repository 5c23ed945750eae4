// Bundles the entry points: loading hundreds of small modules would dominate a short run.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { cli: 'src/cli/main.ts', worker: 'src/run/worker.ts', index: 'src/index.ts' },
  outdir: 'dist',
  bundle: true,
  // Plugins import dist/index.js, and must see the same interned types as the analyser.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});
