import { PHP_7_4, PHP_8_1, PHP_8_2, PHP_8_3, PHP_8_4, PHP_8_5 } from '../../php-version.js';
import type { ClassKind, EnumCase, Member, Modifiers } from '../ast/index.js';
import { fail } from '../failure.js';
import { matchEnd } from '../lexer/characters.js';
import { Token } from '../lexer/token.js';
import { isIdentifier } from '../lexer/words.js';
import type { Parser } from '../parser.js';
import { type Preamble, readPreamble } from './attributes.js';
import { PHP_WAY } from './foreign-syntax.js';
import { readHooks, readMethod } from './functions.js';
import { compact, NONE } from './lists.js';
import { NO_MODIFIERS, readModifiers } from './modifiers.js';
import { readIdentifier, readVariableName } from './names.js';
import { readExpression } from './operators.js';
import { readTraitUse } from './trait-uses.js';
import { readTypeHint } from './type-hints.js';
import { unexpected } from './unexpected.js';

const VAR_MODIFIERS: Modifiers = { ...NO_MODIFIERS, visibility: 'public' };
const OPERATOR_DECLARATION = /(?:function\s+)?operator\s*[-+*/%.<>=!&|^~]+\s*\(/iy;

export function readMembers(p: Parser, classKind: ClassKind): readonly Member[] {
  p.consume(Token.OpenBrace);
  p.descend();
  p.descend();
  const members: Member[] = [];
  while (!p.accept(Token.CloseBrace)) readMember(p, classKind, members);
  p.depth -= 2;
  return compact(members);
}

function readMember(p: Parser, classKind: ClassKind, members: Member[]): void {
  if (p.at(Token.Use)) return void members.push(readTraitUse(p));
  const preamble = readPreamble(p);
  if (p.at(Token.Case)) return void members.push(readEnumCase(p, preamble));
  const modifiersStart = p.start;
  const modifiers = p.accept(Token.Var) ? VAR_MODIFIERS : readModifiers(p);
  const operatorEnd = matchEnd(OPERATOR_DECLARATION, p.lexer.source, p.start);
  if (operatorEnd >= 0) fail(p.start, operatorEnd - 1, 'A class cannot declare an operator.', PHP_WAY.operatorOverload);
  if (p.kind === Token.Function && modifiers !== VAR_MODIFIERS) {
    members.push(readMethod(p, preamble, modifiers));
  } else if (p.kind === Token.Const && modifiers !== VAR_MODIFIERS) {
    if (modifiers.final) p.uses('a final class constant', PHP_8_1, modifiersStart, p.end);
    if (classKind === 'trait') p.uses('a constant in a trait', PHP_8_2);
    readConstants(p, preamble, modifiers, members);
  } else if (modifiers === NO_MODIFIERS) {
    const isProperty = p.kind === Token.Variable || (isIdentifier(p.kind) && p.peek() === Token.Variable);
    unexpected(
      p,
      'a method, property, constant or "}"',
      isProperty ? 'a property starts with public, protected or private.' : undefined,
    );
  } else {
    if (modifiers.readonly) p.uses('a readonly property', PHP_8_1, modifiersStart, p.end);
    if (modifiers.final) p.uses('a final property', PHP_8_4, modifiersStart, p.end);
    if (modifiers.static && modifiers.setVisibility)
      p.uses('asymmetric visibility on a static property', PHP_8_5, modifiersStart, p.end);
    readProperties(p, preamble, modifiers, members);
  }
}

function readEnumCase(p: Parser, { start, doc, attributes }: Preamble): EnumCase {
  const name = readIdentifier(p.next());
  const value = p.accept(Token.Equals) ? readExpression(p) : null;
  p.expectEndOfStatement();
  return { kind: 'EnumCase', id: p.nextId++, start, end: p.end, doc, attributes, name, value };
}

/** A deep copy with fresh ids, so that members declared together share no node. */
function copyNodes<Value>(p: Parser, value: Value): Value {
  if (Array.isArray(value)) return value.map((item: unknown) => copyNodes(p, item)) as Value;
  if (typeof value !== 'object' || value === null || !('id' in value)) return value;
  const fields = Object.entries(value).map(([key, field]) => [
    key,
    key === 'id' ? p.nextId++ : copyNodes<unknown>(p, field),
  ]);
  return Object.fromEntries(fields) as Value;
}

/** Ends one of the names declared together, and says whether another follows. */
function continuesList(p: Parser): boolean {
  if (p.at(Token.Comma)) return true;
  p.expectEndOfStatement();
  return false;
}

function readConstants(p: Parser, preamble: Preamble, modifiers: Modifiers, members: Member[]): void {
  let { doc, attributes } = preamble;
  const isTyped = !isIdentifier(p.next().kind) || (p.peek() !== Token.Equals && p.peek() !== Token.Semicolon);
  let type = isTyped ? readTypeHint(p) : null;
  if (type) p.uses('a typed class constant', PHP_8_3, type.start, type.end);
  for (;;) {
    doc = p.doc() ?? doc;
    const name = readIdentifier(p);
    p.consume(Token.Equals);
    const value = readExpression(p);
    const continues = continuesList(p);
    members.push({
      kind: 'ClassConstant',
      id: p.nextId++,
      start: preamble.start,
      end: p.end,
      doc,
      attributes,
      name,
      modifiers,
      type,
      value,
    });
    if (!continues) return;
    type = copyNodes(p.next(), type);
    attributes = copyNodes(p, attributes);
  }
}

function readProperties(p: Parser, preamble: Preamble, modifiers: Modifiers, members: Member[]): void {
  let { doc, attributes } = preamble;
  let type = p.kind === Token.Variable ? null : readTypeHint(p);
  if (type && p.kind === Token.OpenParen)
    unexpected(p, 'a variable', 'a method is declared with "function" before its name.');
  if (type) p.uses('a typed property', PHP_7_4, type.start, type.end);
  for (;;) {
    doc = p.doc() ?? doc;
    const name = readVariableName(p);
    const initial = p.accept(Token.Equals) ? readExpression(p) : null;
    const hooks = p.kind === Token.OpenBrace ? readHooks(p) : NONE;
    const continues = hooks === NONE && continuesList(p);
    members.push({
      kind: 'Property',
      id: p.nextId++,
      start: preamble.start,
      end: p.end,
      doc,
      attributes,
      name,
      modifiers,
      type,
      default: initial,
      hooks,
    });
    if (!continues) return;
    type = copyNodes(p.next(), type);
    attributes = copyNodes(p, attributes);
  }
}
