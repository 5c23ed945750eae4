import { PHP_8_0 } from '../../php-version.js';
import type { Expression, Identifier, Variable } from '../ast/index.js';
import { fail } from '../failure.js';
import { Char, matchEnd, STARTS_WORD } from '../lexer/characters.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readTarget } from './assignments.js';
import { readOffset } from './chains.js';
import { MAX_INT } from './literals.js';
import { readExpression } from './operators.js';
import { unexpected } from './unexpected.js';

const SIMPLE_OFFSET = /[A-Za-z_\x80-\xff][\w\x80-\xff]*(?=\])|-?(?:0[xX][\da-fA-F_]+|0[bBoO][0-7_]+|\d[\d_]*)(?=\])/y;
const CANONICAL_INTEGER = /^(?:0|-?[1-9]\d{0,18})$/;
const BRACED_NAME = /[A-Za-z_\x80-\xff][\w\x80-\xff]*(?=[[}])/y;

/** Reads the expression that starts at `at` inside a string, if one does, and leaves the lexer's offset after it. */
export function readEmbedded(p: Parser, at: number): Expression | null {
  const bytes = p.lexer.bytes;
  const following = bytes[at + 1] ?? 0;
  if (bytes[at] === Char.OpenBrace) {
    if (following !== Char.Dollar) return null;
    p.lexer.offset = at + 1;
    return beforeClosingBrace(p, readTarget(p.next()));
  }
  if (following === Char.OpenBrace) return readDollarBrace(p, at);
  return STARTS_WORD[following] === 1 ? readSimple(p, at) : null;
}

/** The brace is not consumed, since what follows it is text. */
function beforeClosingBrace(p: Parser, inner: Expression): Expression {
  return p.kind === Token.CloseBrace ? inner : unexpected(p, '"}"');
}

function scanVariable(p: Parser, start: number, nameStart: number): Variable {
  const name = p.lexer.scanWord(nameStart, false).text;
  return { kind: 'Variable', id: p.nextId++, start, end: p.lexer.offset, name };
}

/** `${name}`, `${name[offset]}` or `${expression}`. */
function readDollarBrace(p: Parser, start: number): Expression {
  const lexer = p.lexer;
  if (matchEnd(BRACED_NAME, lexer.source, start + 2) < 0) {
    lexer.offset = start + 2;
    const name = beforeClosingBrace(p, readExpression(p.next()));
    return { kind: 'DynamicVariable', id: p.nextId++, start, end: lexer.offset, name };
  }
  const variable = scanVariable(p, start, start + 2);
  const whole = beforeClosingBrace(p, p.next().at(Token.OpenBracket) ? readOffset(p, variable, start) : variable);
  return { ...whole, end: lexer.offset };
}

/** `$name`, with at most one offset or property. */
function readSimple(p: Parser, start: number): Expression {
  const lexer = p.lexer;
  const variable = scanVariable(p, start, start + 1);
  const at = lexer.offset;
  if (lexer.bytes[at] === Char.OpenBracket) {
    const offset = readSimpleOffset(p, at + 1);
    return { kind: 'OffsetAccess', id: p.nextId++, start, end: ++lexer.offset, base: variable, offset };
  }
  const nullsafe = lexer.source.startsWith('?->', at) && p.phpVersion >= PHP_8_0;
  const nameStart = at + (nullsafe ? '?->' : '->').length;
  if ((!nullsafe && !lexer.source.startsWith('->', at)) || STARTS_WORD[lexer.bytes[nameStart] ?? 0] === 0)
    return variable;
  const text = lexer.scanWord(nameStart, false).text;
  const name: Identifier = { kind: 'Identifier', id: p.nextId++, start: nameStart, end: lexer.offset, name: text };
  return { kind: 'PropertyAccess', id: p.nextId++, start, end: lexer.offset, object: variable, name, nullsafe };
}

function readSimpleOffset(p: Parser, start: number): Expression {
  const lexer = p.lexer;
  if (lexer.bytes[start] === Char.Dollar && STARTS_WORD[lexer.bytes[start + 1] ?? 0] === 1) {
    const variable = scanVariable(p, start, start + 1);
    if (lexer.bytes[lexer.offset] === Char.CloseBracket) return variable;
  }
  const end = matchEnd(SIMPLE_OFFSET, lexer.source, start);
  if (end < 0)
    fail(
      start - 1,
      start,
      'Inside a string, an offset must be a bare word, a number or a variable.',
      `put braces around the whole, as in "{$array['key']}".`,
    );
  lexer.offset = end;
  const text = lexer.source.slice(start, end);
  const id = p.nextId++;
  const isInteger = CANONICAL_INTEGER.test(text) && BigInt(text.replace('-', '')) <= MAX_INT;
  return isInteger
    ? { kind: 'IntLiteral', id, start, end, value: BigInt(text) }
    : { kind: 'StringLiteral', id, start, end, value: text };
}
