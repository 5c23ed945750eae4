import type { Entry } from './entry.js';
import { groupBy } from './group-by.js';
import { findMovedFiles } from './moved-files.js';
import { pairByKey, type Pairs } from './pair-by-key.js';
import { pairRenamedSymbols } from './renamed-symbols.js';
import type { Scope } from './scope.js';
import type { Sighting } from './sighting.js';
import { isNamed, withoutNamespace } from './symbol-name.js';

export interface Match {
  readonly pairs: Pairs;
  /** The entries that excuse nothing. Those of a file that moved have its new path. */
  readonly unused: readonly Entry[];
}

const identityOf = ({ symbol, rule, code }: Entry): string => `${symbol}\n${rule}\n${code}`;
const fileOf = ({ file }: Entry): string => file;

/** Matches in passes from exact to loose, so that an original is excused before its copy can take the entry. */
export async function match(entries: readonly Entry[], sightings: readonly Sighting[], scope: Scope): Promise<Match> {
  const pairs: Pairs = new Map();
  const entriesByFile = groupBy(entries, fileOf);
  for (const [file, found] of groupBy(sightings, fileOf))
    pairByKey(entriesByFile.get(file) ?? [], found, identityOf, pairs);
  if (pairs.size === entries.length) return { pairs, unused: [] };

  const unused = (among: readonly Entry[]): Entry[] => {
    const used = new Set(pairs.values());
    return among.filter((entry) => !used.has(entry));
  };
  const unpaired = (among: readonly Sighting[]): Sighting[] => among.filter((sighting) => !pairs.has(sighting));
  const leftOver = unused(entries);
  const fresh = unpaired(sightings);
  if (fresh.length === 0) return { pairs, unused: leftOver };

  const loose = leftOver.filter(({ file }) => scope.wasAnalysed(file) || scope.isGone(file));
  const orphans = loose.filter(({ file }) => scope.isGone(file));
  const homes = findMovedFiles(
    orphans,
    fresh.filter(({ file }) => !entriesByFile.has(file)),
  );
  const homeOf = ({ file }: Entry): string => homes.get(file) ?? file;
  pairByKey(orphans, fresh, (item) => `${homeOf(item)}\n${identityOf(item)}`, pairs);

  // A symbol that has entries of its own is not the new name or place of another.
  const strangers = (): Sighting[] => {
    const rest = unpaired(fresh);
    const placeOf = (item: Entry): string => `${homeOf(item)}\n${item.symbol}`;
    const files = new Set(rest.map(fileOf));
    const known = new Set(entries.filter((entry) => files.has(homeOf(entry))).map(placeOf));
    return rest.filter((sighting) => !known.has(placeOf(sighting)));
  };
  pairByKey(
    unused(orphans).filter(({ symbol }) => isNamed(symbol)),
    strangers(),
    identityOf,
    pairs,
  );
  const localIdentityOf = (item: Entry): string =>
    `${homeOf(item)}\n${withoutNamespace(item.symbol)}\n${item.rule}\n${item.code}`;
  pairByKey(unused(loose), strangers(), localIdentityOf, pairs);
  await pairRenamedSymbols(unused(loose), strangers(), homeOf, scope.workspace, pairs);

  return { pairs, unused: unused(leftOver).map((entry) => ({ ...entry, file: homeOf(entry) })) };
}
