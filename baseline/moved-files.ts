import { posix } from 'node:path';
import type { Entry } from './entry.js';
import { groupBy } from './group-by.js';
import { type Candidates, pairByTraits } from './pair-by-traits.js';
import { codeWithoutOwnNames, isNamed, withoutNamespace } from './symbol-name.js';

export const faultOf = (item: Entry): string => `${item.rule} ${codeWithoutOwnNames(item)}`;

/** One fault in common is chance, but not several with nothing else on either side. */
export function wholeSetTrait(items: readonly Entry[]): string[] {
  return items.length > 1 ? [`all ${items.map(faultOf).sort().join('\n')}`] : [];
}

function traitsByName(file: string, items: readonly Entry[]): string[] {
  const [name, nameInFolder] = [posix.basename(file), file.split('/').slice(-2).join('/')];
  return items.flatMap((item) => {
    const fault = faultOf(item);
    const symbols = isNamed(item.symbol) ? [`symbol ${item.symbol}`, `local ${withoutNamespace(item.symbol)}`] : [];
    return [...symbols, `path ${nameInFolder}`, `file ${name}`].map((trait) => `${trait} ${fault}`);
  });
}

function traitsByContent(_file: string, items: readonly Entry[]): string[] {
  return wholeSetTrait(items).concat(items.map((item) => `${item.context} ${faultOf(item)}`));
}

/** Works out where files went, from the entries of those that are gone and the findings of those that are unknown. */
export function findMovedFiles(orphans: readonly Entry[], strangers: readonly Entry[]): Map<string, string> {
  const homes = new Map<string, string>();
  const [gone, unknown] = [groupBy(orphans, ({ file }) => file), groupBy(strangers, ({ file }) => file)];
  const trendOf = (old: string, fresh: string): string => `${posix.dirname(old)}\n${posix.dirname(fresh)}`;
  for (const traitsOf of [traitsByName, traitsByContent]) {
    if (gone.size === 0 || unknown.size === 0) break;
    const candidates = (files: Map<string, Entry[]>): Candidates<string> =>
      new Map([...files].map(([file, items]) => [file, traitsOf(file, items)]));
    for (const [old, fresh] of pairByTraits(candidates(gone), candidates(unknown), { trendOf })) {
      homes.set(old, fresh);
      gone.delete(old);
      unknown.delete(fresh);
    }
  }
  return homes;
}
