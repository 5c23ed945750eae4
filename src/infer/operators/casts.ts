import type { PhpVersion } from '../../php-version.js';
import type { Cast } from '../../syntax/ast/index.js';
import {
  ARRAY,
  BOOL,
  EMPTY_ARRAY,
  FALSE,
  FLOAT,
  floatLiteral,
  INT,
  intersect,
  intLiteral,
  isSealed,
  isSubtype,
  lenient,
  mapMembers,
  NEVER,
  NULL,
  NUMBER,
  OBJECT,
  objectShape,
  objectType,
  POSITIVE_INT,
  relate,
  STRING,
  stringLiteral,
  StringTrait,
  stringWith,
  TRUE,
  truthiness,
  tuple,
  union,
  upperBound,
  type ArrayType,
  type Type,
} from '../../types/index.js';
import { scalarOf, scalarToInt, scalarToNumber, scalarToString, typeOfScalar, type Scalar } from './scalar-values.js';

/** An int or a float, depending on data that we cannot see. */
export const SOME_NUMBER = lenient(NUMBER);

const DIGITS = StringTrait.Numeric | StringTrait.Lowercase | StringTrait.Uppercase;

function convert(type: Type, constant: (value: Scalar) => Scalar, general: (member: Type) => Type): Type {
  return mapMembers(upperBound(type), (member) => {
    const value = scalarOf(member);
    return value === undefined ? general(member) : typeOfScalar(constant(value));
  });
}

export function toBoolType(type: Type): Type {
  const answer = truthiness(type);
  return answer === 'maybe' ? BOOL : answer === 'yes' ? TRUE : FALSE;
}

export function toStringType(type: Type): Type {
  if (type.kind === 'string' || (type.kind === 'template' && isSubtype(type, STRING))) return type;
  return convert(type, scalarToString, (member) => {
    switch (member.kind) {
      case 'string':
        return member;
      case 'int':
        return stringWith(relate(intLiteral(0), member) === 'no' ? DIGITS | StringTrait.NonFalsy : DIGITS);
      // INF and NAN are not numeric, but are too rare to cost every other float the trait.
      case 'float':
        return stringWith(StringTrait.Numeric | StringTrait.Uppercase);
      case 'array':
        return stringLiteral('Array');
      case 'resource':
        return stringWith(StringTrait.NonFalsy);
      default:
        return STRING;
    }
  });
}

export function toIntType(type: Type): Type {
  return convert(type, scalarToInt, (member) => {
    if (member.kind === 'array') return toIntType(toBoolType(member));
    return member.kind === 'int' ? member : member.kind === 'resource' ? POSITIVE_INT : INT;
  });
}

export function toFloatType(type: Type): Type {
  const constant = (value: Scalar): number => {
    const number = Number(scalarToNumber(value));
    return number === 0 && typeof value === 'string' && /^\s*-\.?\d/.test(value) ? -0 : number;
  };
  return convert(type, constant, (member) =>
    member.kind === 'array'
      ? union(member.nonEmpty ? NEVER : floatLiteral(0), member === EMPTY_ARRAY ? NEVER : floatLiteral(1))
      : FLOAT,
  );
}

/** The operand as arithmetic sees it. */
export function toNumberType(type: Type): Type {
  const number = convert(type, scalarToNumber, (member) =>
    member.kind === 'int' || member.kind === 'float' ? member : SOME_NUMBER,
  );
  return number === NUMBER && !isSubtype(NUMBER, type) ? SOME_NUMBER : number;
}

export function toArrayType(type: Type): Type {
  return mapMembers(type, (member) => {
    switch (member.kind) {
      case 'array':
        return member;
      case 'null':
      case 'void':
        return EMPTY_ARRAY;
      case 'bool':
      case 'int':
      case 'float':
      case 'string':
      case 'resource':
        return tuple([member]);
      case 'callable':
        return member.isClosure ? tuple([member]) : ARRAY;
      case 'template':
      case 'derived':
        return isSubtype(member, ARRAY) ? member : toArrayType(upperBound(member));
      default:
        return ARRAY;
    }
  });
}

function arrayToObject(array: ArrayType): Type {
  const properties = isSealed(array)
    ? array.entries.map(({ key, type, optional }) => ({ name: String(key), type, optional }))
    : [];
  return intersect(objectType('stdClass'), objectShape(properties));
}

function toObjectType(type: Type): Type {
  return mapMembers(type, (member) => {
    if (isSubtype(member, OBJECT)) return member;
    if (member.kind === 'array') return arrayToObject(member);
    if (member.kind === 'template') return toObjectType(member.bound);
    return relate(member, OBJECT) === 'no' ? objectType('stdClass') : OBJECT;
  });
}

/** No cast's result differs between the supported versions: they differ in what they warn of. */
export const castType: (to: Cast['to'], operand: Type, version?: PhpVersion) => Type = (to, operand) => {
  switch (to) {
    case 'array':
      return toArrayType(operand);
    case 'bool':
      return toBoolType(operand);
    case 'float':
      return toFloatType(operand);
    case 'int':
      return toIntType(operand);
    case 'object':
      return toObjectType(operand);
    case 'string':
      return toStringType(operand);
    case 'unset':
    case 'void':
      return NULL;
  }
};
