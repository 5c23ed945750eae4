import { arrayKeys, arrayValues, isSealed } from './arrays.js';
import { isInstanceOf, isNamed, isPartlyUnknown, typeArgument } from './classes.js';
import { MIXED, NEVER, NON_NEGATIVE_INT, UNKNOWN } from './constants.js';

import { intersect } from './intersect.js';
import { filterMembers, mapMembers, someMember } from './members.js';
import { upperBound } from './query.js';
import { intRange } from './scalars.js';
import { signatureOfMethod } from './signatures.js';
import type { Type } from './type.js';

type Part = 'key' | 'value';

/** How many `getIterator()` calls are followed, since one may return its own class. */
const MAX_AGGREGATE_DEPTH = 3;

/** The null or false of `Row|false` is what an iterator gives past its end, where a loop never asks. */
function withoutEndMarker(type: Type): Type {
  const elements = filterMembers(type, ({ kind }) => kind !== 'null' && kind !== 'bool');
  const hasScalars = someMember(elements, ({ kind }) => kind === 'int' || kind === 'float' || kind === 'string');
  return elements === NEVER || hasScalars ? type : elements;
}

function objectPart(object: Type, part: Part, depth: number): Type {
  if (!isNamed(object)) return MIXED;
  const declared = typeArgument(object, 'Traversable', part === 'key' ? 0 : 1);
  if (declared !== undefined && declared !== MIXED) return declared;
  if (isInstanceOf(object.name, 'Iterator'))
    return withoutEndMarker(signatureOfMethod(object, part === 'key' ? 'key' : 'current')?.returns ?? MIXED);
  if (isInstanceOf(object.name, 'IteratorAggregate') && depth < MAX_AGGREGATE_DEPTH) {
    const inner = partOf(signatureOfMethod(object, 'getIterator')?.returns ?? MIXED, part, depth + 1);
    return inner === NEVER ? MIXED : inner;
  }
  return isPartlyUnknown(object) ? UNKNOWN : MIXED;
}

function partOf(type: Type, part: Part, depth: number): Type {
  return mapMembers(upperBound(type), (member) => {
    switch (member.kind) {
      case 'array':
        return part === 'key' ? arrayKeys(member) : arrayValues(member);
      case 'iterable':
        return member[part];
      case 'mixed':
      case 'unknown':
        return member;
      case 'intersection':
        return member.members.map((side) => partOf(side, part, depth)).reduce((a, b) => intersect(a, b));
      case 'object':
      case 'enumCase':
      case 'objectShape':
      case 'callable':
        return objectPart(member, part, depth);
      default:
        return NEVER;
    }
  });
}

/** The keys that `foreach` gives. Members that cannot be iterated add nothing. */
export function iterableKey(type: Type): Type {
  return partOf(type, 'key', 0);
}

export function iterableValue(type: Type): Type {
  return partOf(type, 'value', 0);
}

/** What `count()` gives. */
export function arrayCount(type: Type): Type {
  return mapMembers(upperBound(type), (member) => {
    if (member.kind === 'null' || member.kind === 'bool') return NEVER;
    if (member.kind !== 'array') return NON_NEGATIVE_INT;
    const required = member.entries.filter((entry) => !entry.optional);
    const least = member.isList ? Number(required.at(-1)?.key ?? -1) + 1 : required.length;
    return intRange(Math.max(least, member.nonEmpty ? 1 : 0), isSealed(member) ? member.entries.length : null);
  });
}
