import {
  type CallExtension,
  type CallView,
  everyMember,
  FALSE,
  lenient,
  listOf,
  NEVER,
  NULL,
  PHP_8_0,
  POSITIVE_INT,
  relate,
  stringLiteral,
  StringTrait,
  stringValue,
  tuple,
  type Type,
  union,
  withoutNull,
} from '../../../plugin/index.js';
import { argument, boundsOf, constantInt, intArgument, isGiven, returns, stringArgument } from '../arguments.js';
import { MAX_SPELT_OUT } from '../arrays/shapes.js';
import {
  CASE_TRAITS,
  decodeUtf8,
  encodeUtf8,
  foldStrings,
  isAscii,
  keeping,
  LENGTH_TRAITS,
  readsUtf8,
} from './text.js';

function cut(call: CallView, units: readonly string[] | string | undefined): Type | undefined {
  const offset = constantInt(call, 1);
  const isOpen = !isGiven(call, 2) || (argument(call, 2) === NULL && call.phpVersion >= PHP_8_0);
  const length = isOpen ? Infinity : constantInt(call, 2);
  if (units === undefined || offset === undefined || length === undefined) return undefined;
  const start = offset < 0 ? Math.max(0, units.length + offset) : offset;
  const end = length < 0 ? units.length + length : start + length;
  if (call.phpVersion < PHP_8_0 && (start > units.length || end < start)) return undefined;
  const part = units.slice(start, Math.max(start, end));
  return stringLiteral(typeof part === 'string' ? part : encodeUtf8(part.join('')));
}

function substring(call: CallView, split: (text: string) => readonly string[] | string | undefined): Type {
  const subject = stringArgument(call, 0);
  const folded = foldStrings([subject], (text) => cut(call, split(text)));
  if (folded) return folded;
  const offset = boundsOf(intArgument(call, 1));
  const length = boundsOf(call.phpVersion < PHP_8_0 ? argument(call, 2, NEVER) : withoutNull(argument(call, 2, NULL)));
  const takesSome = offset.max <= 0 && length.min >= 1;
  const takesTwo = length.min >= 2 && (offset.max <= -2 || (offset.min === 0 && offset.max === 0));
  const part = keeping(subject, CASE_TRAITS | (takesTwo ? LENGTH_TRAITS : takesSome ? StringTrait.NonEmpty : 0));
  return relate(FALSE, call.declaredType) === 'no' || takesSome ? part : lenient(union(part, FALSE));
}

function trimming(names: string, sides: { readonly left: boolean; readonly right: boolean }): CallExtension {
  const strip = (text: string, characters: string): Type | undefined => {
    if (characters.includes('..')) return undefined;
    let [start, end] = [0, text.length];
    while (sides.left && start < end && characters.includes(text.charAt(start))) start++;
    while (sides.right && start < end && characters.includes(text.charAt(end - 1))) end--;
    return stringLiteral(text.slice(start, end));
  };
  return returns(names, (call) => {
    const subject = stringArgument(call, 0);
    const characters = stringArgument(call, 1, stringLiteral(' \n\r\t\v\0'));
    const isClassName = everyMember(subject, (member) => member.kind === 'string' && member.classOf !== null);
    if (isClassName && stringValue(characters) === '\\') return subject;
    return foldStrings([subject, characters], strip) ?? keeping(subject, CASE_TRAITS);
  });
}

function exploded(call: CallView): Type {
  const subject = stringArgument(call, 1);
  const separator = stringArgument(call, 0);
  if (stringValue(separator) === '') return call.phpVersion < PHP_8_0 ? FALSE : NEVER;
  return listOf(keeping(subject, CASE_TRAITS), boundsOf(intArgument(call, 2, POSITIVE_INT)).min >= 0);
}

function splitEvenly(call: CallView): Type | undefined {
  const size = constantInt(call, 1, 1);
  if (size === undefined || size < 1) return undefined;
  return foldStrings([stringArgument(call, 0)], (text) => {
    if (text.length / size > MAX_SPELT_OUT || !isAscii(text) || text === '') return undefined;
    return tuple(
      Array.from({ length: Math.ceil(text.length / size) }, (_, index) =>
        stringLiteral(text.slice(index * size, (index + 1) * size)),
      ),
    );
  });
}

export const stringSlicing: readonly CallExtension[] = [
  returns('substr', (call) => substring(call, (text) => text)),
  returns('mb_substr', (call) =>
    substring(call, (text) => (readsUtf8(call, 3) ? (decodeUtf8(text)?.match(/./gsu) ?? undefined) : undefined)),
  ),
  trimming('trim', { left: true, right: true }),
  trimming('ltrim', { left: true, right: false }),
  trimming('rtrim chop', { left: false, right: true }),
  returns('explode', exploded),
  returns('str_split', splitEvenly),
  returns('mb_str_split', (call) => (readsUtf8(call, 2) ? splitEvenly(call) : undefined)),
];
