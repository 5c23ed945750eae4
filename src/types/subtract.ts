import { arrayOf, arrayType } from './arrays.js';
import { casesOf, SEALED_INTERFACES } from './classes.js';
import { CLOSED_RESOURCE, EMPTY_ARRAY, MIXED, NEVER, NULL, OPEN_RESOURCE, UNKNOWN } from './constants.js';
import { intersect } from './intersect.js';
import { mapMembers, membersOfKind } from './members.js';
import { memoisePair } from './memo.js';
import { objectType, withBound } from './objects.js';
import { containsNull, upperBound } from './query.js';
import { intRange, stringLiteral, stringWith } from './scalars.js';
import { isSubtype } from './subtype.js';
import { StringTrait, type ArrayType, type StringType, type Type } from './type.js';
import { union, unionOf } from './union.js';

function subtractInts(int: Type, removed: Type): Type {
  return membersOfKind(removed, 'int').reduce(
    (rest, { min, max }) =>
      intersect(
        rest,
        union(min === null ? NEVER : intRange(null, min - 1n), max === null ? NEVER : intRange(max + 1n, null)),
      ),
    int,
  );
}

function subtractStrings(string: StringType, removed: Type): Type {
  if (string.value !== null) return string;
  let { traits } = string;
  if (isSubtype(stringLiteral(''), removed)) traits |= StringTrait.NonEmpty;
  if (traits & StringTrait.NonEmpty && isSubtype(stringLiteral('0'), removed)) traits |= StringTrait.NonFalsy;
  const rest = stringWith(traits, string.classOf);
  const falsy = [stringLiteral(''), stringLiteral('0')].filter((value) => isSubtype(value, rest));
  if (isSubtype(stringWith(traits | StringTrait.NonEmpty, string.classOf), removed))
    return unionOf(falsy.filter((value) => !isSubtype(value, removed)));
  return isSubtype(stringWith(traits | StringTrait.NonFalsy, string.classOf), removed) ? unionOf(falsy) : rest;
}

function subtractArrays(array: ArrayType, removed: Type): Type {
  if (array.nonEmpty) return array;
  const filled = arrayType({ ...array, nonEmpty: true });
  if (isSubtype(EMPTY_ARRAY, removed)) return filled;
  return isSubtype(filled, removed) ? EMPTY_ARRAY : array;
}

/** For a type that is exactly the union of some parts. */
function subtractParts(whole: Type, parts: readonly Type[] | undefined, removed: Type): Type {
  const kept = parts?.filter((part) => !isSubtype(part, removed));
  return kept === undefined || kept.length === parts?.length ? whole : unionOf(kept);
}

function subtractFromMember(member: Type, removed: Type): Type {
  if (isSubtype(member, removed)) return NEVER;
  switch (member.kind) {
    case 'int':
      return subtractInts(member, removed);
    case 'string':
      return subtractStrings(member, removed);
    case 'array':
      return subtractArrays(member, removed);
    case 'template':
      return withBound(member, subtract(member.bound, removed));
    case 'object':
      if (membersOfKind(removed, 'enumCase').length > 0) return subtractParts(member, casesOf(member), removed);
      return subtractParts(
        member,
        SEALED_INTERFACES.get(member.name)?.map((name) => objectType(name)),
        removed,
      );
    case 'resource':
      return member.state === null ? subtractParts(member, [OPEN_RESOURCE, CLOSED_RESOURCE], removed) : member;
    case 'iterable': {
      const args = member.key === MIXED && member.value === MIXED ? [] : [member.key, member.value];
      return subtractParts(member, [arrayOf(member.key, member.value), objectType('Traversable', args)], removed);
    }
    case 'derived': {
      const rest = subtract(upperBound(member), removed);
      return rest === upperBound(member) ? member : rest;
    }
    default:
      return member;
  }
}

const memoisedDifference = memoisePair((a, b) => mapMembers(a, (member) => subtractFromMember(member, b)));

/** What is left of `a` without the values of `b`, as far as a type can say it. */
export function subtract(a: Type, b: Type): Type {
  if (b === NEVER || b === UNKNOWN) return a;
  return b === MIXED ? NEVER : a === MIXED || a === UNKNOWN ? a : memoisedDifference(a, b);
}

export function withoutNull(type: Type): Type {
  return containsNull(type) ? subtract(type, NULL) : type;
}
