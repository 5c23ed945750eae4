import { PHP_8_0, PHP_8_4, PHP_8_5 } from '../../php-version.js';
import type { Expression, Isset, Match, MatchArm } from '../ast/index.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { CALL_TRAILING_COMMA, FIRST_CLASS, readArguments } from './arguments.js';
import { readAssignment } from './assignments.js';
import { continuesChain, functionCall, readChain } from './chains.js';
import { NONE, readDelimited } from './lists.js';
import { nameNode } from './names.js';
import { readParenthesised } from './operands.js';
import { readExpression } from './operators.js';
import { infixLevel, Level } from './precedence.js';

export function readIsset(p: Parser): Isset {
  const start = p.start;
  p.next().consume(Token.OpenParen);
  const operands = readDelimited(p, Token.CloseParen, readExpression, CALL_TRAILING_COMMA);
  return { kind: 'Isset', id: p.nextId++, start, end: p.end, operands };
}

export function readExit(p: Parser): Expression {
  const start = p.start;
  if (!p.next().at(Token.OpenParen)) return { kind: 'Exit', id: p.nextId++, start, end: p.end, operand: null };
  const callee = nameNode(p, start, 'exit', null);
  const args = readArguments(p);
  const [first] = args;
  const isCall = args === FIRST_CLASS || args.length > 1 || first?.spread;
  if (isCall || first?.name) p.uses('"exit" as a function', PHP_8_4, start, p.end);
  if (isCall) return functionCall(p, start, callee, args);
  return { kind: 'Exit', id: callee.id, start, end: p.end, operand: first?.value ?? null };
}

export function readClone(p: Parser): Expression {
  const start = p.start;
  let operand: Expression;
  if (p.next().at(Token.OpenParen)) {
    const open = p.start;
    const callee = nameNode(p, start, 'clone', null);
    const args = readArguments(p);
    const [first] = args;
    if (!first || args.length > 1 || first.name || first.spread) {
      p.uses('"clone" as a function', PHP_8_5, start, p.end);
      return functionCall(p, start, callee, args);
    }
    // The parentheses were only grouping: `clone ($a)->b` clones `$a->b`.
    operand = continuesChain(p.kind) ? readAssignment(p, readChain(p, first.value, open), open) : first.value;
  } else {
    operand = readExpression(p, Level.Clone);
  }
  return { kind: 'Clone', id: p.nextId++, start, end: p.end, operand };
}

const ENDS_BARE_YIELD = new Set([
  Token.Semicolon,
  Token.Comma,
  Token.CloseParen,
  Token.CloseBracket,
  Token.CloseBrace,
  Token.Colon,
  Token.DoubleArrow,
  Token.As,
]);

export function readYield(p: Parser): Expression {
  const start = p.start;
  p.facts.isGenerator = true;
  if (p.next().atWord('from')) {
    const operand = readExpression(p.next(), Level.And);
    return { kind: 'YieldFrom', id: p.nextId++, start, end: p.end, operand };
  }
  const isInfix = infixLevel(p.kind, p.phpVersion) !== Level.Lowest && p.kind !== Token.Plus && p.kind !== Token.Minus;
  let key: Expression | null = null;
  let value = isInfix || ENDS_BARE_YIELD.has(p.kind) ? null : readExpression(p, Level.And);
  if (value && p.accept(Token.DoubleArrow)) {
    key = value;
    value = readExpression(p, Level.And);
  }
  return { kind: 'Yield', id: p.nextId++, start, end: p.end, key, value };
}

export function readMatch(p: Parser): Match {
  const start = p.start;
  p.uses('a match expression', PHP_8_0);
  const subject = readParenthesised(p.next());
  p.consume(Token.OpenBrace);
  p.descend();
  const arms = p.accept(Token.CloseBrace) ? NONE : readDelimited(p, Token.CloseBrace, readArm);
  p.depth--;
  return { kind: 'Match', id: p.nextId++, start, end: p.end, subject, arms };
}

function readArm(p: Parser): MatchArm {
  const start = p.start;
  let conditions: readonly Expression[] | null = null;
  if (p.accept(Token.Default)) {
    p.accept(Token.Comma);
    p.consume(Token.DoubleArrow);
  } else {
    conditions = readDelimited(p, Token.DoubleArrow, readExpression);
  }
  const body = readExpression(p);
  return { kind: 'MatchArm', id: p.nextId++, start, end: p.end, conditions, body };
}
