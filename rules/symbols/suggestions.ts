// The cures for a name that was not found.
import {
  type Availability,
  type ClassInfo,
  classNames,
  closestName,
  type Codebase,
  formatPhpVersion,
  type MemberInfo,
  type Name,
  type RuleContext,
  type Type,
} from '../../src/plugin/index.js';

type SymbolKind = 'class' | 'function' | 'constant';

/** A search reads every known name, and a missing symbol is usually missed many times. */
const searches = new WeakMap<Codebase, Map<string, string | undefined>>();

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

/** An unqualified function or constant is shown as it was written. */
export function writtenName(name: Name): string {
  return name.fallback ?? name.name;
}

export function closestSymbol(codebase: Codebase, of: SymbolKind, name: string): string | undefined {
  const known = searches.get(codebase) ?? new Map<string, string | undefined>();
  searches.set(codebase, known);
  const key = `${of} ${name}`;
  if (!known.has(key)) known.set(key, closestName(name, codebase.knownNames(of)));
  return known.get(key);
}

export function closestToName(codebase: Codebase, of: SymbolKind, { name, fallback }: Name): string | undefined {
  return closestSymbol(codebase, of, name) ?? (fallback === null ? undefined : closestSymbol(codebase, of, fallback));
}

export function closestMember(
  { codebase }: RuleContext,
  receivers: readonly Type[],
  name: string,
  membersIn: (info: ClassInfo) => readonly MemberInfo[],
): string | undefined {
  const names = receivers.flatMap((receiver) => {
    if (receiver.kind === 'objectShape') return receiver.properties.map((property) => property.name);
    return classNames(receiver).flatMap((className) => {
      const info = codebase.findClass(className);
      return info ? membersIn(info).map((member) => member.name) : [];
    });
  });
  return closestName(name, names);
}

/** Why a built-in is not there in the target version. */
export function versionCure(availability: Availability | undefined, { phpVersion }: RuleContext): string | undefined {
  if (availability === undefined) return undefined;
  const { addedIn, removedIn } = availability;
  if (addedIn !== null && phpVersion < addedIn)
    return `it was added in PHP ${formatPhpVersion(addedIn)}, and the target is ${formatPhpVersion(phpVersion)}: raise the target or add a polyfill.`;
  return removedIn !== null && phpVersion >= removedIn
    ? `it was removed in PHP ${formatPhpVersion(removedIn)}.`
    : undefined;
}
