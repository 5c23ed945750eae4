import {
  type CallExtension,
  type CallView,
  type Effects,
  FALSE,
  filterMembers,
  hasTrait,
  intersect,
  intLiteral,
  mapMembers,
  membersOf,
  NEVER,
  NON_FALSY_STRING,
  NON_NEGATIVE_INT,
  POSITIVE_INT,
  relate,
  stringLiteral,
  StringTrait,
  stringValue,
  subtract,
  TRUE,
  type Type,
} from '../../../plugin/index.js';
import { boundsOf, narrowArgument, rulesOut, stringArgument, unionOver } from '../arguments.js';
import { atLeastLong, decodeUtf8, readsUtf8 } from './text.js';

function lengthOf(call: CallView, measure: (text: string) => number | undefined): Type | undefined {
  return unionOver(membersOf(stringArgument(call, 0)), (member) => {
    const text = stringValue(member);
    const length = text === undefined ? undefined : measure(text);
    if (length !== undefined) return intLiteral(length);
    return hasTrait(member, StringTrait.NonEmpty) ? POSITIVE_INT : NON_NEGATIVE_INT;
  });
}

function measuring(name: string, measure: (call: CallView, text: string) => number | undefined): CallExtension {
  return {
    for: [name],
    returnType: (call) => lengthOf(call, (text) => measure(call, text)),
    narrow(call, { result }, effects): void {
      const { min, max } = boundsOf(result);
      const fits = (member: Type): boolean => {
        const text = stringValue(member);
        const length = text === undefined ? undefined : measure(call, text);
        return length === undefined || relate(intLiteral(length), result) !== 'no';
      };
      const emptied = (member: Type): Type =>
        member.kind === 'string'
          ? intersect(member, stringLiteral(''))
          : member.kind === 'int' || member.kind === 'float' || member === TRUE
            ? NEVER
            : member;
      narrowArgument(call, effects, 0, (type) =>
        max === 0 ? mapMembers(type, emptied) : filterMembers(atLeastLong(type, min), fits),
      );
    },
  };
}

/** A text that holds a non-falsy one is non-falsy too, as it cannot be `'0'`. */
function assumeHolds(call: CallView, effects: Effects, position: number, part: Type): void {
  if (hasTrait(part, StringTrait.NonEmpty)) narrowArgument(call, effects, position, (type) => atLeastLong(type, 1));
  if (hasTrait(part, StringTrait.NonFalsy))
    narrowArgument(call, effects, position, (type) => subtract(type, stringLiteral('0')));
}

function finding(names: string): CallExtension {
  return {
    for: names.split(' '),
    narrow(call, outcome, effects): void {
      if (rulesOut(outcome, FALSE)) assumeHolds(call, effects, 0, stringArgument(call, 1));
    },
  };
}

function testing(name: string, test: (haystack: string, needle: string) => boolean): CallExtension {
  return {
    for: [name],
    narrow(call, { truth }, effects): void {
      const needle = stringValue(stringArgument(call, 1));
      if (truth === undefined || needle === undefined) return;
      narrowArgument(call, effects, 0, (type) => {
        const left = filterMembers(type, (member) => {
          const text = stringValue(member);
          return text === undefined || test(text, needle) === truth;
        });
        return left === NEVER ? type : left;
      });
    },
  };
}

/** Functions whose result is no longer than their first argument, or is empty when that is. */
const extracting: CallExtension = {
  for: 'substr mb_substr strstr stristr strchr strrchr mb_strstr mb_stristr mb_strrchr mb_strrichr trim ltrim rtrim chop strtolower strtoupper mb_strtolower mb_strtoupper ucfirst lcfirst ucwords'.split(
    ' ',
  ),
  narrow(call, { result, truth }, effects): void {
    assumeHolds(call, effects, 0, truth === true ? NON_FALSY_STRING : result);
  },
};

export const stringSearching: readonly CallExtension[] = [
  measuring('strlen', (_, text) => text.length),
  measuring('mb_strlen', (call, text) =>
    readsUtf8(call, 1) ? (decodeUtf8(text)?.match(/./gsu)?.length ?? (text === '' ? 0 : undefined)) : undefined,
  ),
  finding(
    'str_contains str_starts_with str_ends_with strpos stripos strrpos strripos mb_strpos mb_stripos mb_strrpos mb_strripos strstr stristr',
  ),
  testing('str_contains', (haystack, needle) => haystack.includes(needle)),
  testing('str_starts_with', (haystack, needle) => haystack.startsWith(needle)),
  testing('str_ends_with', (haystack, needle) => haystack.endsWith(needle)),
  extracting,
];
