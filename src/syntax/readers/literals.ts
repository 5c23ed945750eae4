import { PHP_7_4, PHP_8_1 } from '../../php-version.js';
import type { FloatLiteral, IntLiteral, StringLiteral } from '../ast/index.js';
import { fail } from '../failure.js';
import { Char } from '../lexer/characters.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';

export const MAX_INT = 2n ** 63n - 1n;

export function readNumber(p: Parser): IntLiteral | FloatLiteral {
  const { start, offset: end, source } = p.lexer;
  const isFloat = p.kind === Token.Float;
  let text = source.slice(start, end);
  if (text.includes('_')) {
    p.uses('an underscore in a number', PHP_7_4);
    text = text.replaceAll('_', '');
  }
  if (!isFloat && text.length > 1 && text.startsWith('0')) {
    if (/^0o/i.test(text)) p.uses('the 0o prefix', PHP_8_1);
    else if (/^[0-7]+$/.test(text)) text = `0o${text}`;
    else if (/^\d+$/.test(text))
      fail(start, end, `${text} is not a valid number: a leading 0 makes it octal.`, 'remove the leading 0.');
  }
  const id = p.next().nextId++;
  const approximate = Number(text);
  if (!isFloat && approximate <= 2 ** 63) {
    const value = Number.isSafeInteger(approximate) ? BigInt(approximate) : BigInt(text);
    if (value <= MAX_INT) return { kind: 'IntLiteral', id, start, end, value };
  }
  return { kind: 'FloatLiteral', id, start, end, value: approximate };
}

/** A quoted string without interpolation. */
export function readString(p: Parser): StringLiteral {
  const { start, offset: end, source, bytes } = p.lexer;
  const quote = bytes[end - 1];
  const textStart = bytes[start] === quote ? start + 1 : start + 2;
  let value = source.slice(textStart, end - 1);
  if (value.includes('\\'))
    value = quote === Char.Apostrophe ? value.replace(/\\([\\'])/g, '$1') : resolveEscapes(value, '"', textStart);
  return { kind: 'StringLiteral', id: p.next().nextId++, start, end, value };
}

const ESCAPE = /\\(?:[0-7]{1,3}|x[\dA-Fa-f]{1,2}|u\{[\dA-Fa-f]*\}?|[^])/g;
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  e: '\x1b',
  f: '\f',
  '\\': '\\',
  $: '$',
};
const MAX_CODE_POINT = 0x10ffff;

/** `quote` is the delimiter, which a backslash escapes; a heredoc has none. `offset` is where the text starts. */
export function resolveEscapes(text: string, quote: string, offset: number): string {
  return text.replace(ESCAPE, (escape, index: number) => {
    const letter = escape.charAt(1);
    if (letter >= '0' && letter <= '7') return String.fromCharCode(parseInt(escape.slice(1), 8) & 0xff);
    if (escape.length === 2) return SIMPLE_ESCAPES[letter] ?? (letter === quote ? letter : escape);
    if (letter === 'x') return String.fromCharCode(parseInt(escape.slice(2), 16));
    const codePoint = escape.endsWith('}') ? parseInt(escape.slice(3), 16) : NaN;
    if (codePoint <= MAX_CODE_POINT) return encodeUtf8(codePoint);
    return fail(
      offset + index,
      offset + index + escape.length,
      'This Unicode escape is not valid.',
      'write a hexadecimal code point up to 10FFFF, as in \\u{e9}.',
    );
  });
}

/** By hand, as PHP also encodes the lone surrogates that Buffer would replace. */
function encodeUtf8(codePoint: number): string {
  if (codePoint < 0x80) return String.fromCharCode(codePoint);
  const trailing = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
  let bytes = String.fromCharCode(((0xff80 >> trailing) & 0xff) | (codePoint >> (6 * trailing)));
  for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6)
    bytes += String.fromCharCode(0x80 | ((codePoint >> shift) & 0x3f));
  return bytes;
}
