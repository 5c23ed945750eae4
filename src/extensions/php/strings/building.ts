import {
  type ArrayType,
  arrayValues,
  type CallExtension,
  type CallView,
  concatType,
  hasTrait,
  intLiteral,
  NEVER,
  NULL,
  NUMERIC_STRING,
  PHP_8_0,
  stringLiteral,
  StringTrait,
  stringValue,
  stringWith,
  type Type,
} from '../../../plugin/index.js';
import {
  argument,
  asString,
  boundsOf,
  constantInt,
  intArgument,
  isGiven,
  returns,
  stringArgument,
  unionOver,
} from '../arguments.js';
import { countOf, overArrays, variantsOf } from '../arrays/shapes.js';
import { CASE_TRAITS, foldStrings, keeping, LENGTH_TRAITS, traitsOf } from './text.js';

const SHARED_TRAITS = CASE_TRAITS | StringTrait.Literal;
/** Longer results of `str_repeat` and `str_pad` are filler, whose exact text nobody compares. */
const MAX_FILLER_LENGTH = 100;

function joined(separator: Type, array: ArrayType): Type {
  const exact = unionOver(variantsOf(array), (entries) => {
    const parts = entries.flatMap(({ type }) => [separator, asString(type)]).slice(1);
    return parts.length === 0 ? stringLiteral('') : concatType(parts);
  });
  if (exact) return exact;
  const traits = traitsOf(asString(arrayValues(array)));
  const { min } = countOf(array);
  const length = (min > 0 ? traits : 0) | (min > 1 ? traitsOf(separator) : 0);
  return stringWith((traits & traitsOf(separator) & SHARED_TRAITS) | (length & LENGTH_TRAITS));
}

function imploded(call: CallView): Type | undefined {
  if (!isGiven(call, 1)) return overArrays(argument(call, 0), (array) => joined(stringLiteral(''), array));
  return overArrays(argument(call, 1), (array) => joined(stringArgument(call, 0), array));
}

function repeated(call: CallView): Type {
  const subject = stringArgument(call, 0);
  const { min, max } = boundsOf(intArgument(call, 1));
  if (max < 0 && call.phpVersion >= PHP_8_0) return NEVER;
  if (max === 0) return stringLiteral('');
  const folded =
    min === max && min > 0
      ? foldStrings([subject], (text) =>
          text.length * min > MAX_FILLER_LENGTH ? undefined : stringLiteral(text.repeat(min)),
        )
      : undefined;
  const doubles = min > 1 && hasTrait(subject, StringTrait.NonEmpty);
  return folded ?? keeping(subject, SHARED_TRAITS | (min > 0 ? LENGTH_TRAITS : 0), doubles ? StringTrait.NonFalsy : 0);
}

function paddedText(call: CallView): Type {
  const subject = stringArgument(call, 0);
  const { min } = boundsOf(intArgument(call, 1));
  const shared = traitsOf(stringArgument(call, 2, stringLiteral(' '))) & SHARED_TRAITS;
  return keeping(subject, shared | LENGTH_TRAITS, min > 1 ? StringTrait.NonFalsy : min > 0 ? StringTrait.NonEmpty : 0);
}

function formattedNumber(call: CallView): Type | undefined {
  const point = argument(call, 2, NULL);
  const isPlain =
    stringValue(argument(call, 3)) === '' && (point === NULL || ['.', ''].includes(stringValue(point) ?? ','));
  return isPlain ? NUMERIC_STRING : undefined;
}

function character(call: CallView): Type | undefined {
  const code = constantInt(call, 0);
  return code === undefined || code < 0 || code > 255 ? undefined : stringLiteral(String.fromCharCode(code));
}

export const stringBuilding: readonly CallExtension[] = [
  returns('implode join', imploded),
  returns('str_repeat', repeated),
  returns('str_pad', paddedText),
  returns('number_format', formattedNumber),
  returns('chr', character),
  returns('ord', (call) =>
    foldStrings([stringArgument(call, 0)], (text) => intLiteral(text === '' ? 0 : text.charCodeAt(0))),
  ),
  returns('strrev', (call) =>
    foldStrings([stringArgument(call, 0)], (text) => stringLiteral(text.split('').reverse().join(''))),
  ),
];
