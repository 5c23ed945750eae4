import {
  ARRAY_KEY,
  filterMembers,
  hierarchy,
  intersect,
  isSubtype,
  iterableOf,
  lenient,
  mapMembers,
  membersOf,
  MIXED,
  NEVER,
  objectType,
  relate,
  someMember,
  type Type,
  union,
  UNKNOWN,
  VOID,
} from '../types/index.js';
import type { DeclaredType } from './symbols.js';

export const UNDECLARED: DeclaredType = { type: MIXED, nativeType: null, docType: null };

export function declaredType(nativeType: Type | null, docType: Type | null): DeclaredType {
  if (!nativeType) return docType ? { type: docType, nativeType, docType } : UNDECLARED;
  return { type: docType ? refine(nativeType, docType) : nativeType, nativeType, docType };
}

/** The native type, made as precise as the doc allows. What is at odds with it is dropped, and what it omits is kept. */
function refine(native: Type, doc: Type): Type {
  if (native === doc || native === NEVER || doc === MIXED) return native;
  if (doc === NEVER || native === MIXED || native === UNKNOWN) return doc;
  if (native === VOID) return doc.kind === 'derived' ? doc : native;
  if (doc === UNKNOWN || doc === VOID) return native;
  const said =
    doc.kind === 'template' ? intersect(doc, native) : mapMembers(doc, (member) => refineMember(native, member, doc));
  if (said === NEVER) return native;
  if (someMember(said, (member) => member.kind === 'derived')) return said;
  const saysBool = someMember(said, (member) => member.kind === 'bool');
  const omitted = filterMembers(native, (member) => {
    if (member.kind === 'bool') return !saysBool && relate(said, member) === 'no';
    return relate(said, member) === 'no' && !someMember(said, (part) => sharesClass(part, member));
  });
  return omitted === NEVER ? said : extend(said, omitted);
}

/** A union that stays lenient. */
export function extend(type: Type, more: Type): Type {
  return type.kind === 'union' && type.lenient ? lenient(union(type, more)) : union(type, more);
}

function sharesClass(a: Type, b: Type): boolean {
  if (a.kind !== 'object' || b.kind !== 'object') return false;
  const isBelow = (low: string, high: string): boolean =>
    low === high || (hierarchy().findClass(low)?.isSubclassOf(high) ?? false);
  return isBelow(a.name, b.name) || isBelow(b.name, a.name);
}

function refineMember(native: Type, member: Type, doc: Type): Type {
  if (member.kind === 'derived') return member;
  if (member.kind === 'template') {
    // In `T|null`, the null is not T's.
    return intersect(
      member,
      filterMembers(native, (part) => !membersOf(doc).includes(part)),
    );
  }
  if (member.kind === 'array' && member.entries.length === 0 && member.restKey === ARRAY_KEY) {
    // `Foo[]` is the old way to give the elements of any iterable.
    const containers = filterMembers(
      native,
      (part) => part.kind === 'iterable' || (part.kind === 'object' && isSubtype(part, objectType('Traversable'))),
    );
    if (containers !== NEVER && member === doc && !someMember(native, (part) => part.kind === 'array')) {
      return intersect(containers, iterableOf(MIXED, member.restValue));
    }
  }
  if (isSubtype(member, native)) return member;
  if (member.kind !== 'object') return intersect(member, native);
  // A class that is unrelated to the native one is a stale doc, not an intersection.
  const isKnown = hierarchy().findClass(member.name) !== undefined;
  return intersect(
    member,
    filterMembers(native, (part) => (part.kind === 'object' ? sharesClass(member, part) : isKnown)),
  );
}
