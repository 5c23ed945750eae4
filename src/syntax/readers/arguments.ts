import { PHP_7_3, PHP_8_0, PHP_8_1 } from '../../php-version.js';
import type { Argument, Identifier } from '../ast/index.js';
import { Char } from '../lexer/characters.js';
import { Token } from '../lexer/token.js';
import { isIdentifier } from '../lexer/words.js';
import type { Parser } from '../parser.js';
import { NONE, readDelimited } from './lists.js';
import { readWord } from './names.js';
import { readExpression } from './operators.js';
import { unexpected } from './unexpected.js';

/** The arguments of `f(...)`: an empty list that is told apart by identity. */
export const FIRST_CLASS: readonly Argument[] = [];

export const CALL_TRAILING_COMMA = { description: 'a trailing comma in a call', since: PHP_7_3 };

export function readArguments(p: Parser): readonly Argument[] {
  if (p.next().accept(Token.CloseParen)) return NONE;
  if (p.kind === Token.Ellipsis && p.peek() === Token.CloseParen) {
    p.uses('the first-class callable syntax', PHP_8_1);
    p.next().next();
    return FIRST_CLASS;
  }
  p.descend();
  const args = readDelimited(p, Token.CloseParen, readArgument, CALL_TRAILING_COMMA);
  p.depth--;
  return args;
}

function atArgumentName(p: Parser): boolean {
  if (p.kind === Token.Variable || !isIdentifier(p.kind)) return false;
  return p.lexer.bytes[p.lexer.offset] !== Char.OpenParen && p.peek() === Token.Colon;
}

function readArgument(p: Parser): Argument {
  const start = p.start;
  let name: Identifier | null = null;
  if (atArgumentName(p)) {
    p.uses('a named argument', PHP_8_0);
    name = readWord(p);
    p.next();
  }
  if (p.kind === Token.Ampersand)
    unexpected(p, 'an expression', 'remove the "&": the function declares which arguments are references.');
  const spread = name === null && p.accept(Token.Ellipsis);
  const value = readExpression(p);
  return { kind: 'Argument', id: p.nextId++, start, end: p.end, name, value, spread };
}
