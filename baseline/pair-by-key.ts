import { AGREEMENTS } from './context.js';
import type { Entry } from './entry.js';
import { groupBy } from './group-by.js';
import { type Sighting, unexcused } from './sighting.js';

// Each function here gives entries to sightings, and returns the entries that are left.

type Pairing = (entries: readonly Entry[], sightings: readonly Sighting[]) => readonly Entry[];

export const pairInOrder: Pairing = (entries, sightings) => {
  sightings.forEach((sighting, index) => (sighting.entry = entries[index]));
  return entries.slice(sightings.length);
};

/** With more on one side than the other, their surroundings say which are the old ones. */
const pairLookAlikes: Pairing = (entries, sightings) => {
  for (const agreement of AGREEMENTS) {
    if (entries.length === sightings.length || entries.length === 0 || sightings.length === 0) break;
    entries = pairByKey(entries, sightings, ({ context }) => agreement(context), pairInOrder);
    sightings = unexcused(sightings);
  }
  return pairInOrder(entries, sightings);
};

/** Matches two multisets: makes as many pairs with equal keys as there can be. No sighting may have an entry yet. */
export function pairByKey(
  entries: readonly Entry[],
  sightings: readonly Sighting[],
  keyOf: (item: Entry) => string,
  pairGroup = pairLookAlikes,
): readonly Entry[] {
  if (entries.length === 0 || sightings.length === 0) return entries;
  const rivals = groupBy(sightings, keyOf);
  return [...groupBy(entries, keyOf)].flatMap(([key, group]) => pairGroup(group, rivals.get(key) ?? []));
}
