import type { Cursor } from './cursor.js';
import type { TypeNode } from './type-node.js';

const FLOAT = /[-+]?(?:(?:\d[\d_]*)?\.\d[\d_]*(?:e[-+]?\d+)?|\d[\d_]*e[-+]?\d+)/iy;
const INT = /[-+]?(?:0x[\da-f][\da-f_]*|0b[01][01_]*|0o[0-7][0-7_]*|\d[\d_]*)/iy;
const STRING = /'(?:[^'\\\r\n]|\\.)*'|"(?:[^"\\\r\n]|\\.)*"/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', v: '\v', f: '\f', e: '\x1b' };

function unescape(escape: string): string {
  if (escape.startsWith('x')) return String.fromCharCode(parseInt(escape.slice(1), 16));
  if (/^\d/.test(escape)) return String.fromCharCode(parseInt(escape, 8) & 0xff);
  return ESCAPES[escape] ?? escape;
}

function unquote(quoted: string): string {
  const body = quoted.slice(1, -1);
  if (quoted.startsWith("'")) return body.replace(/\\(['\\])/g, '$1');
  return body.replace(/\\([nrtvfe"$\\]|x[\dA-Fa-f]{1,2}|[0-7]{1,3})/g, (_, escape: string) => unescape(escape));
}

/** Reads a number or a quoted string, if one is next. */
export function readLiteral(cursor: Cursor): TypeNode | undefined {
  const quoted = cursor.match(STRING);
  if (quoted !== undefined) return { kind: 'string', value: unquote(quoted) };
  const float = cursor.match(FLOAT);
  if (float !== undefined) return { kind: 'float', value: Number(float.replaceAll('_', '')) };
  const int = cursor.match(INT);
  if (int === undefined) return undefined;
  const magnitude = BigInt(int.replace(/[-+_]/g, '').replace(/^0(?=[0-7]+$)/, '0o'));
  const value = int.startsWith('-') ? -magnitude : magnitude;
  return BigInt.asIntN(64, value) === value ? { kind: 'int', value } : { kind: 'float', value: Number(value) };
}

/** Skips the default value of a parameter, and gives its text. */
export function skipDefaultValue(cursor: Cursor): string {
  const start = cursor.skipLayout().position;
  let depth = 0;
  for (let next = cursor.peek(); next !== ''; next = cursor.peek()) {
    if (depth === 0 && (next === ',' || next === ')')) break;
    if (next === '(' || next === '[') depth++;
    else if (next === ')' || next === ']') depth--;
    if (cursor.match(STRING) === undefined) cursor.position++;
  }
  return cursor.text.slice(start, cursor.position).trim();
}
