import { readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../usage-error.js';
import { hashOf } from './hash.js';

export interface PluginModule {
  /** As the user wrote it. */
  readonly specifier: string;
  readonly file: string;
  /** Changes when the module does, or anything that it imports. */
  readonly fingerprint: string;
}

const IMPORT = /\b(?:from|import|require|URL)\s*\(?\s*['"]([^'"\n]+)['"]/g;
const EXPORT_CONDITIONS = ['.', 'node', 'import', 'default'];

/** Node never reloads a module, so old code would go on running under a new fingerprint, and spoil the cache. */
const firstFingerprints = new Map<string, string>();

/** Finds a plugin without running it. */
export function findPluginModule(root: string, specifier: string): PluginModule {
  const file = asFile(resolve(root, specifier)) ?? resolveImport(join(root, 'package.json'), specifier);
  if (file === undefined) {
    throw new UsageError(`Cannot find the plugin ${specifier}: it is neither a file nor an installed npm package.`);
  }
  const fingerprint = fingerprintOf(file);
  if ((firstFingerprints.get(file) ?? fingerprint) !== fingerprint) {
    throw new UsageError(`The plugin ${specifier} has changed since it was loaded. Start phpcheck again.`);
  }
  firstFingerprints.set(file, fingerprint);
  return { specifier, file, fingerprint };
}

/** Follows the imports that have a fixed path. Of another package, it takes the manifest, which has the version. */
function fingerprintOf(entry: string): string {
  const files = new Set([entry]);
  const hashes: string[] = [];
  for (const file of files) {
    const text = readFileSync(file, 'latin1');
    hashes.push(hashOf(text));
    for (const [, specifier = ''] of text.matchAll(IMPORT)) {
      const imported = specifier.startsWith('.') ? resolveImport(file, specifier) : findManifest(file, specifier);
      if (imported !== undefined) files.add(imported);
    }
  }
  return hashOf(hashes.join());
}

function resolveImport(importer: string, specifier: string): string | undefined {
  try {
    return asFile(createRequire(importer).resolve(specifier));
  } catch {
    // `require` cannot see a package that exports itself only for `import`.
    const manifest = findManifest(importer, specifier);
    if (manifest === undefined) return undefined;
    const { exports } = JSON.parse(readFileSync(manifest, 'utf8')) as { exports?: unknown };
    const subpath = specifier.slice(packageNameOf(specifier).length);
    const target = exportTarget(subpath ? (exports as Record<string, unknown> | undefined)?.[`.${subpath}`] : exports);
    return target === undefined ? undefined : asFile(join(dirname(manifest), target));
  }
}

function exportTarget(exports: unknown): string | undefined {
  if (typeof exports === 'string') return exports;
  if (typeof exports !== 'object' || exports === null) return undefined;
  const offered = Object.entries(exports).filter(([condition]) => EXPORT_CONDITIONS.includes(condition));
  return offered.map(([, target]) => exportTarget(target)).find((target) => target !== undefined);
}

function findManifest(importer: string, specifier: string): string | undefined {
  const folders = createRequire(importer).resolve.paths(specifier) ?? [];
  return folders.map((folder) => asFile(join(folder, packageNameOf(specifier), 'package.json'))).find(Boolean);
}

function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

function asFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}
