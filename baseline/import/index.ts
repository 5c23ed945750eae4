import { existsSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { UsageError } from '../../src/usage-error.js';
import { readTextFile } from '../../src/text-file.js';
import type { Locate, PeerEntry } from './peer-entry.js';

export { translate, type Translation } from './translate.js';

const USUAL_NAMES = [
  'phpstan-baseline.neon',
  'phpstan-baseline.php',
  'psalm-baseline.xml',
  'analysis-baseline.toml',
  'mago-baseline.toml',
];

/** The peers' baselines that lie in `root` under their usual names. */
export function findPeerBaselines(root: string): string[] {
  const found = USUAL_NAMES.map((name) => resolve(root, name)).filter((path) => existsSync(path));
  if (found.length > 0) return found;
  throw new UsageError(`Name the baseline to import: ${root} has none of ${USUAL_NAMES.join(', ')}.`);
}

/** The file's extension says whose it is. Throws a UsageError if it cannot be read. */
export async function readPeerBaseline(path: string, root: string, warn: (note: string) => void): Promise<PeerEntry[]> {
  // These paths start at the peer's own config, which lies in the root or beside its baseline.
  const locate: Locate = (written) => {
    const file = written.replaceAll('\\', '/');
    return existsSync(resolve(root, file)) ? resolve(root, file) : resolve(dirname(path), file);
  };
  switch (extname(path.replace(/\.dist$/, '')).toLowerCase()) {
    case '.neon':
    case '.php':
      return (await import('./phpstan.js')).readPhpstan(path, root, warn);
    case '.xml':
      return (await import('./psalm.js')).readPsalm(readTextFile(path), path, locate);
    case '.toml':
      return (await import('./mago.js')).readMago(readTextFile(path), path, locate);
    default:
      throw new UsageError(`Cannot import ${path}: expected PHPStan's .neon or .php, Psalm's .xml or Mago's .toml.`);
  }
}
