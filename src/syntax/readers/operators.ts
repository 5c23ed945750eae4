import { PHP_8_0, PHP_8_5 } from '../../php-version.js';
import type { ArithmeticOperator, ComparisonOperator, Concat, Expression, Ternary } from '../ast/index.js';
import { fail } from '../failure.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readClassReference } from './instantiation.js';
import { compact } from './lists.js';
import { readOperand } from './operands.js';
import { infixLevel, Level } from './precedence.js';

const ARITHMETIC = new Map<Token, ArithmeticOperator>([
  [Token.Plus, '+'],
  [Token.Minus, '-'],
  [Token.Star, '*'],
  [Token.Slash, '/'],
  [Token.Percent, '%'],
  [Token.Power, '**'],
  [Token.Ampersand, '&'],
  [Token.Bar, '|'],
  [Token.Caret, '^'],
  [Token.ShiftLeft, '<<'],
  [Token.ShiftRight, '>>'],
]);

const COMPARISONS = new Map<Token, ComparisonOperator>([
  [Token.Equal, '=='],
  [Token.NotEqual, '!='],
  [Token.Identical, '==='],
  [Token.NotIdentical, '!=='],
  [Token.Spaceship, '<=>'],
  [Token.Less, '<'],
  [Token.LessOrEqual, '<='],
  [Token.Greater, '>'],
  [Token.GreaterOrEqual, '>='],
]);

/** Reads an expression whose operators all bind tighter than `above`, by precedence climbing. */
export function readExpression(p: Parser, above = Level.Lowest): Expression {
  const start = p.start;
  const deepestOutside = p.deepest;
  p.reach(++p.depth);
  let left = readOperand(p);
  for (let level = infixLevel(p.kind, p.phpVersion); level > above; level = infixLevel(p.kind, p.phpVersion)) {
    // What has been read so far sinks a level, under the new operator.
    p.reach(p.deepest + 1);
    left = readInfix(p, left, start, level);
  }
  p.depth--;
  if (deepestOutside > p.deepest) p.deepest = deepestOutside;
  return left;
}

function readInfix(p: Parser, left: Expression, start: number, level: Level): Expression {
  const token = p.kind;
  if (token === Token.Dot) return readConcat(p, left, start, level);
  if (token === Token.Question) return readTernary(p, left, start);
  if (token === Token.Pipe) p.uses('the pipe operator', PHP_8_5);
  p.next();
  if (token === Token.Instanceof) {
    const reference = readClassReference(p);
    return { kind: 'Instanceof', id: p.nextId++, start, end: p.end, operand: left, class: reference };
  }
  const right = readExpression(p, token === Token.Coalesce || token === Token.Power ? level - 1 : level);
  const id = p.nextId++;
  const end = p.end;
  const comparison = COMPARISONS.get(token);
  if (comparison) {
    if (infixLevel(p.kind, p.phpVersion) === level) {
      fail(
        p.start,
        p.lexer.offset,
        'Comparisons cannot be chained.',
        'join two comparisons with &&, or add parentheses.',
      );
    }
    return { kind: 'Comparison', id, start, end, left, right, operator: comparison };
  }
  const arithmetic = ARITHMETIC.get(token);
  if (arithmetic) return { kind: 'Arithmetic', id, start, end, left, right, operator: arithmetic };
  if (token === Token.Coalesce || token === Token.Pipe)
    return { kind: token === Token.Pipe ? 'Pipe' : 'Coalesce', id, start, end, left, right };
  const operator = token === Token.Xor ? 'xor' : token === Token.BooleanAnd || token === Token.And ? '&&' : '||';
  return { kind: 'Logical', id, start, end, left, right, operator };
}

function readConcat(p: Parser, first: Expression, start: number, level: Level): Concat {
  const parts = [first];
  while (p.accept(Token.Dot)) parts.push(readExpression(p, level));
  return { kind: 'Concat', id: p.nextId++, start, end: p.end, parts: compact(parts), interpolated: false };
}

function readTernary(p: Parser, condition: Expression, start: number): Ternary {
  const followsTernary = condition.kind === 'Ternary' && condition.end === p.end;
  const then = p.next().at(Token.Colon) ? null : readExpression(p);
  p.consume(Token.Colon);
  const otherwise = readExpression(p, Level.Ternary);
  if (followsTernary && (then || condition.then) && p.phpVersion >= PHP_8_0) {
    fail(
      start,
      p.end,
      'Nested ternary operators need parentheses since PHP 8.0.',
      'write a ? b : (c ? d : e), or (a ? b : c) ? d : e for what PHP 7 did.',
    );
  }
  return { kind: 'Ternary', id: p.nextId++, start, end: p.end, condition, then, else: otherwise };
}
