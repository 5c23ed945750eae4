import { PHP_8_0, PHP_8_3 } from '../../php-version.js';
import type {
  Argument,
  ClassReference,
  DynamicVariable,
  Expression,
  FunctionCall,
  MemberName,
  Name,
  OffsetAccess,
  StaticPropertyAccess,
  Variable,
} from '../ast/index.js';
import { Token } from '../lexer/token.js';
import { isIdentifier, type Word } from '../lexer/words.js';
import type { Parser } from '../parser.js';
import { FIRST_CLASS, readArguments } from './arguments.js';
import { PHP_WAY } from './foreign-syntax.js';
import { className, functionOrConstantName, readWord } from './names.js';
import { readExpression } from './operators.js';
import { unexpected } from './unexpected.js';

export function readVariable(p: Parser): Variable {
  if (p.kind !== Token.Variable) unexpected(p, 'a variable');
  const { word, start, offset } = p.lexer;
  p.next();
  return { kind: 'Variable', id: p.nextId++, start, end: offset, name: word.text };
}

/** `$name`, `$$name` or `${expression}`. */
export function readSimpleVariable(p: Parser): Variable | DynamicVariable {
  if (p.kind !== Token.Dollar) return readVariable(p);
  const start = p.start;
  const name = readVariableVariableName(p);
  return { kind: 'DynamicVariable', id: p.nextId++, start, end: p.end, name };
}

function readVariableVariableName(p: Parser): Expression {
  p.next().descend();
  const name = p.kind === Token.OpenBrace ? readBraced(p) : readSimpleVariable(p);
  p.depth--;
  return name;
}

function readBraced(p: Parser): Expression {
  const inner = readExpression(p.next());
  p.consume(Token.CloseBrace);
  return inner;
}

export function readsExtraArguments({ lower }: Word): boolean {
  return (
    lower.length >= 'func_get_arg'.length &&
    lower.length <= '\\func_get_args'.length &&
    /^\\?func_(?:get_args?|num_args)$/.test(lower)
  );
}

/** A call, constant or static member that starts with a name. */
export function readNamed(p: Parser): Expression {
  const { word, start, offset: end } = p.lexer;
  const following = p.next().kind;
  if (following === Token.DoubleColon) return readStaticMember(p, className(p, word, start), start);
  const lower = word.lower;
  if (following === Token.OpenParen) {
    if (readsExtraArguments(word)) p.facts.readsExtraArguments = true;
    const callee = functionOrConstantName(p, word, start, p.scope.functions.get(lower));
    return functionCall(p, start, callee, readArguments(p));
  }
  const id = p.nextId++;
  if (lower === 'null' || lower === '\\null') return { kind: 'NullLiteral', id, start, end };
  if (lower === 'true' || lower === '\\true') return { kind: 'BoolLiteral', id, start, end, value: true };
  if (lower === 'false' || lower === '\\false') return { kind: 'BoolLiteral', id, start, end, value: false };
  if (following === Token.OpenBrace && lower === 'object') unexpected(p, undefined, PHP_WAY.objectLiteral);
  return {
    kind: 'ConstantAccess',
    id,
    start,
    end,
    name: functionOrConstantName(p, word, start, p.scope.constants.get(word.text)),
  };
}

export function functionCall(
  p: Parser,
  start: number,
  callee: Name | Expression,
  args: readonly Argument[],
): FunctionCall {
  return { kind: 'FunctionCall', id: p.nextId++, start, end: p.end, callee, args, firstClass: args === FIRST_CLASS };
}

export function continuesChain(token: Token): boolean {
  return (
    token === Token.Arrow ||
    token === Token.OpenBracket ||
    token === Token.OpenParen ||
    token === Token.DoubleColon ||
    token === Token.NullsafeArrow
  );
}

/** Reads the offsets, members and calls that follow `base`. `start` includes any parenthesis before it. */
export function readChain(p: Parser, base: Expression, start: number): Expression {
  for (let node = base; ;) {
    const token = p.kind;
    if (!continuesChain(token) && (token !== Token.OpenBrace || !atBraceOffset(p, node))) return node;
    p.reach(p.deepest + 1);
    if (token === Token.Arrow || token === Token.NullsafeArrow) node = readMember(p, node, start, true);
    else if (token === Token.OpenParen) node = functionCall(p, start, node, readArguments(p));
    else if (token === Token.DoubleColon) node = readStaticMember(p, node, start);
    else node = readOffset(p, node, start);
  }
}

