import { isInstanceOf } from './classes.js';
import { BOOL, EMPTY_ARRAY, FALSE, MIXED, NEVER, NULL, TRUE, VOID } from './constants.js';
import { intersect } from './intersect.js';
import { mapMembers } from './members.js';
import { memoisePair } from './memo.js';
import { withBound } from './objects.js';
import { upperBound } from './query.js';
import { floatLiteral, intLiteral, stringLiteral } from './scalars.js';
import { subtract } from './subtract.js';
import type { Answer, Type } from './type.js';
import { union } from './union.js';

/** Built-in classes whose instances can be false: an empty element, or zero. */
const FALSY_CLASSES = ['SimpleXMLElement', 'GMP', 'BcMath\\Number'];

function falsyValues(kind: Type['kind']): Type {
  switch (kind) {
    case 'null':
      return NULL;
    case 'void':
      return VOID;
    case 'bool':
      return FALSE;
    case 'int':
      return intLiteral(0);
    case 'string':
      return union(stringLiteral(''), stringLiteral('0'));
    case 'array':
    case 'iterable':
      return EMPTY_ARRAY;
    default:
      return NEVER;
  }
}

function partOfMember(member: Type, truthy: boolean): Type {
  switch (member.kind) {
    case 'mixed':
    case 'unknown':
    case 'parameter':
      return member;
    case 'template':
      return withBound(member, (truthy ? truthyPart : falsyPart)(member.bound));
    case 'derived':
      return (truthy ? truthyPart : falsyPart)(upperBound(member));
    case 'float':
      if (member.value === null) return truthy ? member : floatLiteral(0);
      return (member.value !== 0) === truthy ? member : NEVER;
    case 'object':
      return truthy || FALSY_CLASSES.some((name) => isInstanceOf(member.name, name)) ? member : NEVER;
    case 'intersection':
      return truthy ||
        member.members.some((side) => side.kind === 'object' && falsyPart(side) !== NEVER) ||
        member.members.every((side) => falsyPart(side) !== NEVER)
        ? member
        : NEVER;
    default:
      return (truthy ? subtract : intersect)(member, falsyValues(member.kind));
  }
}

const partWhere = memoisePair((type, outcome) => mapMembers(type, (member) => partOfMember(member, outcome === TRUE)));

export function truthyPart(type: Type): Type {
  return type === BOOL ? TRUE : partWhere(type, TRUE);
}

export function falsyPart(type: Type): Type {
  return type === BOOL ? FALSE : partWhere(type, FALSE);
}

export function truthiness(type: Type): Answer {
  if (type === NEVER || type === BOOL || type === MIXED) return 'maybe';
  if (type.kind === 'bool') return type.value ? 'yes' : 'no';
  return falsyPart(type) === NEVER ? 'yes' : truthyPart(type) === NEVER ? 'no' : 'maybe';
}
