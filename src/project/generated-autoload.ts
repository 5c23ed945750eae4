/** Reads the PHP that Composer generates, and the files that it loads eagerly, as text. Nothing is executed. */
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Autoload, PrefixMapping } from './composer.js';

const ENTRY = /^\s*(?:'([^']*)'\s*=>)?(.*\$(?:vendorDir|baseDir) \..*)$/gm;
const LOCATION = /\$(vendorDir|baseDir) \. '([^']*)'/g;
const RELATIVE_INCLUDE =
  /\b(?:require|include)(?:_once)?[\s(]*(?:(__DIR__|dirname\(\s*__(?:FILE|DIR)__\s*\))\s*\.\s*)?['"]([^'"$\n]+)['"][\s)]*;/g;

export interface GeneratedEntry {
  readonly key: string;
  readonly path: string;
}

/** The rows of vendor/composer/autoload_TABLE.php; undefined if it is missing. */
export function readGeneratedTable(
  root: string,
  vendorFolder: string,
  table: 'psr4' | 'namespaces' | 'classmap' | 'files',
): GeneratedEntry[] | undefined {
  const text = readText(root, `${vendorFolder}/composer/autoload_${table}.php`);
  if (text === undefined) return undefined;
  const baseFolder = /\$baseDir = \$vendorDir;/.test(text) ? vendorFolder : '.';
  return [...text.matchAll(ENTRY)].flatMap(([, key = '', value = '']) =>
    [...value.matchAll(LOCATION)].map(([, variable, path = '']) => ({
      key: key.replaceAll('\\\\', '\\'),
      path: posix.join(variable === 'vendorDir' ? vendorFolder : baseFolder, path, '.'),
    })),
  );
}

/** For an installation with no installed.json. The class map is left out: it is large, and read on first use. */
export function readGeneratedAutoload(root: string, vendorFolder: string): Autoload {
  const mappings = (table: 'psr4' | 'namespaces'): PrefixMapping[] =>
    (readGeneratedTable(root, vendorFolder, table) ?? []).map(({ key, path }) => ({ prefix: key, folder: path }));
  return {
    psr4: mappings('psr4'),
    psr0: mappings('namespaces'),
    classmap: [],
    files: (readGeneratedTable(root, vendorFolder, 'files') ?? []).map(({ path }) => path),
  };
}

/** Those of the files that exist, and all that they include by a fixed path: many a `files` entry does nothing else. */
export function withIncludedFiles(root: string, files: readonly string[]): string[] {
  const queue = new Set(files);
  const found: string[] = [];
  for (const file of queue) {
    const text = readText(root, file);
    if (text === undefined) continue;
    found.push(file);
    for (const [, base = '', path = ''] of text.matchAll(RELATIVE_INCLUDE)) {
      const isInParent = base.startsWith('dirname') && base.includes('__DIR__');
      queue.add(posix.join(posix.dirname(file), isInParent ? '..' : '.', path));
    }
  }
  return found;
}

function readText(root: string, path: string): string | undefined {
  try {
    return readFileSync(resolve(root, path), 'utf8');
  } catch {
    return undefined;
  }
}
