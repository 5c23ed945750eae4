import { ownStatement } from './context.js';
import type { Entry } from './entry.js';
import { groupBy } from './group-by.js';
import { faultOf, wholeSetTrait } from './moved-files.js';
import { pairByKey } from './pair-by-key.js';
import { pairByTraits } from './pair-by-traits.js';
import { type Sighting, unexcused } from './sighting.js';
import { isNamed, splitMember } from './symbol-name.js';
import type { Workspace } from './workspace.js';

/** The entries or findings of one symbol in one file. */
interface Unit<Item> {
  readonly file: string;
  readonly symbol: string;
  readonly items: readonly Item[];
}

const literalFaultOf = ({ rule, code }: Entry): string => `${rule} ${code}`;
const faultsOf = (item: Entry): string[] => [literalFaultOf(item), faultOf(item)];

function unitsOf<Item extends Entry>(items: readonly Item[], homeOf: (item: Entry) => string): Unit<Item>[] {
  return [...groupBy(items, ({ file, symbol }) => `${file}\n${symbol}`).values()].flatMap((group) =>
    group[0]?.symbol ? [{ file: homeOf(group[0]), symbol: group[0].symbol, items: group }] : [],
  );
}

function traitsOf({ file, symbol, items }: Unit<Entry>): string[] {
  const [, member] = splitMember(symbol);
  const traits = items.flatMap((item) => {
    const { context } = item;
    const statement = ownStatement(context);
    const signs = [
      ...(isNamed(symbol) ? [`same symbol ${symbol}`] : []),
      ...(member ? [`renamed class ${file} ${member}`, `moved member ${member} ${statement}`] : []),
      `renamed ${file} ${context}`,
      `renamed ${file} ${statement}`,
    ];
    return faultsOf(item).flatMap((fault) => signs.map((sign) => `${sign} ${fault}`));
  });
  return traits.concat(wholeSetTrait(items).map((trait) => `${file} ${trait}`));
}

function sharingAFault<Item extends Entry>(items: readonly Item[], others: readonly Entry[]): Item[] {
  const faults = new Set(others.flatMap(faultsOf));
  return items.filter((item) => faultsOf(item).some((fault) => faults.has(fault)));
}

/**
 * Follows symbols that were renamed, or moved to another file or class. The old symbol must be gone:
 * if it is still declared, its finding was fixed, and one like it elsewhere is new. Returns the entries that are left.
 */
export async function pairRenamedSymbols(
  entries: readonly Entry[],
  strangers: readonly Sighting[],
  homeOf: (item: Entry) => string,
  workspace: Workspace,
): Promise<readonly Entry[]> {
  const olds = unitsOf(sharingAFault(entries, strangers), homeOf);
  const news = unitsOf(sharingAFault(strangers, entries), homeOf);
  if (olds.length === 0 || news.length === 0) return entries;

  const { Declarations } = await import('./declarations.js');
  const declarations = new Declarations(workspace);
  const allows = (old: Unit<Entry>, fresh: Unit<Sighting>): boolean => {
    if (declarations.has(old.file, old.symbol)) return false;
    const [[, oldMember], [owner, member]] = [splitMember(old.symbol), splitMember(fresh.symbol)];
    return oldMember === '' || oldMember === member || !declarations.has(fresh.file, `${owner}::${oldMember}`);
  };
  const successors = pairByTraits(
    new Map(olds.map((unit) => [unit, traitsOf(unit)])),
    new Map(news.map((unit) => [unit, traitsOf(unit)])),
    { allows, trendOf: (old, fresh) => `${splitMember(old.symbol)[0]} ${splitMember(fresh.symbol)[0]}` },
  );

  for (const [old, fresh] of successors) {
    const left = pairByKey(old.items, fresh.items, literalFaultOf);
    pairByKey(left, unexcused(fresh.items), faultOf);
  }
  const used = new Set(strangers.map(({ entry }) => entry));
  return entries.filter((entry) => !used.has(entry));
}
