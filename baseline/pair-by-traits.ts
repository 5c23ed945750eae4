import { addTo } from './group-by.js';

/** A trait that more than this many share says little, and counting its votes would take quadratic time. */
const MAX_RIVALS = 12;

/** Each candidate with its traits, the most telling first. */
export type Candidates<Item> = ReadonlyMap<Item, readonly string[]>;

export interface PairingOptions<Old, New> {
  readonly allows?: (old: Old, fresh: New) => boolean;
  /** Names the larger move that a pair would be part of, such as one folder to another. The commoner wins a tie. */
  readonly trendOf?: (old: Old, fresh: New) => string;
}

/** Pairs old things with new ones, one to one, those with the most traits in common first. Takes linear time. */
export function pairByTraits<Old, New>(
  olds: Candidates<Old>,
  news: Candidates<New>,
  { allows = (): boolean => true, trendOf = (): string => '' }: PairingOptions<Old, New> = {},
): Map<Old, New> {
  const holders = new Map<string, New[]>();
  for (const [fresh, traits] of news) for (const trait of new Set(traits)) addTo(holders, trait, fresh);

  const links: { old: Old; fresh: New; votes: number; trend: string }[] = [];
  const trends = new Map<string, number>();
  for (const [old, traits] of olds) {
    const tally = new Map<New, number>();
    for (const trait of new Set(traits)) {
      const rivals = holders.get(trait) ?? [];
      if (rivals.length <= MAX_RIVALS) for (const fresh of rivals) tally.set(fresh, (tally.get(fresh) ?? 0) + 1);
    }
    for (const [fresh, votes] of tally) {
      const trend = trendOf(old, fresh);
      trends.set(trend, (trends.get(trend) ?? 0) + 1);
      links.push({ old, fresh, votes, trend });
    }
  }
  links.sort((a, b) => b.votes - a.votes || (trends.get(b.trend) ?? 0) - (trends.get(a.trend) ?? 0));

  const pairs = new Map<Old, New>();
  const taken = new Set<New>();
  const offer = (old: Old, fresh: New): void => {
    if (pairs.has(old) || taken.has(fresh) || !allows(old, fresh)) return;
    pairs.set(old, fresh);
    taken.add(fresh);
  };
  for (const { old, fresh } of links) offer(old, fresh);

  // What has only common traits is paired in order.
  for (const rivals of holders.values()) if (rivals.length > MAX_RIVALS) rivals.reverse();
  for (const [old, traits] of olds) {
    for (const trait of traits) {
      if (pairs.has(old)) break;
      const rivals = holders.get(trait) ?? [];
      let fresh = rivals.at(-1);
      for (; fresh !== undefined && taken.has(fresh); fresh = rivals.at(-1)) rivals.pop();
      if (fresh !== undefined) offer(old, fresh);
    }
  }
  return pairs;
}
