import {
  type Answer,
  ARRAY_KEY,
  arrayKeys,
  arrayOf,
  type ArrayType,
  arrayType,
  arrayValues,
  BOOL,
  type CallExtension,
  type CallView,
  comparisonType,
  constantKey,
  type Effects,
  EMPTY_ARRAY,
  everyMember,
  FALSE,
  filterMembers,
  finiteValues,
  hasOffset,
  INT,
  intersect,
  isMixed,
  isSealed,
  isSingleValue,
  isSubtype,
  keyType,
  lenient,
  mapMembers,
  MIXED,
  narrowByComparison,
  NEVER,
  relate,
  STRING,
  stringLiteral,
  stringValues,
  subtract,
  toArrayKey,
  TRUE,
  truthiness,
  type Type,
  unionOf,
  upperBound,
} from '../../../plugin/index.js';
import { answerType, argument, boolArgument, eitherWay, narrowArgument, orElse, rulesOut } from '../arguments.js';
import { arraysOf, mapValues, narrowArrays, nonEmptyPart, overArrays } from './shapes.js';

function matches(call: CallView, value: Type): Answer {
  const needle = argument(call, 0);
  const compare = (isStrict: boolean): Type => comparisonType(isStrict ? '===' : '==', needle, value, call.phpVersion);
  return truthiness(eitherWay(boolArgument(call, 2), compare));
}

/** The keys at which the search may stop, and false if it may find nothing. */
function searchResult(call: CallView, array: ArrayType): Type {
  const keys = !isSealed(array) && matches(call, array.restValue) !== 'no' ? [array.restKey] : [];
  const found = (): Type => (keys.length > 1 && keys[0] === ARRAY_KEY ? ARRAY_KEY : unionOf(keys));
  for (const { key, type, optional } of array.entries) {
    const answer = matches(call, type);
    if (answer !== 'no') keys.push(keyType(key));
    if (answer === 'yes' && !optional) return found();
  }
  const isCovered = isSealed(array) && withoutCertainValues(call, argument(call, 0), array) === NEVER;
  return isCovered ? found() : orElse(found(), FALSE);
}

function withoutCertainValues(call: CallView, needle: Type, array: ArrayType): Type {
  const isLoose = boolArgument(call, 2) === 'no';
  const values = array.entries.filter((entry) => !entry.optional).map((entry) => entry.type);
  if (array.nonEmpty) values.push(arrayValues(array));
  return values
    .filter((value) => isSingleValue(value) || value === EMPTY_ARRAY)
    .reduce((left, value) => narrowByComparison(isLoose ? '!=' : '!==', left, value, call.phpVersion), needle);
}

function narrowSearch(call: CallView, isFound: boolean, effects: Effects): void {
  const arrays = arraysOf(argument(call, 1));
  if (arrays.length === 0) return;
  const isStrict = boolArgument(call, 2) === 'yes';
  if (isFound) {
    const values = unionOf(arrays.map(arrayValues));
    narrowArgument(call, effects, 1, nonEmptyPart);
    narrowArgument(call, effects, 0, (needle) => {
      const equal = narrowByComparison(isStrict ? '===' : '==', needle, values, call.phpVersion);
      // Nothing was reported of a mixed needle, and finding it is no reason to start.
      return isMixed(needle) && finiteValues(equal) === undefined ? lenient(equal) : equal;
    });
    return;
  }
  narrowArgument(call, effects, 0, (needle) => {
    const left = arrays.map((array) => withoutCertainValues(call, needle, array));
    return left.includes(needle) ? needle : unionOf(left);
  });
  const needle = argument(call, 0);
  if (isSingleValue(needle))
    narrowArgument(call, effects, 1, (haystack) =>
      narrowArrays(haystack, (array) => mapValues(array, (value) => subtract(value, needle))),
    );
}

/** The values that name one of these keys: `'1'` and `true` name 1, and null names `''`. */
function namingKeys(type: Type, keys: Type): Type {
  if (isMixed(type) || isMixed(keys)) return type;
  const mayBeInt = relate(keys, INT) !== 'no';
  return mapMembers(type, (member) => {
    if (isSingleValue(member)) return mayHoldKey(keys, toArrayKey(member)) ? member : NEVER;
    if (member.kind === 'int')
      return stringValues(intersect(keys, STRING)) || isSubtype(keys, INT) ? intersect(member, keys) : member;
    if (member.kind !== 'string') return member;
    const spelt = finiteValues(keys)?.map((key) => stringLiteral(String(constantKey(key))));
    return spelt ? intersect(member, unionOf(spelt)) : mayBeInt ? member : intersect(member, keys);
  });
}

function mayHoldKey(keys: Type, key: Type): boolean {
  return hasOffset(arrayOf(keys, MIXED), key) !== 'no';
}

function withoutKey(array: ArrayType, key: Type): Type {
  const answer = hasOffset(array, key);
  if (answer === 'yes') return NEVER;
  const constant = constantKey(toArrayKey(key));
  if (answer === 'no' || constant === undefined) return array;
  if (array.isList && constant === 0n) return EMPTY_ARRAY;
  const entries = array.entries.filter((entry) => entry.key !== constant);
  return entries.length === array.entries.length ? array : arrayType({ ...array, entries });
}

const keyExists: CallExtension = {
  for: ['array_key_exists', 'key_exists'],
  returnType(call): Type | undefined {
    const container = upperBound(argument(call, 1));
    return everyMember(container, (member) => member.kind === 'array')
      ? answerType(hasOffset(container, argument(call, 0)))
      : undefined;
  },
  narrow(call, { truth }, effects): void {
    const [key, container] = [call.argumentNode(0), call.argumentNode(1)];
    const arrays = arraysOf(argument(call, 1));
    if (truth === true) {
      if (key && container) effects.assumeOffset(container, key);
      narrowArgument(call, effects, 1, nonEmptyPart);
      if (arrays.length > 0)
        narrowArgument(call, effects, 0, (type) => namingKeys(type, unionOf(arrays.map(arrayKeys))));
    } else if (truth === false) {
      if (key && container) effects.assumeNoOffset(container, key);
      narrowArgument(call, effects, 1, (type) => narrowArrays(type, (array) => withoutKey(array, argument(call, 0))));
      const isPresent = (member: Type): boolean =>
        isSingleValue(member) && hasOffset(unionOf(arrays), member) === 'yes';
      narrowArgument(call, effects, 0, (type) => filterMembers(type, (member) => !isPresent(member)));
    }
  },
};

export const arraySearching: readonly CallExtension[] = [
  keyExists,
  {
    for: ['in_array'],
    returnType: (call) =>
      overArrays(argument(call, 1), (array) => {
        const result = searchResult(call, array);
        return result === FALSE ? FALSE : relate(FALSE, result) === 'no' ? TRUE : BOOL;
      }),
    narrow(call, { truth }, effects): void {
      if (truth !== undefined) narrowSearch(call, truth, effects);
    },
  },
  {
    for: ['array_search'],
    returnType: (call) => overArrays(argument(call, 1), (array) => searchResult(call, array)),
    narrow(call, outcome, effects): void {
      if (outcome.result === FALSE) narrowSearch(call, false, effects);
      else if (rulesOut(outcome, FALSE)) narrowSearch(call, true, effects);
    },
  },
];
