import { PHP_8_0, PHP_8_4, PHP_8_5 } from '../../php-version.js';
import type { Cast, Expression, MagicConstant } from '../ast/index.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readArray } from './arrays.js';
import { readAssignment, readTarget } from './assignments.js';
import { readPreamble } from './attributes.js';
import { continuesChain, readChain, readNamed, readSimpleVariable } from './chains.js';
import { readClone, readExit, readIsset, readMatch, readYield } from './constructs.js';
import { PHP_WAY } from './foreign-syntax.js';
import { readClosure } from './functions.js';
import { readNew } from './instantiation.js';
import { readHeredoc, readInterpolated } from './interpolation.js';
import { readNumber, readString } from './literals.js';
import { readExpression } from './operators.js';
import { Level } from './precedence.js';
import { unexpected } from './unexpected.js';

const CASTS = new Map<Token, Cast['to']>([
  [Token.IntCast, 'int'],
  [Token.FloatCast, 'float'],
  [Token.StringCast, 'string'],
  [Token.ArrayCast, 'array'],
  [Token.ObjectCast, 'object'],
  [Token.BoolCast, 'bool'],
  [Token.UnsetCast, 'unset'],
  [Token.VoidCast, 'void'],
]);

/** Reads what stands between infix operators. An assignment is an operand: `!$a = f()` assigns to `$a`. */
export function readOperand(p: Parser): Expression {
  const start = p.start;
  const base = readChainBase(p);
  return base ? readAssignment(p, readChain(p, base, start), start) : readUnchained(p, start);
}

/** Reads something that `[`, `->`, `::` or `(` may follow, or gives null. */
export function readChainBase(p: Parser): Expression | null {
  switch (p.kind) {
    case Token.Variable:
    case Token.Dollar:
      return readSimpleVariable(p);
    case Token.Name:
    case Token.QualifiedName:
      return readNamed(p);
    case Token.String:
      return readString(p);
    case Token.OpenBracket:
    case Token.Array:
    case Token.List:
      return readArray(p);
    case Token.OpenParen:
      return readParenthesised(p);
    case Token.Quote:
      return readInterpolated(p);
    case Token.Static:
      return p.peek() === Token.DoubleColon ? readNamed(p) : null;
    case Token.Readonly:
      return p.peek() === Token.OpenParen ? readNamed(p) : null;
    case Token.New: {
      const created = readNew(p);
      if (continuesChain(p.kind)) p.uses('a member access on "new" without parentheses around it', PHP_8_4);
      return created;
    }
    case Token.MagicClass:
    case Token.MagicDir:
    case Token.MagicFile:
    case Token.MagicFunction:
    case Token.MagicLine:
    case Token.MagicMethod:
    case Token.MagicNamespace:
    case Token.MagicProperty:
    case Token.MagicTrait:
      return readMagicConstant(p);
    default:
      return null;
  }
}

export function readParenthesised(p: Parser): Expression {
  p.consume(Token.OpenParen);
  const inner = readExpression(p);
  p.consume(Token.CloseParen);
  return inner;
}

function readMagicConstant(p: Parser): MagicConstant {
  const start = p.start;
  const name = p.lexer.word.lower.toUpperCase() as MagicConstant['name'];
  const namespace = name === '__NAMESPACE__' ? p.scope.namespace : '';
  return { kind: 'MagicConstant', id: p.nextId++, start, end: p.next().end, name, namespace };
}

type PlainPrefix = 'Not' | 'Silence' | 'Print' | 'Throw' | 'Empty' | 'Eval';

function prefixed(p: Parser, kind: PlainPrefix, start: number, operand: Expression): Expression {
  return { kind, id: p.nextId++, start, end: p.end, operand };
}

function readUnchained(p: Parser, start: number): Expression {
  const token = p.kind;
  switch (token) {
    case Token.Integer:
    case Token.Float:
      return readNumber(p);
    case Token.Bang:
      return prefixed(p, 'Not', start, readExpression(p.next(), Level.Not));
    case Token.At:
      return prefixed(p, 'Silence', start, readExpression(p.next(), Level.Prefix));
    case Token.Print:
      return prefixed(p, 'Print', start, readExpression(p.next(), Level.And));
    case Token.Throw:
      if (start !== p.statementStart) p.uses('"throw" as an expression', PHP_8_0);
      return prefixed(p, 'Throw', start, readExpression(p.next()));
    case Token.Empty:
      return prefixed(p, 'Empty', start, readParenthesised(p.next()));
    case Token.Eval:
      return prefixed(p, 'Eval', start, readParenthesised(p.next()));
    case Token.Minus:
    case Token.Plus:
    case Token.Tilde: {
      const operator = token === Token.Minus ? '-' : token === Token.Plus ? '+' : '~';
      const operand = readExpression(p.next(), Level.Prefix);
      return { kind: 'Unary', id: p.nextId++, start, end: p.end, operator, operand };
    }
    case Token.Increment:
    case Token.Decrement: {
      const target = readTarget(p.next());
      return {
        kind: 'Increment',
        id: p.nextId++,
        start,
        end: p.end,
        operator: token === Token.Increment ? '++' : '--',
        prefix: true,
        target,
      };
    }
    case Token.Include:
    case Token.IncludeOnce:
    case Token.Require:
    case Token.RequireOnce: {
      const keyword = p.lexer.word.lower as 'include' | 'include_once' | 'require' | 'require_once';
      const operand = readExpression(p.next());
      return { kind: 'Include', id: p.nextId++, start, end: p.end, keyword, operand };
    }
    case Token.Function:
    case Token.Fn:
    case Token.Static:
    case Token.Attribute:
      return readClosure(p, readPreamble(p));
    case Token.Isset:
      return readIsset(p);
    case Token.Clone:
      return readClone(p);
    case Token.Exit:
      return readExit(p);
    case Token.Yield:
      return readYield(p);
    case Token.Match:
      return readMatch(p);
    case Token.StartHeredoc:
      return readHeredoc(p);
    case Token.Backtick:
      return readInterpolated(p);
    default:
      return readCast(p, start);
  }
}

function readCast(p: Parser, start: number): Cast {
  const to = CASTS.get(p.kind);
  if (!to) return unexpected(p, 'an expression', p.kind === Token.OpenBrace ? PHP_WAY.braceLiteral : undefined);
  if (to === 'void') {
    if (start !== p.statementStart)
      unexpected(p, 'an expression', 'the (void) cast discards a value, so it can only start a statement.');
    p.uses('the (void) cast', PHP_8_5);
  }
  const operand = readExpression(p.next(), to === 'void' ? Level.Lowest : Level.Prefix);
  return { kind: 'Cast', id: p.nextId++, start, end: p.end, to, operand };
}
