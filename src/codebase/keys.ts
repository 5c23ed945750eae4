import { foldName, type SymbolKind } from './source.js';

const PREFIXES = { class: 'c:', function: 'f:', constant: 'k:' } as const;

/** For a class, the key covers its header, its PHPDoc and the names of its members. */
export function symbolKey(of: SymbolKind, name: string): string {
  return PREFIXES[of] + foldName(of, name);
}

export type MemberKind = 'method' | 'property' | 'constant';

export function memberKey(className: string, of: MemberKind, name: string): string {
  const member = of === 'method' ? `${name.toLowerCase()}()` : of === 'property' ? `$${name}` : name;
  return `${symbolKey('class', className)}::${member}`;
}

/** Stands for the whole content of a file, bodies too. */
export function contentKey(path: string): string {
  return `p:${path}`;
}

/** Stands for the list of all names of a kind, from which a "did you mean" is picked. */
export function namesKey(of: SymbolKind): string {
  return `n:${of}`;
}

/** The reverse of `symbolKey`, with the name folded. A member's key gives its class. */
export function symbolOfKey(key: string): { of: SymbolKind; name: string } | undefined {
  const of = (['class', 'function', 'constant'] as const).find((kind) => key.startsWith(PREFIXES[kind]));
  return of && { of, name: key.slice(2).replace(/::.*/s, '') };
}
