import { PHP_7_4 } from '../../php-version.js';
import type { CompoundAssign, Expression } from '../ast/index.js';
import { fail } from '../failure.js';
import { Token, TOKEN_COUNT } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { toPattern } from './arrays.js';
import { readChain } from './chains.js';
import { readChainBase } from './operands.js';
import { readExpression } from './operators.js';
import { Level } from './precedence.js';
import { unexpected } from './unexpected.js';

const COMPOUND_OPERATORS = Object.assign(new Array<CompoundAssign['operator'] | null>(TOKEN_COUNT).fill(null), {
  [Token.PlusEquals]: '+',
  [Token.MinusEquals]: '-',
  [Token.StarEquals]: '*',
  [Token.SlashEquals]: '/',
  [Token.PercentEquals]: '%',
  [Token.PowerEquals]: '**',
  [Token.AmpersandEquals]: '&',
  [Token.BarEquals]: '|',
  [Token.CaretEquals]: '^',
  [Token.ShiftLeftEquals]: '<<',
  [Token.ShiftRightEquals]: '>>',
  [Token.DotEquals]: '.',
  [Token.CoalesceEquals]: '??',
} as const);

/** PHP's grammar counts calls as variables; that they cannot be written is a compile error, left to the rules. */
function checkVariable(p: Parser, node: Expression, start: number): void {
  if (node.end === p.end) {
    switch (node.kind) {
      case 'Variable':
      case 'PropertyAccess':
      case 'OffsetAccess':
      case 'StaticPropertyAccess':
      case 'DynamicVariable':
      case 'FunctionCall':
      case 'MethodCall':
      case 'StaticCall':
        return;
    }
  }
  fail(
    start,
    p.end,
    'Only a variable, property or array element can be written to or referenced.',
    node.kind === 'ConstantAccess' ? 'a variable starts with "$".' : undefined,
  );
}

function asDestination(p: Parser, node: Expression, start: number): Expression {
  if ((node.kind === 'ArrayLiteral' || node.kind === 'ListPattern') && node.end === p.end) return toPattern(p, node);
  checkVariable(p, node, start);
  return node;
}

/** Reads the assignment or increment that follows `left`, if there is one. */
export function readAssignment(p: Parser, left: Expression, start: number): Expression {
  const token = p.kind;
  if (token === Token.Equals) {
    const target = asDestination(p, left, start);
    const byRef = p.next().accept(Token.Ampersand);
    const value = byRef ? readTarget(p) : readExpression(p, Level.Assignment);
    return { kind: 'Assign', id: p.nextId++, start, end: p.end, target, value, byRef };
  }
  if (token === Token.Increment || token === Token.Decrement) {
    checkVariable(p, left, start);
    return {
      kind: 'Increment',
      id: p.nextId++,
      start,
      end: p.next().end,
      operator: token === Token.Increment ? '++' : '--',
      prefix: false,
      target: left,
    };
  }
  const operator = COMPOUND_OPERATORS[token];
  if (!operator) return left;
  checkVariable(p, left, start);
  if (operator === '??') p.uses('the ??= operator', PHP_7_4);
  const value = readExpression(p.next(), Level.Assignment);
  return { kind: 'CompoundAssign', id: p.nextId++, start, end: p.end, operator, target: left, value };
}

function readWholeChain(p: Parser): Expression {
  const { start, deepest } = p;
  p.reach(++p.depth);
  const node = readChain(p, readChainBase(p) ?? unexpected(p, 'a variable'), start);
  p.depth--;
  if (deepest > p.deepest) p.deepest = deepest;
  return node;
}

/** A variable in the wide sense, as after `&`, `++` or `unset`. */
export function readTarget(p: Parser): Expression {
  const start = p.start;
  const target = readWholeChain(p);
  checkVariable(p, target, start);
  return target;
}

/** A target or a list of them, as in `foreach`. */
export function readDestination(p: Parser): Expression {
  const start = p.start;
  return asDestination(p, readWholeChain(p), start);
}
