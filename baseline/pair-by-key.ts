import { AGREEMENTS } from './context.js';
import type { Entry } from './entry.js';
import { groupBy } from './group-by.js';
import type { Sighting } from './sighting.js';

/** Which entry excuses each finding. */
export type Pairs = Map<Sighting, Entry>;

type KeyOf = (item: Entry) => string;

function pairInOrder(entries: readonly Entry[], sightings: readonly Sighting[], pairs: Pairs): void {
  sightings.forEach((sighting, index) => {
    const entry = entries[index];
    if (entry) pairs.set(sighting, entry);
  });
}

/** With more on one side than the other, their surroundings say which are the old ones. */
function pairLookAlikes(entries: readonly Entry[], sightings: readonly Sighting[], pairs: Pairs): void {
  for (const agreement of AGREEMENTS) {
    if (entries.length === sightings.length || entries.length === 0 || sightings.length === 0) break;
    const rivals = groupBy(sightings, ({ context }) => agreement(context));
    const left: Entry[] = [];
    for (const [key, group] of groupBy(entries, ({ context }) => agreement(context))) {
      const agreeing = rivals.get(key) ?? [];
      pairInOrder(group, agreeing, pairs);
      for (const entry of group.slice(agreeing.length)) left.push(entry);
    }
    entries = left;
    sightings = sightings.filter((sighting) => !pairs.has(sighting));
  }
  pairInOrder(entries, sightings, pairs);
}

/** Matches two multisets: adds to `pairs` as many pairs with equal keys as there can be. */
export function pairByKey(entries: readonly Entry[], sightings: readonly Sighting[], keyOf: KeyOf, pairs: Pairs): void {
  if (entries.length === 0 || sightings.length === 0) return;
  const rivals = groupBy(sightings, keyOf);
  for (const [key, group] of groupBy(entries, keyOf)) pairLookAlikes(group, rivals.get(key) ?? [], pairs);
}
