import {
  ARRAY_KEY,
  arrayValues,
  type CallExtension,
  type CallView,
  concatType,
  FALSE,
  FLOAT,
  INT,
  intLiteral,
  lenient,
  MAX_LITERAL_LENGTH,
  NEVER,
  NON_EMPTY_STRING,
  NULL,
  offsetType,
  STRING,
  stringLiteral,
  StringTrait,
  stringValue,
  stringWith,
  toIntType,
  tuple,
  type Type,
  union,
  UNKNOWN,
} from '../../../plugin/index.js';
import { argument, asString, returns, stringArgument, writeArgument } from '../arguments.js';
import { singleArray } from '../arrays/shapes.js';
import { foldStrings, keeping, LENGTH_TRAITS } from './text.js';

const DIRECTIVE = /%(?:(\d+)\$)?((?:[-+ 0]|'[^])*)(\d*)(?:\.(\d*))?l?([^]?)/g;

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision: string | undefined;
  readonly conversion: string;
}

function pad(text: string, { flags, width, conversion }: Directive): Type | undefined {
  if (text.length >= width) return stringLiteral(text);
  if (width > MAX_LITERAL_LENGTH) return undefined;
  if (flags === '-') return stringLiteral(text.padEnd(width));
  if (flags === '') return stringLiteral(text.padStart(width));
  return flags === '0' && (conversion === 's' || !text.startsWith('-'))
    ? stringLiteral(text.padStart(width, '0'))
    : undefined;
}

function formatted(directive: Directive, value: Type): Type | undefined {
  const { flags, width, precision, conversion } = directive;
  const filled = width > 1 ? StringTrait.NonFalsy : width > 0 ? StringTrait.NonEmpty : 0;
  // Spaces may lead a number, but other padding makes it text.
  const numeric = width === 0 || /^\+?[0 ]?$/.test(flags) ? StringTrait.Numeric : StringTrait.NonEmpty;
  const lowercase = /[A-Z]/.test(flags) ? 0 : StringTrait.Lowercase;
  switch (conversion) {
    case 's': {
      const text = asString(value);
      if (precision !== undefined) return keeping(text, lowercase, filled);
      return width === 0
        ? text
        : (foldStrings([text], (constant) => pad(constant, directive)) ??
            keeping(text, LENGTH_TRAITS | lowercase, filled));
    }
    case 'd': {
      const digits = asString(toIntType(value));
      const folded = flags.includes('+') ? undefined : foldStrings([digits], (constant) => pad(constant, directive));
      return folded ?? stringWith(numeric | lowercase | filled);
    }
    case 'u':
    case 'b':
    case 'o':
      return stringWith((precision === undefined ? numeric : 0) | lowercase | filled);
    case 'e':
    case 'E':
    case 'f':
    case 'F':
    case 'g':
    case 'G':
    case 'h':
    case 'H':
      return stringWith(numeric | filled);
    case 'x':
      return stringWith((precision === undefined ? StringTrait.NonEmpty : 0) | lowercase | filled);
    case 'X':
      return stringWith((precision === undefined ? StringTrait.NonEmpty : 0) | filled);
    case 'c':
      return NON_EMPTY_STRING;
    default:
      return undefined;
  }
}

function printed(format: string, valueAt: (index: number) => Type): Type | undefined {
  const parts: Type[] = [];
  let [next, end] = [0, 0];
  for (const match of format.matchAll(DIRECTIVE)) {
    const [whole, position, flags = '', width = '', precision, conversion = ''] = match;
    if (match.index > end) parts.push(stringLiteral(format.slice(end, match.index)));
    end = match.index + whole.length;
    const part =
      whole === '%%'
        ? stringLiteral('%')
        : formatted(
            { flags, width: Number(width), precision, conversion },
            valueAt(position ? Number(position) - 1 : next++),
          );
    if (part === undefined) return undefined;
    parts.push(part);
  }
  if (end < format.length || parts.length === 0) parts.push(stringLiteral(format.slice(end)));
  return parts.length === 1 ? parts[0] : concatType(parts);
}

function printing(name: string, valueAt: (call: CallView, index: number) => Type): CallExtension {
  return returns(name, (call) =>
    foldStrings([stringArgument(call, 0)], (format) => printed(format, (index) => valueAt(call, index))),
  );
}

function valueInArray(call: CallView, index: number): Type {
  const array = singleArray(argument(call, 1));
  const value = array && (array.isList ? offsetType(array, intLiteral(index)) : arrayValues(array));
  return value === undefined || value === NEVER ? UNKNOWN : value;
}

const SCAN_DIRECTIVE = /%(\*?)\d*[lhL]?(\[\^?\]?[^\]]*\]|[^]?)/g;

/** Each field is null when the input ends before it. Callers tend to know that it does not. */
function scannedFields(call: CallView): Type[] | undefined {
  const format = stringValue(argument(call, 1));
  if (format === undefined || format.includes('$')) return undefined;
  return [...format.matchAll(SCAN_DIRECTIVE)]
    .filter(([whole, skipped]) => whole !== '%%' && skipped === '')
    .map(([, , conversion = '']) =>
      /^[dDioxXn]$/.test(conversion)
        ? INT
        : conversion === 'u'
          ? ARRAY_KEY
          : /^[feEg]$/.test(conversion)
            ? FLOAT
            : STRING,
    )
    .map((type) => lenient(union(type, NULL)));
}

function scanning(name: string, atEnd: Type): CallExtension {
  return {
    for: [name],
    returnType(call): Type | undefined {
      if (call.args.length > 2) return lenient(union(INT, atEnd));
      const fields = call.rest ? undefined : scannedFields(call);
      return fields && lenient(union(tuple(fields), NULL, atEnd));
    },
    after(call, effects): void {
      scannedFields(call)?.forEach((type, index) => writeArgument(call, effects, index + 2, type));
    },
  };
}

export const stringFormats: readonly CallExtension[] = [
  printing('sprintf', (call, index) => argument(call, index + 1)),
  printing('vsprintf', valueInArray),
  scanning('sscanf', NEVER),
  scanning('fscanf', FALSE),
];
