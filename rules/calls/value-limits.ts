// What built-in functions demand of an argument beyond its type, on pain of a ValueError.
import {
  intRange,
  NON_EMPTY_STRING,
  NON_NEGATIVE_INT,
  POSITIVE_INT,
  stringLiteral,
  type Type,
  unionOf,
} from '../../src/plugin/index.js';

const DEPTH = intRange(1n, 2n ** 31n - 1n);
const BASE = intRange(2n, 36n);

/** By function, and then by parameter. */
export const VALUE_LIMITS: ReadonlyMap<string, Readonly<Record<string, Type>>> = new Map(
  Object.entries<Record<string, Type>>({
    array_chunk: { length: POSITIVE_INT },
    array_fill: { count: NON_NEGATIVE_INT },
    array_rand: { num: POSITIVE_INT },
    base_convert: { from_base: BASE, to_base: BASE },
    chunk_split: { length: POSITIVE_INT },
    count_chars: { mode: intRange(0n, 4n) },
    dirname: { levels: POSITIVE_INT },
    explode: { separator: NON_EMPTY_STRING },
    fgets: { length: POSITIVE_INT },
    fread: { length: POSITIVE_INT },
    ftruncate: { size: NON_NEGATIVE_INT },
    json_decode: { depth: DEPTH },
    mb_str_split: { length: POSITIVE_INT },
    random_bytes: { length: POSITIVE_INT },
    sleep: { seconds: NON_NEGATIVE_INT },
    str_pad: { pad_string: NON_EMPTY_STRING, pad_type: intRange(0n, 2n) },
    str_repeat: { times: NON_NEGATIVE_INT },
    str_split: { length: POSITIVE_INT },
    str_word_count: { format: intRange(0n, 2n) },
    strncasecmp: { length: NON_NEGATIVE_INT },
    strncmp: { length: NON_NEGATIVE_INT },
    strpbrk: { characters: NON_EMPTY_STRING },
    substr_count: { needle: NON_EMPTY_STRING },
    usleep: { microseconds: NON_NEGATIVE_INT },
    version_compare: { operator: unionOf('< lt <= le > gt >= ge == = eq != <> ne'.split(' ').map(stringLiteral)) },
    wordwrap: { break: NON_EMPTY_STRING },
  }),
);
