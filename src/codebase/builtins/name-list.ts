import { readStubFile } from './folder.js';

interface Entries {
  readonly names: ReadonlySet<string>;
  readonly prefixes: readonly string[];
}

/** A file of stubs/lists: names of functions and `Class::method`s. A final `*` stands for any ending. */
class NameList {
  private loaded: Entries | undefined;

  constructor(private readonly file: string) {}

  has(name: string): boolean {
    const { names, prefixes } = (this.loaded ??= this.load());
    return names.has(name) || prefixes.some((prefix) => name.startsWith(prefix));
  }

  entries(): string[] {
    return readStubFile('lists', this.file).replace(/^#.*/gm, '').trim().split(/\s+/);
  }

  private load(): Entries {
    const entries = this.entries();
    const prefixes = entries.filter((entry) => entry.endsWith('*')).map((entry) => entry.slice(0, -1));
    return { names: new Set(entries), prefixes };
  }
}

export const LISTS = {
  pure: new NameList('pure.txt'),
  neitherPureNorImpure: new NameList('neither-pure-nor-impure.txt'),
  impureMethods: new NameList('impure-methods.txt'),
  rarelyFails: new NameList('rarely-fails.txt'),
  falseBefore8: new NameList('false-before-8.txt'),
} as const;
