import { qualify } from '../../name-scope.js';
import { PHP_7_4, PHP_8_0, PHP_8_1, PHP_8_4, PHP_8_5 } from '../../php-version.js';
import type {
  ArrowFunction,
  Body,
  Closure,
  ClosureUse,
  Expression,
  FunctionDeclaration,
  Method,
  Modifiers,
  Parameter,
  PropertyHook,
  TypeHint,
} from '../ast/index.js';
import { Token } from '../lexer/token.js';
import type { BodyFacts, Parser } from '../parser.js';
import { type Preamble, readPreamble } from './attributes.js';
import { readVariable } from './chains.js';
import { NONE, readDelimited } from './lists.js';
import { NO_MODIFIERS, readModifiers } from './modifiers.js';
import { readIdentifier, readPlainName, readVariableName, readWord } from './names.js';
import { readExpression } from './operators.js';
import { skipBody } from './skipped-bodies.js';
import { readBlock } from './statements.js';
import { readTypeHint } from './type-hints.js';
import { unexpected } from './unexpected.js';

const PARAMETER_TRAILING_COMMA = { description: 'a trailing comma in a parameter list', since: PHP_8_0 };
const USE_TRAILING_COMMA = { description: "a trailing comma in a closure's use list", since: PHP_8_0 };

interface FunctionBody extends BodyFacts {
  body: Body;
}

const NO_BODY: Readonly<BodyFacts & { body: null }> = { isGenerator: false, readsExtraArguments: false, body: null };

function readFunctionBody(p: Parser, read: (p: Parser) => Body): FunctionBody {
  const outer = p.facts;
  const facts: FunctionBody = { isGenerator: false, readsExtraArguments: false, body: NONE };
  p.facts = facts;
  facts.body = read(p);
  p.facts = outer;
  return facts;
}

function readBraces(p: Parser): Body {
  return p.skipBodies && p.kind === Token.OpenBrace && skipBody(p) ? NONE : readBlock(p);
}

function readShortBody(p: Parser, returnsValue: boolean): Body {
  const start = p.start;
  p.descend();
  const value = readExpression(p);
  p.depth--;
  const id = p.nextId++;
  const end = p.end;
  return [
    returnsValue
      ? { kind: 'Return', id, start, end, docs: NONE, value }
      : { kind: 'ExpressionStatement', id, start, end, docs: NONE, expression: value },
  ];
}

function readReturnType(p: Parser): TypeHint | null {
  return p.accept(Token.Colon) ? readTypeHint(p) : null;
}

function readParameters(p: Parser): readonly Parameter[] {
  p.consume(Token.OpenParen);
  if (p.accept(Token.CloseParen)) return NONE;
  p.descend();
  const parameters = readDelimited(p, Token.CloseParen, readParameter, PARAMETER_TRAILING_COMMA);
  p.depth--;
  return parameters;
}

function readParameter(p: Parser): Parameter {
  const { start, doc, attributes } = readPreamble(p);
  const modifiersStart = p.start;
  if (p.kind === Token.Static) unexpected(p, 'a parameter', 'static can only be a return type.');
  const modifiers = readModifiers(p);
  if (modifiers !== NO_MODIFIERS) {
    if (modifiers.final) p.uses('a final promoted property', PHP_8_5, modifiersStart, p.end);
    else if (modifiers.readonly) p.uses('a readonly property', PHP_8_1, modifiersStart, p.end);
    else p.uses('constructor property promotion', PHP_8_0, modifiersStart, p.end);
  }
  const type =
    p.kind === Token.Variable || p.kind === Token.Ampersand || p.kind === Token.Ellipsis ? null : readTypeHint(p);
  const byRef = p.accept(Token.Ampersand);
  const variadic = p.accept(Token.Ellipsis);
  const name = readVariableName(p);
  const initial = p.accept(Token.Equals) ? readInitialiser(p) : null;
  const isPromoted = modifiers !== NO_MODIFIERS || p.kind === Token.OpenBrace;
  const hooks = p.kind === Token.OpenBrace ? readHooks(p) : NONE;
  return {
    kind: 'Parameter',
    id: p.nextId++,
    start,
    end: p.end,
    doc,
    attributes,
    name,
    type,
    default: initial,
    byRef,
    variadic,
    promotion: isPromoted ? modifiers : null,
    hooks,
  };
}

/** The value of a parameter, property, constant or static variable. */
export function readInitialiser(p: Parser): Expression {
  const value = readExpression(p);
  if (value.kind === 'New') p.uses('"new" in an initialiser', PHP_8_1, value.start, value.end);
  return value;
}

