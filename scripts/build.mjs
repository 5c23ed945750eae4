// Bundles the entry points with their dependencies: loading hundreds of small modules would dominate a short run.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/** The cache is keyed by this, so that no other build's results are ever reused. */
function hashOfInputs() {
  const files = ['src', 'rules', 'stubs']
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name));
  const hash = createHash('sha1');
  for (const file of ['package.json', ...files.sort()]) hash.update(readFileSync(file));
  return hash.digest('hex');
}

function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  return [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version}\n\n${file ? readFileSync(join(folder, file), 'utf8') : license}`;
  });
}

const outdir = process.argv[2] ?? 'dist';
// Chunks are named by content, so old ones would pile up. The types that `tsc` wrote stay.
for (const name of existsSync(outdir) ? readdirSync(outdir) : []) {
  if (name.endsWith('.js')) rmSync(join(outdir, name));
}
const { metafile } = await build({
  entryPoints: { cli: 'src/cli/main.ts', worker: 'src/run/worker.ts', index: 'src/index.ts' },
  outdir,
  bundle: true,
  // Plugins import dist/index.js, and must see the same interned types as the analyser.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  define: { PHPCHECK_BUILD: JSON.stringify(hashOfInputs()) },
  metafile: true,
  logLevel: 'warning',
});
writeFileSync(join(outdir, 'LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)).join('\n\n'));
