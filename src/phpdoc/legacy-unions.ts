import {
  ARRAY,
  intersect,
  isSubtype,
  iterableOf,
  lenient,
  MIXED,
  objectType,
  type Type,
  unionOf,
} from '../types/index.js';

function isBareCollection(type: Type): boolean {
  return type.kind === 'object' && type.args.length === 0 && isSubtype(type, objectType('Traversable'));
}

/**
 * Before generics, `Foo[]|array` and `Collection|Foo[]` were how to say what a container holds. The second may or may
 * not allow a real array, so it is lenient.
 */
export function unionWithElements(members: readonly Type[], element: Type): Type {
  // `array|array[]` means one array or several.
  const specific = members.filter((member) => member !== ARRAY || element === MIXED || element.kind === 'array');
  if (!specific.some(isBareCollection)) return unionOf(specific);
  const iterable = iterableOf(MIXED, element);
  return lenient(unionOf(specific.map((member) => (isBareCollection(member) ? intersect(member, iterable) : member))));
}
