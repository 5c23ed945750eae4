import { CLOSED_RESOURCE, FALSE, INT_MAX, INT_MIN, NEVER, OBJECT, OPEN_RESOURCE, RESOURCE, TRUE } from './constants.js';
import { makeConstantString, makeFloat, makeInt, makeString } from './intern.js';
import { mapMembers } from './members.js';
import { StringTrait, type ResourceType, type StringType, type Type } from './type.js';

const NUMERIC = /^[ \t\n\r\v\f]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[ \t\n\r\v\f]*$/;
const smallInts: readonly Type[] = Array.from({ length: 256 }, (_, value) => makeInt(BigInt(value), BigInt(value)));

export function boolLiteral(value: boolean): Type {
  return value ? TRUE : FALSE;
}

export function intLiteral(value: bigint | number): Type {
  return smallInts[Number(value)] ?? makeInt(BigInt(value), BigInt(value));
}

/** A bound at or beyond the end of the 64-bit range is open. */
export function intRange(min: bigint | number | null, max: bigint | number | null): Type {
  const low = min === null || min <= INT_MIN ? INT_MIN : BigInt(min);
  const high = max === null || max >= INT_MAX ? INT_MAX : BigInt(max);
  if (low > high) return NEVER;
  if (low === high) return intLiteral(low);
  return makeInt(low === INT_MIN ? null : low, high === INT_MAX ? null : high);
}

export function floatLiteral(value: number): Type {
  return makeFloat(value);
}

function traitsOfConstant(value: string): number {
  let cases: number = StringTrait.Lowercase | StringTrait.Uppercase;
  for (let index = 0; index < value.length && cases !== 0; index++) {
    const code = value.charCodeAt(index);
    if (code >= 0x61 && code <= 0x7a) cases &= ~StringTrait.Uppercase;
    else if (code >= 0x41 && code <= 0x5a) cases &= ~StringTrait.Lowercase;
  }
  let traits = cases | StringTrait.Literal;
  if (value !== '') traits |= value === '0' ? StringTrait.NonEmpty : StringTrait.NonEmpty | StringTrait.NonFalsy;
  // Whatever can start a number comes no later than '9'.
  return value.charCodeAt(0) <= 0x39 && NUMERIC.test(value) ? traits | StringTrait.Numeric : traits;
}

export function stringLiteral(value: string): Type {
  return makeConstantString(value, traitsOfConstant);
}

export function stringWith(traits: number, classOf: Type | null = null): Type {
  if (classOf === NEVER) return NEVER;
  let implied = traits;
  if (classOf !== null || implied & StringTrait.Callable) implied |= StringTrait.NonFalsy;
  if (implied & (StringTrait.NonFalsy | StringTrait.Numeric)) implied |= StringTrait.NonEmpty;
  return makeString(implied, classOf);
}

/** `class-string<A|B>` is kept as `class-string<A>|class-string<B>`. */
export function classString(of: Type): Type {
  return mapMembers(of, (member) =>
    stringWith(0, member.kind === 'mixed' || member.kind === 'unknown' ? OBJECT : member),
  );
}

/** One string type with the traits that all of these share. */
export function commonString(strings: readonly StringType[]): Type {
  const traits = strings.reduce((shared, string) => shared & string.traits, ~0);
  return stringWith(traits, strings.every((string) => string.classOf !== null) ? OBJECT : null);
}

export function resourceType(state: ResourceType['state']): Type {
  return state === null ? RESOURCE : state === 'open' ? OPEN_RESOURCE : CLOSED_RESOURCE;
}
