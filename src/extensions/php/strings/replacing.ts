import {
  ARRAY,
  ARRAY_KEY,
  arrayOf,
  arrayValues,
  type CallExtension,
  type CallView,
  isMixed,
  lenient,
  mapMembers,
  relate,
  STRING,
  StringTrait,
  type Type,
  union,
  UNKNOWN,
  upperBound,
  withoutNull,
} from '../../../plugin/index.js';
import { argument, asString, isGiven, returns, stringArgument } from '../arguments.js';
import { mapValues } from '../arrays/shapes.js';
import { CASE_TRAITS, constantText, foldStrings, keeping, LENGTH_TRAITS, traitsOf } from './text.js';

/** The strings that an argument offers, alone or in an array. */
export function textsIn(type: Type): Type {
  return mapMembers(upperBound(type), (member) => asString(member.kind === 'array' ? arrayValues(member) : member));
}

/**
 * A subject is one string or an array of them. One that may be both gives a result that is accepted as either.
 * `forArray` gets the array with its values changed.
 */
export function overSubject(
  call: CallView,
  position: number,
  change: (text: Type) => Type,
  forArray: (array: Type) => Type = (array) => array,
): Type {
  const subject = upperBound(argument(call, position));
  if (subject === UNKNOWN) return UNKNOWN;
  if (isMixed(subject)) return lenient(union(change(STRING), forArray(arrayOf(ARRAY_KEY, STRING))));
  // Before PHP 8, nested arrays and objects pass through unchanged.
  const changeValue = (value: Type): Type => (isMixed(value) ? value : withoutNull(change(asString(value))));
  const result = mapMembers(subject, (member) =>
    member.kind === 'array' ? forArray(mapValues(member, changeValue)) : change(asString(member)),
  );
  return relate(subject, ARRAY) === 'maybe' ? lenient(result) : result;
}

function replacedText(call: CallView, foldsConstants: boolean): Type {
  const [search, replacement] = [argument(call, 0), argument(call, 1)];
  // An array of replacements that runs out goes on with empty strings.
  const mayRunOut = relate(replacement, ARRAY) !== 'no';
  const kept = traitsOf(textsIn(replacement)) & (CASE_TRAITS | (mayRunOut ? 0 : LENGTH_TRAITS));
  const replace = (text: string, from: string, to: string): Type | undefined =>
    constantText(from === '' ? text : text.split(from).join(to));
  return overSubject(
    call,
    2,
    (subject) =>
      (foldsConstants ? foldStrings([subject, search, replacement], replace) : undefined) ?? keeping(subject, kept),
  );
}

function replacedPart(call: CallView): Type {
  const replacement = traitsOf(textsIn(argument(call, 1)));
  const added = relate(argument(call, 1), ARRAY) === 'no' ? replacement & LENGTH_TRAITS : 0;
  return overSubject(call, 0, (subject) => keeping(subject, replacement & CASE_TRAITS, added));
}

function translated(call: CallView): Type {
  const subject = stringArgument(call, 0);
  if (isGiven(call, 2))
    return keeping(subject, StringTrait.NonEmpty | (traitsOf(stringArgument(call, 2)) & CASE_TRAITS));
  return keeping(subject, traitsOf(textsIn(argument(call, 1))) & (CASE_TRAITS | LENGTH_TRAITS));
}

export const stringReplacing: readonly CallExtension[] = [
  returns('str_replace', (call) => replacedText(call, true)),
  returns('str_ireplace', (call) => replacedText(call, false)),
  returns('substr_replace', replacedPart),
  returns('strtr', translated),
];
