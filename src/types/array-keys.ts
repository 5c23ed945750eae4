import { ARRAY_KEY, INT, INT_MAX, INT_MIN, NEVER } from './constants.js';
import { relate } from './intersect.js';
import { mapMembers, someMember } from './members.js';
import { intLiteral, stringLiteral } from './scalars.js';
import { isSubtype } from './subtype.js';
import { StringTrait, type ArrayKey, type Type } from './type.js';
import { upperBound } from './query.js';
import { lenient, union } from './union.js';

const DECIMAL = /^(?:0|-?[1-9]\d{0,18})$/;

/** The key that PHP stores for a string: `'1'` is 1, while `'01'` and `'-0'` stay. */
export function normaliseKey(text: string): ArrayKey {
  if (!DECIMAL.test(text)) return text;
  const value = BigInt(text);
  return value > INT_MIN && value <= INT_MAX ? value : text;
}

function memberToKey(type: Type): Type {
  switch (type.kind) {
    case 'int':
      return type;
    case 'string': {
      if (type.value === null && type.traits & StringTrait.Numeric) return lenient(union(INT, type));

      const key = type.value !== null && type.traits & StringTrait.Numeric ? normaliseKey(type.value) : '';
      return typeof key === 'bigint' ? intLiteral(key) : type;
    }
    case 'null':
    case 'void':
      return stringLiteral('');
    case 'bool':
      return intLiteral(type.value ? 1 : 0);
    case 'float':
      return type.value !== null && Math.abs(type.value) < 2 ** 63 ? intLiteral(BigInt(Math.trunc(type.value))) : INT;
    case 'resource':
      return INT;
    case 'template':
      return type.bound.kind === 'mixed' || isSubtype(type.bound, ARRAY_KEY) ? type : toArrayKey(type.bound);
    default:
      return ARRAY_KEY;
  }
}

export function toArrayKey(type: Type): Type {
  return type === ARRAY_KEY || type.kind === 'int' ? type : mapMembers(type, memberToKey);
}

/** The one key that a type, already passed through toArrayKey, stands for. */
export function constantKey(key: Type): ArrayKey | undefined {
  if (key.kind === 'string') return key.value ?? undefined;
  return key.kind === 'int' && key.min !== null && key.min === key.max ? key.min : undefined;
}

function maySpellInt(key: Type): boolean {
  return someMember(
    upperBound(key),
    (member) => member.kind === 'string' && member.value === null && member.classOf === null,
  );
}

/** Whether two keys can name the same slot. A string of digits is stored as an int, so `string` overlaps `int`. */
export function keysOverlap(a: Type, b: Type): boolean {
  if (a === NEVER || b === NEVER) return false;
  return (
    relate(a, b) !== 'no' || (maySpellInt(a) && relate(b, INT) !== 'no') || (maySpellInt(b) && relate(a, INT) !== 'no')
  );
}
