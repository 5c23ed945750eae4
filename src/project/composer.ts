import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { PhpVersion } from '../php-version.js';
import { messageOf, UsageError } from '../usage-error.js';
import { projectPath } from '../paths.js';
import { lowestAllowedVersion } from './version-constraint.js';

export interface PrefixMapping {
  readonly prefix: string;
  readonly folder: string;
}

/** Its paths are relative to the project root. */
export interface Autoload {
  readonly psr4: readonly PrefixMapping[];
  readonly psr0: readonly PrefixMapping[];
  /** Files and folders, in which `*` may stand for part of a name. */
  readonly classmap: readonly string[];
  readonly files: readonly string[];
}

export interface ComposerProject {
  /** `autoload` and `autoload-dev` together. */
  readonly autoload: Autoload;
  readonly vendorFolder: string;
  /** Names of the packages in `require` and `require-dev`, without PHP and its extensions. */
  readonly requiredPackages: readonly string[];
  /** The platform's version, else the lowest allowed. */
  readonly phpVersion: PhpVersion | undefined;
  readonly lowestPhpVersion: PhpVersion | undefined;
  readonly name: string | undefined;
}

export interface InstalledPackage {
  readonly name: string;
  readonly folder: string;
  readonly autoload: Autoload;
  /** The packages that it stands in for, as laravel/framework does for illuminate/support. */
  readonly replaces: readonly string[];
}

export const DEFAULT_VENDOR_FOLDER = 'vendor';

/** Undefined if there is no composer.json. */
export function readComposerProject(root: string): ComposerProject | undefined {
  const json = readJson(root, 'composer.json');
  if (json === undefined) return undefined;
  const manifest = asRecord(json);
  const config = asRecord(manifest.config);
  const required = asRecord(manifest.require);
  const lowestPhpVersion = versionOf(required.php ?? required['php-64bit']);
  return {
    autoload: readAutoload(root, '.', [manifest.autoload, manifest['autoload-dev']]),
    vendorFolder: projectPath(root, asString(config['vendor-dir']) ?? DEFAULT_VENDOR_FOLDER),
    requiredPackages: Object.keys({ ...required, ...asRecord(manifest['require-dev']) })
      .filter((name) => name.includes('/'))
      .map((name) => name.toLowerCase()),
    phpVersion: versionOf(asRecord(config.platform).php) ?? lowestPhpVersion,
    lowestPhpVersion,
    name: asString(manifest.name),
  };
}

/** The files and folders that an autoload section names, and that exist. */
export function autoloadPaths(root: string, autoload: Autoload): string[] {
  const folders = [...autoload.psr4, ...autoload.psr0].map(({ folder }) => folder);
  const paths = new Set([...folders, ...autoload.classmap, ...autoload.files]);
  return [...paths].filter((path) => existsSync(resolve(root, path)));
}

/** Undefined if Composer has left no installed.json. */
export function readInstalledPackages(root: string, vendorFolder: string): InstalledPackage[] | undefined {
  const json = readJson(root, `${vendorFolder}/composer/installed.json`);
  if (json === undefined) return undefined;
  // Composer 1 wrote a bare list.
  const packages = Array.isArray(json) ? json : asRecord(json).packages;
  return (Array.isArray(packages) ? packages : []).map(asRecord).flatMap((entry) => {
    const name = asString(entry.name);
    if (name === undefined) return [];
    const folder = projectPath(root, vendorFolder, 'composer', asString(entry['install-path']) ?? `../${name}`);
    return {
      name: name.toLowerCase(),
      folder,
      autoload: readAutoload(root, folder, [entry.autoload]),
      replaces: Object.keys(asRecord(entry.replace)),
    };
  });
}

function readAutoload(root: string, base: string, sections: readonly unknown[]): Autoload {
  // Composer joins a path to its package's folder even if it starts with a slash.
  const locate = (path: string): string => projectPath(root, base, `./${path}`);
  const values = (key: string): unknown[] => sections.map((section) => asRecord(section)[key]);
  const mappings = (key: string): PrefixMapping[] =>
    values(key)
      .flatMap((value) => Object.entries(asRecord(value)))
      .flatMap(([prefix, folders]) =>
        asStrings(folders).map((folder) => ({ prefix: prefix.replace(/^\\/, ''), folder: locate(folder) })),
      );
  return {
    psr4: mappings('psr-4'),
    psr0: mappings('psr-0'),
    classmap: values('classmap').flatMap(asStrings).map(locate),
    files: values('files').flatMap(asStrings).map(locate),
  };
}

function readJson(root: string, path: string): unknown {
  if (!existsSync(resolve(root, path))) return undefined;
  try {
    return JSON.parse(readFileSync(resolve(root, path), 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${messageOf(error)}`);
  }
}

function versionOf(constraint: unknown): PhpVersion | undefined {
  return typeof constraint === 'string' ? lowestAllowedVersion(constraint) : undefined;
}

function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function asStrings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}
