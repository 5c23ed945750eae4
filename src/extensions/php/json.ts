import {
  boolLiteral,
  type CallExtension,
  type CallView,
  floatLiteral,
  intLiteral,
  NON_EMPTY_STRING,
  normaliseKey,
  NULL,
  objectType,
  stringLiteral,
  truthiness,
  type Type,
} from '../../plugin/index.js';
import { argument, constantInt, hasFlag, returns } from './arguments.js';
import { type Item, shapeOf } from './arrays/shapes.js';
import { foldStrings } from './strings/text.js';

const JSON_OBJECT_AS_ARRAY = 1;
const JSON_PARTIAL_OUTPUT_ON_ERROR = 512;
const JSON_THROW_ON_ERROR = 4194304;
/** Short enough that it cannot nest beyond the default depth. */
const MAX_FOLDED_JSON = 1000;

/** Undefined for what JavaScript reads differently from PHP: it has one kind of number, and puts numeric keys first. */
function decodedValue(value: unknown, asArrays: boolean): Type | undefined {
  if (value === null) return NULL;
  if (typeof value === 'boolean') return boolLiteral(value);
  if (typeof value === 'string') return /^[ -~]*$/.test(value) ? stringLiteral(value) : undefined;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? intLiteral(value) : undefined;
  if (!Array.isArray(value) && !asArrays) return objectType('stdClass');
  const items: Item[] = [];
  for (const [key, element] of Object.entries(value as object)) {
    const type = decodedValue(element, asArrays);
    if (type === undefined || (!Array.isArray(value) && !/^[a-z_][ -~]*$/i.test(key))) return undefined;
    items.push({ key: normaliseKey(key), type });
  }
  return shapeOf(items);
}

function decoded(call: CallView): Type | undefined {
  const associative = argument(call, 1, NULL);
  const asArrays = associative === NULL ? hasFlag(call, 3, JSON_OBJECT_AS_ARRAY) : truthiness(associative);
  if (asArrays === 'maybe' || constantInt(call, 2, 512) !== 512) return undefined;
  return foldStrings([argument(call, 0)], (text) => {
    const number = /^-?(?:0|[1-9]\d*)\.\d+$/.test(text) ? floatLiteral(Number(text)) : undefined;
    if (number) return number;
    // `1.0` and `-0` are floats to PHP, and cannot be told from ints once parsed.
    if (/\d[.eE]|-0/.test(text) || text.length > MAX_FOLDED_JSON) return undefined;
    try {
      return decodedValue(JSON.parse(text), asArrays === 'yes');
    } catch {
      return undefined;
    }
  });
}

function encoded(call: CallView): Type | undefined {
  const cannotFail =
    hasFlag(call, 1, JSON_THROW_ON_ERROR) === 'yes' || hasFlag(call, 1, JSON_PARTIAL_OUTPUT_ON_ERROR) === 'yes';
  return cannotFail ? NON_EMPTY_STRING : undefined;
}

export const jsonFunctions: readonly CallExtension[] = [
  returns('json_decode', decoded),
  returns('json_encode', encoded),
];
