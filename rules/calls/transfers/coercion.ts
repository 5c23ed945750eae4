// What PHP does with a scalar of the wrong type when strict_types is off.
import { BOOL, isSingleValue, isSubtype, someMember, StringTrait, type Type } from '../../../src/plugin/index.js';

export interface Coercion {
  readonly to: 'int' | 'float' | 'string' | 'bool';
  /** `exact` and `lossy` are said of constants; of a wider type, the outcome is `open`. */
  readonly outcome: 'exact' | 'lossy' | 'open';
}

const UNAMBIGUOUS_STRINGS: ReadonlySet<string> = new Set(['', '0', '1']);
const INT_LIMIT = 2 ** 63;

function takes(native: Type, kind: Type['kind']): boolean {
  return kind === 'bool' ? isSubtype(BOOL, native) : someMember(native, (member) => member.kind === kind);
}

/** PHP tries int, float, string and bool, in that order. Undefined if it throws a TypeError. */
export function coercionOf(given: Type, native: Type): Coercion | undefined {
  if (given.kind !== 'int' && given.kind !== 'float' && given.kind !== 'string' && given.kind !== 'bool')
    return undefined;
  const isConstant = isSingleValue(given) && given.kind !== 'bool';
  const plain = isConstant ? 'exact' : 'open';
  const isNumeric = given.kind !== 'string' || (given.traits & StringTrait.Numeric) !== 0;
  if (isNumeric || (!isConstant && !takes(native, 'bool'))) {
    const number = given.kind === 'float' || given.kind === 'string' ? Number(given.value ?? 0) : 0;
    const fitsInt = takes(native, 'int') && Math.abs(number) < INT_LIMIT;
    if (fitsInt && Number.isInteger(number)) return { to: 'int', outcome: plain };
    if (takes(native, 'float')) return { to: 'float', outcome: plain };
    if (fitsInt) return { to: 'int', outcome: 'lossy' };
  }
  if (takes(native, 'string')) return { to: 'string', outcome: plain };
  if (!takes(native, 'bool')) return undefined;
  return { to: 'bool', outcome: isUnambiguous(given) ? 'exact' : isConstant ? 'lossy' : 'open' };
}

function isUnambiguous(type: Type): boolean {
  if (type.kind === 'int') return type.min !== null && type.max !== null && type.min >= 0n && type.max <= 1n;
  if (type.kind === 'float') return type.value === 0 || type.value === 1;
  return type.kind === 'string' && type.value !== null && UNAMBIGUOUS_STRINGS.has(type.value);
}

export function isScalarTarget(native: Type): boolean {
  return takes(native, 'int') || takes(native, 'float') || takes(native, 'string') || takes(native, 'bool');
}
