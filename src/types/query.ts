import { casesOf } from './classes.js';
import { MIXED, NEVER, NULL, UNKNOWN } from './constants.js';
import { derivedBound } from './derived.js';
import { intersect } from './intersect.js';
import { MAX_ENUMERATED_RANGE } from './limits.js';
import { everyMember, mapMembers, membersOf, someMember } from './members.js';
import { intLiteral } from './scalars.js';
import type { Type } from './type.js';

function memberBound(type: Type): Type {
  switch (type.kind) {
    case 'template':
      return upperBound(type.bound);
    case 'derived':
      return upperBound(derivedBound(type));
    case 'parameter':
      return MIXED;
    case 'intersection':
      return type.isOpen ? type.members.map(memberBound).reduce((a, b) => intersect(a, b)) : type;
    default:
      return type;
  }
}

/** Replaces templates and derived types by their bounds, at the top level only. */
export function upperBound(type: Type): Type {
  return type.isOpen ? mapMembers(type, memberBound) : type;
}

export function isMixed(type: Type): boolean {
  return type === MIXED || type === UNKNOWN || (type.kind === 'template' && isMixed(type.bound));
}

/** Whether null is spelt out as a possibility, which it is not in `mixed`. */
export function containsNull(type: Type): boolean {
  if (type.isOpen)
    return someMember(type, (member) => member === NULL || (member.kind === 'template' && containsNull(member.bound)));
  return type === NULL || (type.kind === 'union' && type.members.at(-1) === NULL);
}

export function intValue(type: Type): bigint | undefined {
  return type.kind === 'int' && type.min !== null && type.min === type.max ? type.min : undefined;
}

export function stringValue(type: Type): string | undefined {
  return type.kind === 'string' ? (type.value ?? undefined) : undefined;
}

export function stringValues(type: Type): string[] | undefined {
  const values = membersOf(upperBound(type)).map(stringValue);
  return values.length > 0 && values.every((value) => value !== undefined) ? values : undefined;
}

/** Null, one bool, one scalar constant or one enum case. */
export function isSingleValue(type: Type): boolean {
  switch (type.kind) {
    case 'null':
    case 'bool':
    case 'enumCase':
      return true;
    case 'int':
      return type.min !== null && type.min === type.max;
    case 'float':
    case 'string':
      return type.value !== null;
    default:
      return false;
  }
}

function valuesOfMember(type: Type): Type[] | undefined {
  if (isSingleValue(type)) return [type];
  if (type.kind !== 'int') return casesOf(type);
  const { min, max } = type;
  if (min === null || max === null || max - min >= MAX_ENUMERATED_RANGE) return undefined;
  return Array.from({ length: Number(max - min) + 1 }, (_, offset) => intLiteral(min + BigInt(offset)));
}

/** Every value of the type, when they can be listed. */
export function finiteValues(type: Type): Type[] | undefined {
  const values: Type[] = [];
  for (const member of membersOf(upperBound(type))) {
    const own = valuesOfMember(member);
    if (own === undefined) return undefined;
    values.push(...own);
  }
  return values;
}

/** The classes named by the type's members, and by the sides of its intersections. */
export function classNames(type: Type): string[] {
  const names = membersOf(upperBound(type)).flatMap((member) => {
    if (member.kind === 'intersection') return member.members.flatMap(classNames);
    if (member.kind === 'callable') return member.isClosure ? ['Closure'] : [];
    return member.kind === 'object' || member.kind === 'enumCase' ? [member.name] : [];
  });
  return names.length > 1 ? [...new Set(names)] : names;
}

export function hasTrait(type: Type, trait: number): boolean {
  return (
    type !== NEVER &&
    everyMember(upperBound(type), (member) => member.kind === 'string' && (member.traits & trait) === trait)
  );
}
