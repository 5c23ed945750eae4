import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type ComposerProject, DEFAULT_VENDOR_FOLDER, type PrefixMapping, readInstalledPackages } from './composer.js';
import { readGeneratedAutoload, withIncludedFiles } from './generated-autoload.js';
import { isWithin } from '../paths.js';

/** What Composer has installed, as plain data. */
export interface Vendor {
  readonly folder: string;
  readonly psr4: readonly PrefixMapping[];
  readonly psr0: readonly PrefixMapping[];
  /** Files and folders that no rule maps names to, and that must be indexed. */
  readonly unmapped: readonly string[];
  readonly packageFolders: readonly { readonly name: string; readonly folder: string }[];
  /** Every package that is installed, replaced or required, and the project itself. */
  readonly packageNames: readonly string[];
  /** Required, and not installed. */
  readonly missingPackages: readonly string[];
  /** The project needs packages, and Composer has not been run at all. */
  readonly isMissing: boolean;
}

export function readVendor(root: string, composer: ComposerProject | undefined): Vendor {
  const folder = composer?.vendorFolder ?? DEFAULT_VENDOR_FOLDER;
  const has = (file: string): boolean => existsSync(resolve(root, folder, 'composer', file));
  const packages = readInstalledPackages(root, folder);
  const autoloads = packages?.map(({ autoload }) => autoload) ?? [readGeneratedAutoload(root, folder)];
  const installed = new Set(packages?.flatMap(({ name, replaces }) => [name, ...replaces]));
  const required = composer?.requiredPackages ?? [];
  const eagerFiles = autoloads.flatMap(({ files }) => files);
  const hasClassMap = has('autoload_classmap.php');
  return {
    folder,
    psr4: autoloads.flatMap(({ psr4 }) => psr4),
    psr0: autoloads.flatMap(({ psr0 }) => psr0),
    unmapped: [
      ...withIncludedFiles(root, eagerFiles),
      ...(hasClassMap ? [] : autoloads.flatMap(({ classmap }) => classmap)),
      // Composer's own run-time classes are in no package.
      ...['ClassLoader.php', 'InstalledVersions.php'].filter(has).map((file) => `${folder}/composer/${file}`),
    ],
    packageFolders: packages?.map(({ name, folder }) => ({ name, folder })) ?? [],
    packageNames: [...new Set([...installed, ...required, ...(composer?.name ? [composer.name] : [])])].sort(),
    missingPackages: packages ? required.filter((name) => !installed.has(name)) : [],
    isMissing: required.length > 0 && !packages && !hasClassMap && !has('autoload_psr4.php'),
  };
}

/** The Composer package that a file belongs to; null for the project's own. */
export function packageOf(vendor: Vendor, path: string): string | null {
  const owner = vendor.packageFolders.find(({ folder }) => folder !== '.' && isWithin(path, folder));
  if (owner) return owner.name;
  if (!path.startsWith(`${vendor.folder}/`)) return null;
  return path
    .slice(vendor.folder.length + 1)
    .split('/', 2)
    .join('/');
}
