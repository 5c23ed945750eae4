import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { isGlob, pathMatcher } from './path-matcher.js';
import { childPath, projectPath } from '../paths.js';

const DEPENDENCY_FOLDERS = ['vendor', 'node_modules'];

/**
 * Finds source files. It leaves out dependency folders and hidden folders, unless they are named. A file that can be
 * reached in several ways, through symbolic links, keeps the first name that it was found under.
 */
export class FileFinder {
  /** Every folder that has been entered. */
  readonly folders = new Set<string>();
  /** The error code of each folder that could not be listed. */
  readonly unreadable = new Map<string, string>();
  private readonly namesByRealPath = new Map<string, string>();
  private readonly listings = new Map<string, readonly Dirent[]>();
  private readonly suffixes: readonly string[];

  constructor(
    private readonly root: string,
    extensions: readonly string[],
    private readonly vendorFolder: string,
  ) {
    this.suffixes = extensions.map((extension) => `.${extension.replace(/^\./, '')}`);
  }

  isSourceName(name: string): boolean {
    return this.suffixes.some((suffix) => name.endsWith(suffix));
  }

  /** The files and folders that a path or a glob stands for: none if it does not exist. */
  expand(pattern: string): string[] {
    const path = projectPath(this.root, pattern);
    if (this.stat(path)) return [path];
    if (!isGlob(path)) return [];
    const segments = path.split('/');
    const base = segments.slice(0, segments.findIndex(isGlob)).join('/') || '.';
    return this.stat(base) ? [...this.find([base])].filter(pathMatcher(this.root, [path])) : [];
  }

  find(paths: readonly string[]): Set<string> {
    const files = new Set<string>();
    const entered = new Set<string>();
    // Links wait their turn in this queue, so that a file's own name wins over a link's.
    const queue = paths.toSorted().map((path) => ({ path, isNamed: true }));
    const addFile = (path: string, real: string): void => {
      const name = this.namesByRealPath.get(real) ?? path;
      this.namesByRealPath.set(real, name);
      files.add(name);
    };
    const enter = (folder: string, real: string): void => {
      if (entered.has(real)) return;
      entered.add(real);
      this.folders.add(folder);
      for (const entry of this.list(folder, real)) {
        const path = childPath(folder, entry.name);
        if (entry.isFile()) {
          if (this.isSourceName(entry.name)) addFile(path, real + sep + entry.name);
        } else if (!this.isLeftOut(path, entry.name)) {
          if (entry.isDirectory()) enter(path, real + sep + entry.name);
          else if (entry.isSymbolicLink()) queue.push({ path, isNamed: false });
        }
      }
    };
    for (const { path, isNamed } of queue) {
      const stats = this.stat(path);
      if (stats?.isDirectory()) enter(path, this.realPath(path));
      else if (stats?.isFile() && (isNamed || this.isSourceName(path))) addFile(path, this.realPath(path));
    }
    return files;
  }

  private isLeftOut(path: string, name: string): boolean {
    return name.startsWith('.') || DEPENDENCY_FOLDERS.includes(name) || path === this.vendorFolder;
  }

  private list(folder: string, real: string): readonly Dirent[] {
    let entries = this.listings.get(real);
    if (entries) return entries;
    try {
      entries = readdirSync(real, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      this.unreadable.set(folder, errorCode(error));
      entries = [];
    }
    this.listings.set(real, entries);
    return entries;
  }

  private realPath(path: string): string {
    return realpathSync.native(resolve(this.root, path));
  }

  /** Undefined also for a link that leads nowhere, or to itself. */
  private stat(path: string): Stats | undefined {
    try {
      return statSync(resolve(this.root, path), { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }
}

/** Such as `EACCES`. Unlike the error's message, it holds no path of this machine. */
export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? 'unknown error';
}
