import {
  type Answer,
  ARRAY,
  type ArrayEntry,
  arrayOf,
  type CallExtension,
  type CallView,
  EMPTY_ARRAY,
  type Expression,
  FALSE,
  generalize,
  intLiteral,
  intRange,
  isSubtype,
  iterableKey,
  lenient,
  LIST,
  listOf,
  NON_NEGATIVE_INT,
  NULL,
  PHP_7_4,
  shape,
  STRING,
  stringLiteral,
  StringTrait,
  stringValues,
  tuple,
  type Type,
  union,
} from '../../../plugin/index.js';
import {
  argument,
  asString,
  combinations,
  constantInt,
  hasFlag,
  narrowArgument,
  orElse,
  returns,
  rulesOut,
  stringArgument,
  unionOver,
  writeArgument,
} from '../arguments.js';
import { emptyPart, mapValues, narrowArrays, nonEmptyPart } from '../arrays/shapes.js';
import { overSubject, textsIn } from '../strings/replacing.js';
import { CASE_TRAITS, keeping, traitsOf } from '../strings/text.js';
import { type Captures, capturesOf } from './groups.js';
import { splitDelimiters } from './parser.js';

const PREG_SET_ORDER = 2;
const PREG_OFFSET_CAPTURE = 256;
const PREG_UNMATCHED_AS_NULL = 512;
const PREG_SPLIT_NO_EMPTY = 1;
const PREG_SPLIT_OFFSET_CAPTURE = 4;
/** Stands in a pattern for quoted text of any length, which adds no groups. */
const QUOTED_TEXT = '(?:.*)';

/** The patterns that an expression may be, reading through `preg_quote()`. */
function patternsOf(call: CallView, node: Expression | undefined): string[] | undefined {
  if (node === undefined) return undefined;
  if (
    node.kind === 'FunctionCall' &&
    node.callee.kind === 'Name' &&
    (node.callee.fallback ?? node.callee.name) === 'preg_quote'
  )
    return [QUOTED_TEXT];
  const constants = stringValues(asString(call.typeOf(node)));
  if (constants !== undefined || node.kind !== 'Concat') return constants;
  return combinations(node.parts.map((part) => patternsOf(call, part)))?.map((parts) => parts.join(''));
}

function groupType(text: Type, takesPart: Answer, flags: number): Type {
  const unmatched = flags & PREG_UNMATCHED_AS_NULL ? NULL : stringLiteral('');
  const value = takesPart === 'yes' ? text : takesPart === 'no' ? unmatched : union(text, unmatched);
  return flags & PREG_OFFSET_CAPTURE ? tuple([value, intRange(takesPart === 'yes' ? 0 : -1, null)]) : value;
}

function groupShape(
  captures: Captures,
  count: number,
  describe: (text: Type, index: number) => Omit<ArrayEntry, 'key'>,
): Type {
  return shape(
    captures.types.slice(0, count).flatMap((text, index) => {
      const name = captures.names[index];
      const entry = { key: BigInt(index), ...describe(text, index) };
      return name === undefined ? [entry] : [{ ...entry, key: name }, entry];
    }),
  );
}

/** Groups after the last one that took part are left out, unless they are asked for as null. */
function matchShape(call: CallView, captures: Captures, flags: number): Type {
  const { types, certain, alternatives } = captures;
  const listsAll = (flags & PREG_UNMATCHED_AS_NULL) !== 0 && call.phpVersion >= PHP_7_4;
  const exact = unionOver(alternatives, (present) =>
    groupShape(captures, listsAll ? types.length : Math.max(...present) + 1, (text, index) => ({
      type: groupType(text, present.has(index) ? 'yes' : 'no', flags),
      optional: false,
    })),
  );
  const lastCertain = Math.max(...certain);
  return (
    exact ??
    groupShape(captures, types.length, (text, index) => {
      const isMatchedIfPresent = certain.has(index) || (!listsAll && index === types.length - 1);
      return {
        type: groupType(text, isMatchedIfPresent ? 'yes' : 'maybe', flags),
        optional: !listsAll && index > lastCertain,
      };
    })
  );
}

