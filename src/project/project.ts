import { UsageError } from '../usage-error.js';
import { autoloadPaths, type ComposerProject, readComposerProject } from './composer.js';
import { FileFinder } from './discovery.js';
import { withIncludedFiles } from './generated-autoload.js';
import { pathMatcher } from './path-matcher.js';
import { isWithin } from '../paths.js';
import { readVendor, type Vendor } from './vendor.js';

/**
 * What a file is to the project. Where two declare the same name, `own` wins over `scanned`, and that over `dependency`.
 * An `autoloaded` file is a dependency that was not listed beforehand, but found through a class's name.
 */
export type Role = 'own' | 'scanned' | 'dependency' | 'autoloaded' | 'stub';

/** The same file may be `own` in one run and `scanned` in the next, so the two are read alike. */
export function isFirstParty(role: Role): boolean {
  return role === 'own' || role === 'scanned';
}

export interface ProjectLayout {
  readonly paths?: readonly string[];
  readonly excludes?: readonly string[];
  readonly scan?: readonly string[];
  readonly stubs?: readonly string[];
  readonly extensions?: readonly string[];
}

export interface Project {
  readonly root: string;
  readonly composer: ComposerProject | undefined;
  readonly vendor: Vendor;
  /** The files to report on, sorted. */
  readonly analysed: readonly string[];
  /** Every file whose declarations are visible, but for the autoloaded ones. */
  readonly roles: ReadonlyMap<string, Role>;
  /** The error code of each folder that should have been analysed, and could not be listed. */
  readonly unreadable: ReadonlyMap<string, string>;
  readonly finder: FileFinder;
}

export function loadProject(root: string, layout: ProjectLayout): Project {
  const composer = readComposerProject(root);
  const vendor = readVendor(root, composer);
  const extensions = layout.extensions?.length ? layout.extensions : ['php'];
  const finder = new FileFinder(root, extensions, vendor.folder);
  const findOptional = (paths: readonly string[]): Set<string> => finder.find(paths.flatMap((p) => finder.expand(p)));
  const findRequired = (paths: readonly string[] | undefined, what: string): Set<string> =>
    finder.find((paths ?? []).flatMap((path) => expandOrFail(finder, path, what)));

  const autoloaded = (composer ? autoloadPaths(root, composer.autoload) : []).filter(
    (path) => !isWithin(path, vendor.folder),
  );
  const paths = layout.paths?.length ? layout.paths : autoloaded.length > 0 ? autoloaded : ['.'];
  const candidates = findRequired(paths, 'path');
  const isExcluded = pathMatcher(root, layout.excludes ?? []);
  const unreadable = new Map([...finder.unreadable].filter(([folder]) => !isExcluded(folder)));
  const stubs = findRequired(layout.stubs, 'stub file');
  const analysed = [...candidates].filter((path) => !isExcluded(path) && !stubs.has(path)).sort();
  if (analysed.length === 0) throw new UsageError(whyNoFiles(paths, extensions, candidates.size, unreadable));

  const roles = new Map<string, Role>();
  const assign = (files: Iterable<string>, role: Role): void => {
    for (const path of files) if (!roles.has(path)) roles.set(path, role);
  };
  assign(stubs, 'stub');
  assign(candidates, 'own');
  if (composer) {
    const { classmap, files } = composer.autoload;
    assign(findOptional([...autoloaded, ...classmap, ...withIncludedFiles(root, files)]), 'own');
  }
  assign(findRequired(layout.scan, 'folder to scan'), 'scanned');
  assign(findOptional(vendor.unmapped), 'dependency');
  return { root, composer, vendor, analysed, roles, unreadable, finder };
}

function expandOrFail(finder: FileFinder, path: string, what: string): string[] {
  const paths = finder.expand(path);
  if (paths.length === 0) throw new UsageError(`The ${what} ${path} does not exist.`);
  return paths;
}

function whyNoFiles(
  paths: readonly string[],
  extensions: readonly string[],
  excludedCount: number,
  unreadable: ReadonlyMap<string, string>,
): string {
  for (const [folder, code] of unreadable) return `No files to analyse: cannot read ${folder} (${code}).`;
  if (excludedCount > 0) return `No files to analyse: every file in ${paths.join(', ')} is excluded.`;
  return `No files to analyse: found no .${extensions.join(' or .')} file in ${paths.join(', ')}.`;
}