export function readFunctionDeclaration(p: Parser, { start, doc, attributes }: Preamble): FunctionDeclaration {
  const returnsRef = p.next().accept(Token.Ampersand);
  const name = p.kind === Token.Readonly ? readWord(p) : readPlainName(p);
  const parameters = readParameters(p);
  const returnType = readReturnType(p);
  const { body, isGenerator, readsExtraArguments } = readFunctionBody(p, readBraces);
  const fullName = qualify(name.name, p.scope);
  return {
    kind: 'FunctionDeclaration',
    id: p.nextId++,
    start,
    end: p.end,
    doc,
    attributes,
    parameters,
    returnType,
    returnsRef,
    isGenerator,
    readsExtraArguments,
    name,
    fullName,
    body,
  };
}

export function readMethod(p: Parser, preamble: Preamble, modifiers: Modifiers): Method {
  const { start, attributes } = preamble;
  const doc = p.doc() ?? preamble.doc;
  const returnsRef = p.next().accept(Token.Ampersand);
  const name = readIdentifier(p);
  const parameters = readParameters(p);
  const returnType = readReturnType(p);
  const { body, isGenerator, readsExtraArguments } = p.accept(Token.Semicolon)
    ? NO_BODY
    : readFunctionBody(p, readBraces);
  return {
    kind: 'Method',
    id: p.nextId++,
    start,
    end: p.end,
    doc,
    attributes,
    parameters,
    returnType,
    returnsRef,
    isGenerator,
    readsExtraArguments,
    name,
    modifiers,
    body,
  };
}

export function readClosure(p: Parser, { start, doc, attributes }: Preamble): Closure | ArrowFunction {
  const isStatic = p.accept(Token.Static);
  const isArrow = p.kind === Token.Fn;
  if (isArrow) p.uses('an arrow function', PHP_7_4);
  else if (p.kind !== Token.Function)
    unexpected(p, isStatic ? '"::", "function" or "fn"' : 'a declaration after the attribute');
  const returnsRef = p.next().accept(Token.Ampersand);
  const parameters = readParameters(p);
  const uses = !isArrow && p.accept(Token.Use) ? readUses(p) : NONE;
  const returnType = readReturnType(p);
  if (isArrow) p.consume(Token.DoubleArrow);
  const { body, isGenerator, readsExtraArguments } = readFunctionBody(p, isArrow ? readArrowBody : readBraces);
  const id = p.nextId++;
  const end = p.end;
  return isArrow
    ? {
        kind: 'ArrowFunction',
        id,
        start,
        end,
        doc,
        attributes,
        parameters,
        returnType,
        returnsRef,
        isGenerator,
        readsExtraArguments,
        static: isStatic,
        body,
      }
    : {
        kind: 'Closure',
        id,
        start,
        end,
        doc,
        attributes,
        parameters,
        returnType,
        returnsRef,
        isGenerator,
        readsExtraArguments,
        static: isStatic,
        uses,
        body,
      };
}

function readArrowBody(p: Parser): Body {
  return readShortBody(p, true);
}

function readUses(p: Parser): readonly ClosureUse[] {
  p.consume(Token.OpenParen);
  return readDelimited(p, Token.CloseParen, readUse, USE_TRAILING_COMMA);
}

function readUse(p: Parser): ClosureUse {
  const start = p.start;
  const byRef = p.accept(Token.Ampersand);
  const variable = readVariable(p);
  return { kind: 'ClosureUse', id: p.nextId++, start, end: p.end, variable, byRef };
}

export function readHooks(p: Parser): readonly PropertyHook[] {
  p.uses('a property hook', PHP_8_4);
  p.next().descend();
  const hooks: PropertyHook[] = [];
  do hooks.push(readHook(p));
  while (!p.accept(Token.CloseBrace));
  p.depth--;
  return hooks;
}

function readHook(p: Parser): PropertyHook {
  const { start, doc, attributes } = readPreamble(p);
  const modifiers = readModifiers(p);
  const returnsRef = p.accept(Token.Ampersand);
  const isGetter = p.atWord('get');
  if (!isGetter && !p.atWord('set')) unexpected(p, '"get" or "set"');
  const name = readWord(p);
  const parameters = p.kind === Token.OpenParen ? readParameters(p) : NONE;
  const isShort = p.accept(Token.DoubleArrow);
  const { body, isGenerator, readsExtraArguments } =
    !isShort && p.accept(Token.Semicolon)
      ? NO_BODY
      : readFunctionBody(p, isShort ? (): Body => readShortBody(p, isGetter) : readBraces);
  if (isShort) p.consume(Token.Semicolon);
  return {
    kind: 'PropertyHook',
    id: p.nextId++,
    start,
    end: p.end,
    doc,
    attributes,
    parameters,
    returnType: null,
    returnsRef,
    isGenerator,
    readsExtraArguments,
    name,
    modifiers,
    isShort,
    body,
  };
}
