import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isNeonMap, NeonError, type NeonMap, type NeonValue, parseNeon } from '../../neon.js';
import { formatPhpVersion, PHP_VERSIONS } from '../../php-version.js';
import { UsageError } from '../../usage-error.js';
import { projectPath } from '../../paths.js';
import { parseLevel } from './level.js';
import type { PeerConfig } from './peer-config.js';
import { readTextFile } from '../../text-file.js';

/** In the order in which PHPStan looks. */
export const PHPSTAN_FILES = [
  '.phpstan.neon',
  'phpstan.neon',
  '.phpstan.neon.dist',
  'phpstan.neon.dist',
  '.phpstan.dist.neon',
  'phpstan.dist.neon',
];

interface Layer {
  readonly file: string;
  readonly parameters: NeonMap;
}

export function readPhpstanConfig(root: string, file: string): PeerConfig {
  const notes: string[] = [];
  const baselines: string[] = [];
  const seen = new Set<string>();

  const locate = (from: string, written: string): string[] => {
    const path = written
      .replace(/^%currentWorkingDirectory%/, () => root)
      .replace(/^%rootDir%/, () => `${root}/vendor/phpstan/phpstan`);
    if (!/%[\w.]+%|^phar:/.test(path)) return [projectPath(root, dirname(from), path)];
    notes.push(`Left out ${written}, which only PHPStan can resolve.`);
    return [];
  };

  /** Included files come first, since the including file overrides them. */
  const layersOf = (name: string): Layer[] => {
    seen.add(name);
    const { includes, parameters } = readNeon(root, name);
    const included = strings(includes)
      .flatMap((path) => locate(name, path))
      .flatMap((path) => {
        if (seen.has(path)) return [];
        if (/baseline/i.test(path)) baselines.push(path);
        else if (/(^|\/)vendor\//.test(path) || path.endsWith('.php') || !existsSync(resolve(root, path)))
          notes.push(`Did not read ${path}.`);
        else return layersOf(path);
        return [];
      });
    return [...included, { file: name, parameters: isNeonMap(parameters) ? parameters : {} }];
  };

  const layers = layersOf(file);
  const last = (key: string): NeonValue | undefined =>
    layers.findLast((layer) => key in layer.parameters)?.parameters[key];
  const paths = (...keys: string[]): string[] =>
    layers.flatMap((layer) =>
      keys
        .flatMap((key) => strings(layer.parameters[key]))
        .map((path) => path.replace(/\s*\(\?\)$/, ''))
        .flatMap((path) => (path.startsWith('*') ? [path] : locate(layer.file, path))),
    );

  if (layers.some(({ parameters }) => parameters.ignoreErrors)) {
    notes.push('ignoreErrors was not taken over: a baseline or "overrides" can hide those findings.');
  }
  const extensions = layers.flatMap(({ parameters }) => strings(parameters.fileExtensions));
  const config = {
    paths: paths('paths'),
    excludes: paths('excludePaths', 'excludes_analyse').map(fnmatchToGlob),
    scan: paths('scanDirectories', 'scanFiles', 'bootstrapFiles'),
    extensions: extensions.length > 0 ? ['php', ...extensions] : undefined,
    level: levelOf(last('level')),
    phpVersion: versionOf(last('phpVersion')),
    stubs: paths('stubFiles'),
  };
  return { file, config, baselines, notes };
}

function readNeon(root: string, file: string): NeonMap {
  try {
    const document = parseNeon(readTextFile(resolve(root, file), file));
    return isNeonMap(document) ? document : {};
  } catch (error) {
    throw error instanceof NeonError ? new UsageError(`${file}:${error.line}: ${error.message}`) : error;
  }
}

/** The strings of a list, or of the lists in a map such as `{analyse: [...], analyseAndScan: [...]}`. */
function strings(value: NeonValue | undefined): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(strings);
  if (!isNeonMap(value)) return [];
  return 'entity' in value ? strings(value.entity) : Object.values(value).flatMap(strings);
}

/** In PHPStan's patterns, `*` crosses folders. */
function fnmatchToGlob(pattern: string): string {
  return pattern.replace(/(?<=^|\/)\*(?=\/|$)/g, '**').replace(/(?<=^|(?<!\*)\/)\*(?=[^*/]+$)/, '**/*');
}

function levelOf(value: NeonValue | undefined): string | number | undefined {
  const level = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  return (typeof level === 'string' || typeof level === 'number') && parseLevel(level) ? level : undefined;
}

function versionOf(value: NeonValue | undefined): string | undefined {
  const id = Number(isNeonMap(value) ? value.min : value);
  const version = PHP_VERSIONS.find((known) => known === id - (id % 100));
  return version === undefined ? undefined : formatPhpVersion(version);
}