/** `$text{0}`, of PHP 7. After anything else, a brace may open a property's hooks. */
function atBraceOffset(p: Parser, base: Expression): boolean {
  const kind = base.kind;
  if (kind !== 'Variable' && kind !== 'OffsetAccess' && kind !== 'PropertyAccess' && kind !== 'StaticPropertyAccess')
    return false;
  if (p.lexer.dialect < PHP_8_0) return true;
  if (p.start === p.end && p.peek(2) === Token.CloseBrace) unexpected(p, undefined, PHP_WAY.braceOffset);
  return false;
}

export function readOffset(p: Parser, base: Expression, start: number): OffsetAccess {
  const close = p.kind === Token.OpenBrace ? Token.CloseBrace : Token.CloseBracket;
  const offset = p.next().at(Token.CloseBracket) || p.at(Token.Colon) ? null : readExpression(p);
  if (p.kind === Token.Colon) unexpected(p, '"]"', PHP_WAY.slice);
  p.consume(close);
  return { kind: 'OffsetAccess', id: p.nextId++, start, end: p.end, base, offset };
}

export function readMember(p: Parser, object: Expression, start: number, mayCall: boolean): Expression {
  const nullsafe = p.kind === Token.NullsafeArrow;
  if (nullsafe) p.uses('the nullsafe operator', PHP_8_0);
  const name = readMemberName(p.next());
  if (!mayCall || p.kind !== Token.OpenParen)
    return { kind: 'PropertyAccess', id: p.nextId++, start, end: p.end, object, name, nullsafe };
  const args = readArguments(p);
  return {
    kind: 'MethodCall',
    id: p.nextId++,
    start,
    end: p.end,
    object,
    name,
    nullsafe,
    args,
    firstClass: args === FIRST_CLASS,
  };
}

function readMemberName(p: Parser): MemberName {
  if (isIdentifier(p.kind)) return readWord(p);
  if (p.kind === Token.OpenBrace) return readBraced(p);
  return p.kind === Token.Variable || p.kind === Token.Dollar
    ? readSimpleVariable(p)
    : unexpected(p, 'the name of a member');
}

function readStaticMember(p: Parser, owner: ClassReference, start: number): Expression {
  const token = p.next().kind;
  const nameStart = p.start;
  let name = readMemberName(p);
  if (p.kind === Token.OpenParen) {
    const args = readArguments(p);
    return {
      kind: 'StaticCall',
      id: p.nextId++,
      start,
      end: p.end,
      class: owner,
      name,
      args,
      firstClass: args === FIRST_CLASS,
    };
  }
  if (token !== Token.OpenBrace && (name.kind === 'Variable' || name.kind === 'DynamicVariable'))
    return staticProperty(p, owner, name, start);
  if (token === Token.OpenBrace) p.uses('a dynamic class constant name', PHP_8_3, nameStart, p.end);
  if (token === Token.Class && name.kind === 'Identifier') {
    if (name.name !== 'class') name = { ...name, name: 'class' };
    if (owner.kind !== 'Name' && owner.kind !== 'StringLiteral')
      p.uses('::class on an object', PHP_8_0, nameStart, p.end);
  }
  return { kind: 'ClassConstantAccess', id: p.nextId++, start, end: p.end, class: owner, name };
}

/** In `A::$b` the `$` belongs to the syntax, so the name is `b`, and in `A::$$b` it is the variable `$b`. */
export function staticProperty(
  p: Parser,
  owner: ClassReference,
  written: Variable | DynamicVariable,
  start: number,
): StaticPropertyAccess {
  const name: MemberName =
    written.kind === 'Variable'
      ? { kind: 'Identifier', id: written.id, start: written.start, end: written.end, name: written.name }
      : written.name;
  return { kind: 'StaticPropertyAccess', id: p.nextId++, start, end: p.end, class: owner, name };
}
