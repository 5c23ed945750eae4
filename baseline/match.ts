import type { Entry } from './entry.js';
import { groupBy } from './group-by.js';
import { findMovedFiles } from './moved-files.js';
import { pairByKey, pairInOrder } from './pair-by-key.js';
import { pairRenamedSymbols } from './renamed-symbols.js';
import type { Scope } from './scope.js';
import { type Sighting, unexcused } from './sighting.js';
import { isNamed, withoutNamespace } from './symbol-name.js';

const identityOf = ({ symbol, rule, code }: Entry): string => `${symbol}\n${rule}\n${code}`;
const fileOf = ({ file }: Entry): string => file;

function byIdentity(a: Entry, b: Entry): number {
  if (a.symbol !== b.symbol) return a.symbol < b.symbol ? -1 : 1;
  if (a.rule !== b.rule) return a.rule < b.rule ? -1 : 1;
  return a.code === b.code ? 0 : a.code < b.code ? -1 : 1;
}

/** Nearly every file has just the findings that it had, and sorting shows that faster than building keys does. */
function pairWithinFile(entries: readonly Entry[], sightings: readonly Sighting[]): readonly Entry[] {
  if (entries.length === sightings.length) {
    const [old, found] = [entries.toSorted(byIdentity), sightings.toSorted(byIdentity)];
    if (old.every((entry, index) => byIdentity(entry, found[index] ?? entry) === 0)) return pairInOrder(old, found);
  }
  return pairByKey(entries, sightings, identityOf);
}

/**
 * Gives entries to sightings, and returns those that are left; the ones of a file that moved have its new path.
 * The passes go from exact to loose, so that an original is excused before its copy can take the entry.
 */
export async function match(
  entries: readonly Entry[],
  sightings: readonly Sighting[],
  scope: Scope,
): Promise<readonly Entry[]> {
  const leftOver = pairByKey(entries, sightings, fileOf, pairWithinFile);
  const fresh = unexcused(sightings);
  if (leftOver.length === 0 || fresh.length === 0) return leftOver;

  const byFate = groupBy(leftOver, ({ file }) =>
    scope.wasAnalysed(file) ? 'analysed' : scope.isGone(file) ? 'gone' : 'out of reach',
  );
  let orphans: readonly Entry[] = byFate.get('gone') ?? [];
  const knownFiles = new Set(entries.map(fileOf));
  const homes = findMovedFiles(
    orphans,
    fresh.filter(({ file }) => !knownFiles.has(file)),
  );
  const homeOf = ({ file }: Entry): string => homes.get(file) ?? file;
  orphans = pairByKey(orphans, fresh, (item) => `${homeOf(item)}\n${identityOf(item)}`);

  // A symbol that has entries of its own is not the new name or place of another.
  const placeOf = (item: Entry): string => `${homeOf(item)}\n${item.symbol}`;
  const openFiles = new Set(unexcused(fresh).map(fileOf));
  const knownPlaces = new Set(entries.filter((entry) => openFiles.has(homeOf(entry))).map(placeOf));
  const strangers = unexcused(fresh).filter((sighting) => !knownPlaces.has(placeOf(sighting)));
  orphans = pairByKey(
    orphans,
    strangers.filter(({ symbol }) => isNamed(symbol)),
    identityOf,
  );

  const localIdentityOf = (item: Entry): string =>
    `${homeOf(item)}\n${withoutNamespace(item.symbol)}\n${item.rule}\n${item.code}`;
  const loose = pairByKey(orphans.concat(byFate.get('analysed') ?? []), unexcused(strangers), localIdentityOf);
  const unused = await pairRenamedSymbols(loose, unexcused(strangers), homeOf, scope.workspace);
  return unused.map((entry) => ({ ...entry, file: homeOf(entry) })).concat(byFate.get('out of reach') ?? []);
}
