import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { readGeneratedTable } from './generated-autoload.js';
import { childPath } from '../paths.js';
import type { Vendor } from './vendor.js';

/**
 * Finds the file that Composer's autoloader would load for a class. Like PHP, and unlike the autoloader on Linux, it
 * ignores case: the answer must not depend on which spelling is met first, or on the file system.
 */
export class ClassLocator {
  private classMap: ReadonlyMap<string, string> | undefined;
  private readonly listings = new Map<string, ReadonlyMap<string, string>>();
  private readonly psr4: Vendor['psr4'];
  private readonly psr0: Vendor['psr0'];

  constructor(
    private readonly root: string,
    private readonly vendor: Vendor,
  ) {
    this.psr4 = longestFirst(vendor.psr4);
    this.psr0 = longestFirst(vendor.psr0);
  }

  /** `name` is in lower case. */
  locate(name: string): string | null {
    this.classMap ??= this.readClassMap();
    const mapped = this.classMap.get(name);
    if (mapped !== undefined) return mapped;
    for (const { prefix, folder } of this.psr4) {
      const path = name.startsWith(prefix) && this.descend(folder, `${name.slice(prefix.length)}.php`.split('\\'));
      if (path) return path;
    }
    for (const { prefix, folder } of this.psr0) {
      // In PSR-0, an underscore in the last part of a name also stands for a folder.
      const path = name.startsWith(prefix) && this.descend(folder, `${name}.php`.split(/\\|_(?!.*\\)/));
      if (path) return path;
    }
    return null;
  }

  private readClassMap(): Map<string, string> {
    const entries = readGeneratedTable(this.root, this.vendor.folder, 'classmap') ?? [];
    return new Map(entries.map(({ key, path }) => [key.toLowerCase(), path]));
  }

  private descend(folder: string, segments: readonly string[]): string | undefined {
    let path = folder;
    for (const segment of segments) {
      const name = this.list(path).get(segment);
      if (name === undefined) return undefined;
      path = childPath(path, name);
    }
    return path;
  }

  /** Maps the lower-case bytes of each entry's name, which is how PHP source spells it, to the name itself. */
  private list(folder: string): ReadonlyMap<string, string> {
    let listing = this.listings.get(folder);
    if (!listing) {
      const names = readFolder(resolve(this.root, folder));
      listing = new Map(names.map((name) => [Buffer.from(name).toString('latin1').toLowerCase(), name]));
      this.listings.set(folder, listing);
    }
    return listing;
  }
}

function longestFirst(mappings: Vendor['psr4']): Vendor['psr4'] {
  return mappings
    .map(({ prefix, folder }) => ({ prefix: prefix.toLowerCase(), folder }))
    .sort((a, b) => b.prefix.length - a.prefix.length);
}

/** Capitalised names come last, and so win over others that differ only in case. */
function readFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort().reverse();
  } catch {
    return [];
  }
}
