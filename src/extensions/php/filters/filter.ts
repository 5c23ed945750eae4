// What one filter makes of one value.
import {
  ARRAY,
  type ArrayType,
  BOOL,
  EMPTY_ARRAY,
  FALSE,
  FLOAT,
  hasOffset,
  INT,
  intersect,
  intLiteral,
  intValue,
  isSubtype,
  mapMembers,
  MIXED,
  NEVER,
  NON_FALSY_STRING,
  NULL,
  offsetType,
  SCALAR,
  STRING,
  stringLiteral,
  stringValue,
  subtract,
  toFloatType,
  toIntType,
  TRUE,
  tuple,
  type Type,
  union,
  upperBound,
} from '../../../plugin/index.js';
import { asString, between, type Bounds, boundsOf, eitherWay } from '../arguments.js';
import { mapValues, overArrays } from '../arrays/shapes.js';
import { keeping, LENGTH_TRAITS } from '../strings/text.js';

export const FILTER_DEFAULT = 516;
const VALIDATE_INT = 257;
const VALIDATE_BOOL = 258;
const VALIDATE_FLOAT = 259;
const VALIDATE_REGEXP = 272;
const VALIDATE_DOMAIN = 277;
/** URL, e-mail, IP and MAC addresses. */
const ADDRESS_FILTERS = [273, 274, 275, 276];
const CALLBACK = 1024;

const ALLOW_OCTAL = 1;
const ALLOW_HEX = 2;
/** The flags that strip or encode characters. */
const REWRITING_FLAGS = 4 | 8 | 16 | 32 | 64 | 512;
const EMPTY_STRING_NULL = 256;
const REQUIRE_ARRAY = 1 << 24;
const FORCE_ARRAY = 1 << 26;
export const NULL_ON_FAILURE = 1 << 27;

export interface Filter {
  readonly id: number;
  readonly flags: number;
  /** The `options` array. */
  readonly options: Type;
}

/** What comes out when the filter succeeds, and whether it may not. */
interface Verdict {
  readonly value: Type;
  readonly mayFail: boolean;
}

const FAILS: Verdict = { value: NEVER, mayFail: true };

function trimmed(text: Type): string | undefined {
  return stringValue(text)?.replace(/^[ \t\r\n\v]+|[ \t\r\n\v]+$/g, '');
}

function parseInteger(text: string, flags: number): Type {
  if (/^[-+]?(?:0|[1-9]\d{0,17})$/.test(text)) return intLiteral(BigInt(text));
  if (flags & ALLOW_HEX && /^0x[\da-f]{1,15}$/i.test(text)) return intLiteral(BigInt(text));
  if (flags & ALLOW_OCTAL && /^0[0-7]{1,20}$/.test(text)) return intLiteral(BigInt(`0o${text}`));
  return /^[-+]?[1-9]\d+$/.test(text) || (flags & (ALLOW_HEX | ALLOW_OCTAL) && text.startsWith('0')) ? INT : NEVER;
}

function validatedInt({ flags, options }: Filter, input: Type, text: Type): Verdict {
  const constant = trimmed(text);
  const parsed = input.kind === 'int' ? input : constant === undefined ? INT : parseInteger(constant, flags);
  const limit = (name: string, open: number): Bounds => {
    const presence = hasOffset(options, stringLiteral(name));
    if (presence === 'no') return { min: open, max: open };
    const { min, max } = boundsOf(toIntType(offsetType(options, stringLiteral(name))));
    return presence === 'yes' ? { min, max } : { min: Math.min(min, open), max: Math.max(max, open) };
  };
  const [low, high] = [limit('min_range', -Infinity), limit('max_range', Infinity)];
  const isSafe = low.max < Infinity && high.min > -Infinity && isSubtype(parsed, between(low.max, high.min));
  const isParsed = input.kind === 'int' || intValue(parsed) !== undefined;
  return { value: intersect(parsed, between(low.min, high.max)), mayFail: !isParsed || !isSafe };
}

function validatedFloat({ options }: Filter, input: Type, text: Type): Verdict {
  const isNumber = input.kind === 'int' || input.kind === 'float' || input === TRUE;
  if (isNumber && options === EMPTY_ARRAY) return { value: toFloatType(input), mayFail: false };
  return trimmed(text) === '' ? FAILS : { value: FLOAT, mayFail: true };
}

function validatedBool(text: Type): Verdict {
  const constant = trimmed(text);
  if (constant === undefined) return { value: BOOL, mayFail: true };
  if (/^(?:1|true|on|yes)$/i.test(constant)) return { value: TRUE, mayFail: false };
  return /^(?:0|false|off|no|)$/i.test(constant) ? { value: FALSE, mayFail: false } : FAILS;
}

function judgeScalar(filter: Filter, input: Type): Verdict {
  if (input.kind === 'array') return FAILS;
  const text = asString(input);
  const isScalar = input === NULL || isSubtype(input, SCALAR);
  const { id, flags } = filter;
  if (id === VALIDATE_INT) return validatedInt(filter, input, text);
  if (id === VALIDATE_FLOAT) return validatedFloat(filter, input, text);
  if (id === VALIDATE_BOOL) return validatedBool(text);
  if (ADDRESS_FILTERS.includes(id)) return { value: NON_FALSY_STRING, mayFail: true };
  if (id === VALIDATE_REGEXP || id === VALIDATE_DOMAIN) return { value: keeping(text, LENGTH_TRAITS), mayFail: true };
  const value = id === FILTER_DEFAULT && !(flags & REWRITING_FLAGS) ? text : STRING;
  return { value: flags & EMPTY_STRING_NULL ? union(value, NULL) : value, mayFail: !isScalar };
}

function filteredScalar(filter: Filter, input: Type): Type {
  const key = stringLiteral('default');
  const failure = eitherWay(hasOffset(filter.options, key), (hasDefault) =>
    hasDefault ? offsetType(filter.options, key) : plainFailure(filter),
  );
  return mapMembers(upperBound(input), (member) => {
    const { value, mayFail } = judgeScalar(filter, member);
    // The default also replaces a false that was read correctly.
    const mayBeReplaced = filter.id === VALIDATE_BOOL && !(filter.flags & NULL_ON_FAILURE) && value !== TRUE;
    if (member.kind === 'array') return union(failure, plainFailure(filter));
    return mayFail || mayBeReplaced ? union(value, failure) : value;
  });
}

function plainFailure({ flags }: Filter): Type {
  return flags & NULL_ON_FAILURE ? NULL : FALSE;
}

/** Nested arrays are filtered in depth, but input of unknown shape is taken to be flat. */
export function filteredElements(filter: Filter, array: ArrayType): Type {
  return mapValues(array, (value) =>
    mapMembers(value, (member) =>
      member.kind === 'array' ? filteredElements(filter, member) : filteredScalar(filter, member),
    ),
  );
}

export function applyFilter(filter: Filter, input: Type): Type {
  if (filter.id === CALLBACK) return MIXED;
  if (!(filter.flags & (REQUIRE_ARRAY | FORCE_ARRAY))) return filteredScalar(filter, input);
  const arrays = overArrays(input, (array) => filteredElements(filter, array)) ?? NEVER;
  const scalars = subtract(input, ARRAY);
  if (scalars === NEVER) return arrays;
  return union(arrays, filter.flags & REQUIRE_ARRAY ? plainFailure(filter) : tuple([filteredScalar(filter, scalars)]));
}
