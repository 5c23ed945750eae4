import { posix } from 'node:path';
import type { Entry } from './entry.js';
import { groupBy } from './group-by.js';

export interface Tally {
  readonly count: number;
  /** Only when there is an earlier baseline to compare with. */
  readonly change?: number;
}

export interface Row extends Tally {
  readonly name: string;
}

export interface Stats {
  readonly total: Tally;
  readonly rules: readonly Row[];
  readonly folders: readonly Row[];
  readonly files: readonly Row[];
}

/** Each table has its largest row first. Folders are cut off after `depth` levels. */
export function statsOf(entries: readonly Entry[], earlier: readonly Entry[] | undefined, depth: number): Stats {
  const tally = (count: number, before: number): Tally => (earlier ? { count, change: count - before } : { count });
  const table = (nameOf: (entry: Entry) => string): Row[] => {
    const [now, then] = [groupBy(entries, nameOf), groupBy(earlier ?? [], nameOf)];
    return [...new Set([...now.keys(), ...then.keys()])]
      .map((name) => ({ name, ...tally(now.get(name)?.length ?? 0, then.get(name)?.length ?? 0) }))
      .sort((a, b) => b.count - a.count || (a.name < b.name ? -1 : 1));
  };
  return {
    total: tally(entries.length, earlier?.length ?? 0),
    rules: table(({ rule }) => rule),
    folders: table(({ file }) => posix.dirname(file).split('/').slice(0, depth).join('/')),
    files: table(({ file }) => file),
  };
}
