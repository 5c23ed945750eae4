import { mix } from './hash.js';
import {
  makeArray,
  makeCallable,
  makeFloat,
  makeInt,
  makeIterable,
  makeObjectShape,
  makeString,
  makeUnion,
} from './intern.js';
import { StringTrait, type Type } from './type.js';

export const INT_MAX = 2n ** 63n - 1n;
export const INT_MIN = -(2n ** 63n);

export const NEVER: Type = { kind: 'never', hash: mix(1, 0), isOpen: false };
export const UNKNOWN: Type = { kind: 'unknown', hash: mix(2, 0), isOpen: false };
export const MIXED: Type = { kind: 'mixed', hash: mix(3, 0), isOpen: false };
export const VOID: Type = { kind: 'void', hash: mix(4, 0), isOpen: false };
export const NULL: Type = { kind: 'null', hash: mix(5, 0), isOpen: false };
export const TRUE: Type = { kind: 'bool', hash: mix(6, 0), isOpen: false, value: true };
export const FALSE: Type = { kind: 'bool', hash: mix(7, 0), isOpen: false, value: false };
export const RESOURCE: Type = { kind: 'resource', hash: mix(8, 0), isOpen: false, state: null };
export const OPEN_RESOURCE: Type = { kind: 'resource', hash: mix(9, 0), isOpen: false, state: 'open' };
export const CLOSED_RESOURCE: Type = { kind: 'resource', hash: mix(10, 0), isOpen: false, state: 'closed' };

export const INT: Type = makeInt(null, null);
export const POSITIVE_INT: Type = makeInt(1n, null);
export const NON_NEGATIVE_INT: Type = makeInt(0n, null);
export const FLOAT: Type = makeFloat(null);
export const OBJECT: Type = makeObjectShape([], []);
export const CALLABLE: Type = makeCallable(false, false, null);
export const CLOSURE: Type = makeCallable(true, false, null);

export const STRING: Type = makeString(0, null);
export const NON_EMPTY_STRING: Type = makeString(StringTrait.NonEmpty, null);
export const NON_FALSY_STRING: Type = makeString(StringTrait.NonEmpty | StringTrait.NonFalsy, null);
export const NUMERIC_STRING: Type = makeString(StringTrait.NonEmpty | StringTrait.Numeric, null);
export const CLASS_STRING: Type = makeString(StringTrait.NonEmpty | StringTrait.NonFalsy, OBJECT);

// Members are listed in the order of compareTypes.
export const BOOL: Type = makeUnion([FALSE, TRUE], false);
export const ARRAY_KEY: Type = makeUnion([INT, STRING], true);
export const NUMBER: Type = makeUnion([FLOAT, INT], false);
export const SCALAR: Type = makeUnion([FLOAT, INT, STRING, FALSE, TRUE], false);

export const ARRAY: Type = makeArray([], ARRAY_KEY, MIXED, false, false);
export const EMPTY_ARRAY: Type = makeArray([], NEVER, NEVER, true, false);
export const LIST: Type = makeArray([], NON_NEGATIVE_INT, MIXED, true, false);
export const ITERABLE: Type = makeIterable(MIXED, MIXED);
