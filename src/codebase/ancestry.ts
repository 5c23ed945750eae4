import { PHP_8_0 } from '../php-version.js';
import type { ClassSymbol } from './class-symbol.js';

/** The supertypes of a class. A link that would close a cycle counts as unknown. */
export interface Ancestry {
  readonly parent: ClassSymbol | undefined;
  readonly traits: readonly ClassSymbol[];
  /** The traits, the parent and the interfaces that the class itself names. */
  readonly direct: readonly ClassSymbol[];
  /** Those and all of theirs. */
  readonly all: readonly ClassSymbol[];
  readonly interfaces: readonly ClassSymbol[];
  /** The parents and interfaces, found or not, in lower case. */
  readonly names: ReadonlySet<string>;
  readonly hasUnknown: boolean;
}

export const NO_ANCESTRY: Ancestry = {
  parent: undefined,
  traits: [],
  direct: [],
  all: [],
  interfaces: [],
  names: new Set(),
  hasUnknown: true,
};

function traitNames({ declaration }: ClassSymbol): string[] {
  return declaration.traitUses.flatMap(({ traits }) => traits);
}

function findFrom(symbol: ClassSymbol, name: string): ClassSymbol | undefined {
  return symbol.table.classes.find(name, symbol.origin.file);
}

function reaches(start: ClassSymbol, goal: ClassSymbol): boolean {
  const seen = new Set([start]);
  for (const symbol of seen) {
    if (symbol === goal) return true;
    const { parent, interfaces } = symbol.declaration;
    for (const name of [...(parent === null ? [] : [parent]), ...interfaces, ...traitNames(symbol)]) {
      const next = findFrom(symbol, name);
      if (next) seen.add(next);
    }
  }
  return false;
}

function impliedInterfaces(symbol: ClassSymbol, traits: readonly ClassSymbol[]): string[] {
  const { classKind, backingHint } = symbol.declaration;
  if (classKind === 'enum') return backingHint === null ? ['UnitEnum'] : ['BackedEnum', 'UnitEnum'];
  if (classKind === 'trait' || symbol.table.options.phpVersion < PHP_8_0 || symbol.name === 'Stringable') return [];
  const hasToString = [symbol, ...traits, ...traits.flatMap((trait) => trait.ancestry.all)].some(({ declaration }) =>
    declaration.methods.some(({ name }) => name.length === 10 && name.toLowerCase() === '__tostring'),
  );
  return hasToString ? ['Stringable'] : [];
}

export function findAncestry(symbol: ClassSymbol): Ancestry {
  const names = new Set<string>();
  let hasUnknown = false;
  const link = (name: string, isImplied = false): ClassSymbol[] => {
    const found = findFrom(symbol, name);
    if (found && !reaches(found, symbol)) return [found];
    hasUnknown ||= !isImplied;
    names.add(name.toLowerCase());
    return [];
  };

  const { declaration } = symbol;
  const traits = traitNames(symbol).flatMap((name) => link(name));
  const parents = declaration.parent === null ? [] : link(declaration.parent);
  const declared = declaration.interfaces.flatMap((name) => link(name));
  const implied = impliedInterfaces(symbol, traits).flatMap((name) => link(name, true));
  const direct = [...new Set([...traits, ...parents, ...declared, ...implied])];

  const all = new Set<ClassSymbol>();
  for (const supertype of direct) {
    const above = supertype.ancestry;
    all.add(supertype);
    for (const ancestor of above.all) all.add(ancestor);
    hasUnknown ||= above.hasUnknown;
    if (traits.includes(supertype)) continue;
    names.add(supertype.name.toLowerCase());
    for (const name of above.names) names.add(name);
  }
  const interfaces = [...all].filter(({ classKind }) => classKind === 'interface');
  return { parent: parents[0], traits, direct, all: [...all], interfaces, names, hasUnknown };
}
