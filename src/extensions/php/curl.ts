import {
  arrayOf,
  type CallExtension,
  FALSE,
  finiteValues,
  FLOAT,
  INT,
  intValue,
  lenient,
  listOf,
  STRING,
  type Type,
  union,
} from '../../plugin/index.js';
import { argument, returns, unionOver } from './arguments.js';

const CURLINFO_HEADER_OUT = 2;
const CURLINFO_PRIVATE = 0x100015;
const CURLINFO_CERTINFO = 0x400022;
/** The effective URL and method, and the two addresses, which are empty before a transfer and never missing. */
const ALWAYS_SET = [0x100001, 0x10003a, 0x100020, 0x100029];

/** libcurl keeps the type of each piece of information in the top bits of its number. */
function information(option: number): Type | undefined {
  if (option === CURLINFO_PRIVATE) return undefined;
  if (option === CURLINFO_HEADER_OUT) return union(STRING, FALSE);
  if (option === CURLINFO_CERTINFO) return listOf(arrayOf(STRING, STRING));
  switch (Math.floor(option / 0x100000)) {
    case 1:
      return ALWAYS_SET.includes(option) ? STRING : lenient(union(STRING, FALSE));
    case 2:
    case 6:
      return INT;
    case 3:
      return FLOAT;
    case 4:
      return listOf(STRING);
    default:
      return undefined;
  }
}

export const curlInfo: CallExtension = returns('curl_getinfo', (call) =>
  unionOver(finiteValues(argument(call, 1)), (option) => information(Number(intValue(option)))),
);
