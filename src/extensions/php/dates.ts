import {
  type CallExtension,
  type CallView,
  FALSE,
  lenient,
  NON_EMPTY_STRING,
  NON_FALSY_STRING,
  NUMERIC_STRING,
  PHP_8_3,
  stringLiteral,
  StringTrait,
  stringValues,
  subtract,
  type Type,
  unionOf,
} from '../../plugin/index.js';
import { argument, returns, stringArgument } from './arguments.js';
import { foldStrings, keeping } from './strings/text.js';

const FIELD_RANGES: Readonly<Record<string, readonly [min: number, max: number, width: number]>> = {
  d: [1, 31, 2],
  j: [1, 31, 1],
  N: [1, 7, 1],
  w: [0, 6, 1],
  m: [1, 12, 2],
  n: [1, 12, 1],
  t: [28, 31, 1],
  L: [0, 1, 1],
  g: [1, 12, 1],
  G: [0, 23, 1],
  h: [1, 12, 2],
  H: [0, 23, 2],
  I: [0, 1, 1],
};

function formattedDate(format: string): Type {
  const range = format.length === 1 ? FIELD_RANGES[format] : undefined;
  if (range) {
    const [min, max, width] = range;
    return unionOf(
      Array.from({ length: max - min + 1 }, (_, offset) => stringLiteral(String(min + offset).padStart(width, '0'))),
    );
  }
  if (format === '') return stringLiteral('');
  // Years, timestamps and offsets may be negative, so they keep a number numeric only at its start.
  if (/^[YoUZ]?[djNwzWmntLyBgGhHisuvI]*$/.test(format)) return NUMERIC_STRING;
  return /^\\?0?$/.test(format) || (/^\\?.$/.test(format) && !/^[DlSFMaAeOPpTcr]$/.test(format))
    ? NON_EMPTY_STRING
    : NON_FALSY_STRING;
}

function formattedInterval(format: string): Type | undefined {
  if (/^%[YyMmDdHhIiSsFf]$/.test(format)) return NUMERIC_STRING;
  // `%r` gives nothing for an interval that runs forwards, and a lone `%` at the end is dropped.
  return format.replace(/%r|%$/g, '') === '' ? undefined : NON_EMPTY_STRING;
}

function formatting(names: string, position: number): CallExtension {
  return returns(names, (call) => {
    const format = stringArgument(call, position);
    return foldStrings([format], formattedDate) ?? keeping(format, StringTrait.NonEmpty);
  });
}

const UNIT = '(?:sec|second|min|minute|hour|day|weekday|week|fortnight|month|year)s?';
const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)day';
const DATE = '\\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])';
const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d)?';
const RELATIVE = `(?:[-+] ?)?\\d{1,6} ?${UNIT}(?: ago)?|(?:next|last|this|previous) (?:${UNIT}|${WEEKDAY})|${WEEKDAY}`;
const START = `now|today|tomorrow|yesterday|midnight|noon|@\\d{1,10}|(?:first|last) day of (?:next|last|this) month|${DATE}(?:[ T]${TIME}(?: UTC|Z)?)?|${TIME}`;
/** The common spellings that PHP certainly understands. It understands many more. */
const SURELY_VALID = new RegExp(`^(?:${START}|${RELATIVE})(?: (?:${RELATIVE}))*$`, 'i');

/** A date that is written out in the code has been seen to work, even where we cannot tell. */
function parsing(names: string, position: number): CallExtension {
  return returns(names, (call) => {
    const texts = stringValues(argument(call, position, stringLiteral('now')));
    if (texts === undefined) return undefined;
    return texts.every((text) => SURELY_VALID.test(text))
      ? subtract(call.declaredType, FALSE)
      : lenient(call.declaredType);
  });
}

function modified(call: CallView): Type | undefined {
  return call.phpVersion >= PHP_8_3 ? subtract(call.declaredType, FALSE) : undefined;
}

export const dateFunctions: readonly CallExtension[] = [
  formatting('date gmdate DateTimeInterface::format', 0),
  formatting('date_format', 1),
  returns('DateInterval::format', (call) => foldStrings([stringArgument(call, 0)], formattedInterval)),
  returns('DateTime::modify DateTimeImmutable::modify', modified),
  parsing(
    'strtotime date_create date_create_immutable DateTime::modify DateTimeImmutable::modify DateInterval::createFromDateString',
    0,
  ),
  parsing('date_modify', 1),
];
