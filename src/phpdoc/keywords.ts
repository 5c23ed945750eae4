import {
  ARRAY,
  ARRAY_KEY,
  arrayOf,
  BOOL,
  CALLABLE,
  callableType,
  CLASS_STRING,
  classString,
  derived,
  EMPTY_ARRAY,
  FALSE,
  FLOAT,
  floatLiteral,
  INT,
  intersect,
  intLiteral,
  intRange,
  intValue,
  isSubtype,
  ITERABLE,
  iterableOf,
  lenient,
  LIST,
  listOf,
  membersOf,
  MIXED,
  NEVER,
  NON_EMPTY_STRING,
  NON_FALSY_STRING,
  NON_NEGATIVE_INT,
  NULL,
  NUMBER,
  NUMERIC_STRING,
  OBJECT,
  objectType,
  POSITIVE_INT,
  RESOURCE,
  resourceType,
  SCALAR,
  STRING,
  stringLiteral,
  StringTrait,
  stringWith,
  TRUE,
  truthyPart,
  tuple,
  type Type,
  union,
  unionOf,
  UNKNOWN,
  VOID,
} from '../types/index.js';

/** A mask of more flags than this is a range: nobody reads a union of hundreds of numbers. */
const MAX_MASK_VALUES = 64;

const { NonEmpty, Literal, Lowercase, Uppercase, Callable } = StringTrait;
const EMPTY_SCALAR = union(FALSE, intLiteral(0), floatLiteral(0), stringLiteral(''), stringLiteral('0'));

function byName<T>(table: Readonly<Record<string, T>>): ReadonlyMap<string, T> {
  return new Map(Object.entries(table).flatMap(([names, value]) => names.split(' ').map((name) => [name, value])));
}

/** Keyed in lower case. */
export const KEYWORDS = byName<Type>({
  'int integer literal-int': INT,
  'positive-int': POSITIVE_INT,
  'negative-int': intRange(null, -1n),
  'non-positive-int': intRange(null, 0n),
  'non-negative-int': NON_NEGATIVE_INT,
  'non-zero-int': union(intRange(null, -1n), POSITIVE_INT),
  'float double real': FLOAT,
  number: NUMBER,
  numeric: union(NUMBER, NUMERIC_STRING),
  'string non-decimal-int-string': STRING,
  'non-empty-string': NON_EMPTY_STRING,
  'non-falsy-string truthy-string': NON_FALSY_STRING,
  'numeric-string decimal-int-string': NUMERIC_STRING,
  'literal-string': stringWith(Literal),
  'non-empty-literal-string': stringWith(Literal | NonEmpty),
  'lowercase-string': stringWith(Lowercase),
  'non-empty-lowercase-string': stringWith(Lowercase | NonEmpty),
  'uppercase-string': stringWith(Uppercase),
  'non-empty-uppercase-string': stringWith(Uppercase | NonEmpty),
  'callable-string': stringWith(Callable),
  'class-string interface-string trait-string': CLASS_STRING,
  'enum-string': classString(objectType('UnitEnum')),
  'bool boolean': BOOL,
  true: TRUE,
  false: FALSE,
  null: NULL,
  void: VOID,
  'never never-return never-returns no-return noreturn': NEVER,
  'mixed non-empty-mixed': MIXED,
  'array-key': ARRAY_KEY,
  scalar: SCALAR,
  'empty-scalar': EMPTY_SCALAR,
  'non-empty-scalar': truthyPart(SCALAR),
  empty: union(EMPTY_SCALAR, NULL, EMPTY_ARRAY),
  'array associative-array': ARRAY,
  'non-empty-array': arrayOf(ARRAY_KEY, MIXED, true),
  list: LIST,
  'non-empty-list': listOf(MIXED, true),
  'callable-array': tuple([union(CLASS_STRING, OBJECT), STRING]),
  iterable: ITERABLE,
  object: OBJECT,
  'callable-object': intersect(CALLABLE, OBJECT),
  'stringable-object': objectType('Stringable'),
  'callable callback impure-callable': CALLABLE,
  'pure-callable': callableType({ isClosure: false, isPure: true, signature: null }),
  'pure-closure': callableType({ isClosure: true, isPure: true, signature: null }),
  resource: RESOURCE,
  'open-resource': resourceType('open'),
  'closed-resource': resourceType('closed'),
});

/** PHP allows classes of these names, and such a class wins. */
export const SOFT_KEYWORDS: ReadonlySet<string> = new Set(
  'integer double real number numeric boolean noreturn scalar callback resource'.split(' '),
);

function intMask(flags: readonly Type[]): Type {
  let masks = new Set([0n]);
  let all = 0n;
  for (const flag of flags.flatMap((type) => membersOf(type))) {
    const bits = intValue(flag);
    if (bits === undefined || bits < 0n) return INT;
    all |= bits;
    if (masks.size <= MAX_MASK_VALUES) masks = new Set([...masks].flatMap((mask) => [mask, mask | bits]));
  }
  return masks.size > MAX_MASK_VALUES ? intRange(0n, all) : unionOf([...masks].map((mask) => intLiteral(mask)));
}

/** The part of a written key type that can be a key. */
export function arrayKeyOf(key: Type): Type {
  if (key.isOpen || isSubtype(key, ARRAY_KEY)) return key;
  const usable = key === MIXED || key === UNKNOWN ? NEVER : intersect(key, ARRAY_KEY);
  return usable === NEVER ? ARRAY_KEY : usable;
}

function array(args: readonly Type[], nonEmpty: boolean): Type {
  const [first = MIXED, second] = args;
  return second ? arrayOf(arrayKeyOf(first), second, nonEmpty) : arrayOf(ARRAY_KEY, first, nonEmpty);
}

/** Gives undefined for a keyword that does not take this many type arguments. */
export function genericKeyword(name: string, args: readonly Type[]): Type | undefined {
  const [first = MIXED, second] = args;
  if (name === 'int-mask' || name === 'int-mask-of') return intMask(args);
  if (args.length > 2) return undefined;
  switch (name) {
    case 'array':
    case 'associative-array':
      return array(args, false);
    case 'non-empty-array':
      return array(args, true);
    case 'list':
    case 'non-empty-list':
      return listOf(second ?? first, name !== 'list');
    case 'iterable':
      return second ? iterableOf(first, second) : iterableOf(MIXED, first);
    case 'arraylike-object':
      return intersect(objectType('ArrayAccess', args), objectType('Traversable', args));
  }
  if (second) return undefined;
  switch (name) {
    case 'class-string':
    case 'interface-string':
    case 'trait-string':
    case 'enum-string':
      return first === MIXED || first === UNKNOWN ? CLASS_STRING : classString(first);
    case 'key-of':
      return derived('keyOf', args);
    case 'value-of':
      return derived('valueOf', args);
    case 'new':
      return derived('new', args);
    case '__benevolent':
      return lenient(first);
    case 'properties-of':
      return derived('propertiesOf', args);
    case 'public-properties-of':
    case 'protected-properties-of':
    case 'private-properties-of':
      return derived('propertiesOf', [first, stringLiteral(name.slice(0, name.indexOf('-')))]);
    default:
      return undefined;
  }
}