function allMatchesShape(call: CallView, captures: Captures, flags: number): Type {
  if (flags & PREG_SET_ORDER) return listOf(matchShape(call, captures, flags));
  return groupShape(captures, captures.types.length, (text, index) => ({
    type: listOf(groupType(text, captures.certain.has(index) ? 'yes' : 'maybe', flags)),
    optional: false,
  }));
}

function matchesType(
  call: CallView,
  describe: (call: CallView, captures: Captures, flags: number) => Type,
): Type | undefined {
  const flags = constantInt(call, 3, 0);
  if (flags === undefined || call.args[2] === undefined) return undefined;
  return unionOver(patternsOf(call, call.argumentNode(0)), (pattern) => {
    const captures = capturesOf(pattern);
    return captures && describe(call, captures, flags);
  });
}

const match: CallExtension = {
  for: ['preg_match'],
  after(call, effects): void {
    const matches = matchesType(call, matchShape);
    // Code that does not look at the result knows that its subject matches.
    writeArgument(call, effects, 2, matches && lenient(union(EMPTY_ARRAY, matches)));
  },
  narrow(call, outcome, effects): void {
    const truth = rulesOut(outcome, intLiteral(0)) && outcome.result !== FALSE ? true : outcome.truth;
    if (truth === undefined) return;
    // Without a known pattern, `array<string>` says all that there is to say.
    if (matchesType(call, matchShape)) narrowArgument(call, effects, 2, truth ? nonEmptyPart : emptyPart);
  },
};

const matchAll: CallExtension = {
  for: ['preg_match_all'],
  after: (call, effects) => writeArgument(call, effects, 2, matchesType(call, allMatchesShape)),
  narrow(call, { truth }, effects): void {
    if (truth !== true || matchesType(call, allMatchesShape) === undefined) return;
    const isBySet = hasFlag(call, 3, PREG_SET_ORDER) === 'yes';
    narrowArgument(call, effects, 2, (type) =>
      isBySet ? nonEmptyPart(type) : narrowArrays(type, (array) => mapValues(array, nonEmptyPart)),
    );
  },
};

/** A match fails on malformed UTF-8 under the `u` modifier. Otherwise it takes a broken pattern or an exhausted limit. */
function orFailure(call: CallView, type: Type, failure: Type): Type {
  const readsUnicode = stringValues(argument(call, 0))?.some((pattern) =>
    splitDelimiters(pattern)?.modifiers.includes('u'),
  );
  return readsUnicode ? orElse(type, failure) : lenient(union(type, failure));
}

function replacing(name: string, subjectPosition: number, keptTraits: (call: CallView) => number): CallExtension {
  return returns(name, (call) => {
    const result = overSubject(call, subjectPosition, (subject) => keeping(subject, keptTraits(call)));
    return isSubtype(result, ARRAY) ? result : orFailure(call, result, NULL);
  });
}

function filteredReplacements(call: CallView): Type {
  return overSubject(
    call,
    2,
    () => union(STRING, NULL),
    (array) => arrayOf(generalize(iterableKey(array)), STRING),
  );
}

function split(call: CallView): Type | undefined {
  const [dropsEmpty, hasOffsets] = [hasFlag(call, 3, PREG_SPLIT_NO_EMPTY), hasFlag(call, 3, PREG_SPLIT_OFFSET_CAPTURE)];
  if (hasOffsets === 'maybe') return orFailure(call, LIST, FALSE);
  const piece = keeping(stringArgument(call, 1), CASE_TRAITS, dropsEmpty === 'yes' ? StringTrait.NonEmpty : 0);
  return orFailure(
    call,
    listOf(hasOffsets === 'yes' ? tuple([piece, NON_NEGATIVE_INT]) : piece, dropsEmpty === 'no'),
    FALSE,
  );
}

export const regexFunctions: readonly CallExtension[] = [
  match,
  matchAll,
  replacing('preg_replace', 2, (call) => traitsOf(textsIn(argument(call, 1))) & CASE_TRAITS),
  replacing('preg_replace_callback', 2, () => 0),
  replacing('preg_replace_callback_array', 1, () => 0),
  returns('preg_filter', filteredReplacements),
  returns('preg_split', split),
];
