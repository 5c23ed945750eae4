// The functions that read, take or add the first or last element.
import {
  arrayKeys,
  arrayOf,
  type ArrayType,
  arrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  FALSE,
  intLiteral,
  isSealed,
  keyType,
  listOf,
  NEVER,
  NULL,
  offsetType,
  relate,
  setOffset,
  someMember,
  spreadInto,
  type Type,
  unionOf,
  UNKNOWN,
  upperBound,
} from '../../../plugin/index.js';
import { argument, narrowArgument, orElse, returns, rulesOut } from '../arguments.js';
import {
  countOf,
  emptyPart,
  narrowArrays,
  nonEmptyPart,
  overArrays,
  reindexed,
  renumbered,
  reshape,
  rewritesArray,
} from './shapes.js';

type End = 'first' | 'last';
type Part = 'key' | 'value';

function elementAt(array: ArrayType, end: End, part: Part): Type {
  if (!isSealed(array)) {
    if (array.isList && end === 'first') return part === 'key' ? intLiteral(0) : offsetType(array, intLiteral(0));
    return part === 'key' ? arrayKeys(array) : arrayValues(array);
  }
  const entries = end === 'first' ? array.entries : array.entries.toReversed();
  const certain = array.isList && end === 'first' ? 0 : entries.findIndex((entry) => !entry.optional);
  const candidates = certain === -1 ? entries : entries.slice(0, certain + 1);
  return unionOf(candidates.map((entry) => (part === 'key' ? keyType(entry.key) : entry.type)));
}

function readsEnd(names: string, end: End, part: Part, whenEmpty: Type): CallExtension {
  return returns(names, (call) => {
    const subject = argument(call, 0);
    if (someMember(upperBound(subject), (member) => member.kind === 'object' || member.kind === 'objectShape'))
      return undefined;
    return overArrays(subject, (array) => {
      const element = elementAt(array, end, part);
      return array.nonEmpty ? element : orElse(element, whenEmpty);
    });
  });
}

/** `isConclusive`: the fallback means an empty array, and not a pointer that has run off the end. */
function tellsEmptiness(names: string, part: Part, whenEmpty: Type, isConclusive: boolean): CallExtension {
  return {
    for: names.split(' '),
    narrow(call, outcome, effects): void {
      if (rulesOut(outcome, whenEmpty)) narrowArgument(call, effects, 0, nonEmptyPart);
      else if (isConclusive && outcome.result === whenEmpty) {
        const mayHoldIt = (array: ArrayType): boolean =>
          part === 'value' && relate(whenEmpty, arrayValues(array)) !== 'no';
        narrowArgument(call, effects, 0, (type) =>
          narrowArrays(type, (array) => (mayHoldIt(array) ? array : emptyPart(array))),
        );
      }
    },
  };
}

function withoutEnd(array: ArrayType, end: End): Type {
  const exact = reshape(array, (entries) => (end === 'last' ? entries.slice(0, -1) : renumbered(entries.slice(1))));
  if (exact) return exact;
  const nonEmpty = countOf(array).min > 1;
  if (array.isList) {
    const lastCertain = array.entries.findLast((entry) => !entry.optional);
    const entries =
      end === 'first'
        ? array.entries.filter(({ key }) => key !== 0n).map((entry) => ({ ...entry, key: BigInt(entry.key) - 1n }))
        : array.entries.map((entry) => (entry === lastCertain ? { ...entry, optional: true } : entry));
    return arrayType({ ...array, entries, nonEmpty });
  }
  return end === 'first' ? reindexed(array, nonEmpty) : arrayOf(arrayKeys(array), arrayValues(array), nonEmpty);
}

function addedValues(call: CallView): Type[] {
  return call.args.slice(1).map((type) => type ?? UNKNOWN);
}

function pushed(array: ArrayType, call: CallView): Type {
  const result = addedValues(call).reduce((grown, value) => setOffset(grown, null, value), array);
  return call.rest ? spreadInto(result, listOf(call.rest), false) : result;
}

function unshifted(array: ArrayType, call: CallView): Type {
  const values = addedValues(call);
  const exact = call.rest
    ? undefined
    : reshape(array, (entries) => [...values.map((type) => ({ key: null, type })), ...renumbered(entries)]);
  return exact ?? reindexed(array, array.nonEmpty || values.length > 0, unionOf([...values, call.rest ?? NEVER]));
}

export const arrayEnds: readonly CallExtension[] = [
  readsEnd('reset', 'first', 'value', FALSE),
  readsEnd('end', 'last', 'value', FALSE),
  readsEnd('array_shift array_first', 'first', 'value', NULL),
  readsEnd('array_pop array_last', 'last', 'value', NULL),
  readsEnd('array_key_first', 'first', 'key', NULL),
  readsEnd('array_key_last', 'last', 'key', NULL),
  tellsEmptiness('reset end', 'value', FALSE, true),
  tellsEmptiness('current pos next prev', 'value', FALSE, false),
  tellsEmptiness('array_first array_last', 'value', NULL, true),
  tellsEmptiness('array_key_first array_key_last', 'key', NULL, true),
  tellsEmptiness('key', 'key', NULL, false),
  rewritesArray('array_shift', (array) => withoutEnd(array, 'first')),
  rewritesArray('array_pop', (array) => withoutEnd(array, 'last')),
  rewritesArray('array_push', pushed),
  rewritesArray('array_unshift', unshifted),
];
