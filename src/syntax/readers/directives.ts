import { qualify } from '../../name-scope.js';
import { PHP_8_5 } from '../../php-version.js';
import type { Body, ConstantDeclaration, ConstantStatement, Declare, Directive, DocComment } from '../ast/index.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import type { Preamble } from './attributes.js';
import { readInitialiser } from './functions.js';
import { readSeparated } from './lists.js';
import { readPlainName } from './names.js';
import { readExpression } from './operators.js';
import { readBody } from './statements.js';

export function readConstantStatement(p: Parser, { start, doc, attributes }: Preamble): ConstantStatement {
  if (attributes.length > 0) p.uses('an attribute on a constant', PHP_8_5, start, p.end);
  const constants = readSeparated(p.next(), readConstant);
  p.expectEndOfStatement();
  return { kind: 'ConstantStatement', id: p.nextId++, start, end: p.end, doc, attributes, constants };
}

function readConstant(p: Parser): ConstantDeclaration {
  const name = readPlainName(p);
  p.consume(Token.Equals);
  const value = readInitialiser(p);
  return {
    kind: 'ConstantDeclaration',
    id: p.nextId++,
    start: name.start,
    end: p.end,
    name,
    fullName: qualify(name.name, p.scope),
    value,
  };
}

export function readDeclare(p: Parser, docs: readonly DocComment[]): Declare {
  const start = p.start;
  p.next().consume(Token.OpenParen);
  const directives = readSeparated(p, readDirective);
  p.consume(Token.CloseParen);
  let body: Body | null = null;
  if (p.kind === Token.Semicolon) p.expectEndOfStatement();
  else body = p.kind === Token.Colon ? p.read_short_form(Token.EndDeclare) : readBody(p);
  return { kind: 'Declare', id: p.nextId++, start, end: p.end, docs, directives, body };
}

function readDirective(p: Parser): Directive {
  const name = readPlainName(p);
  p.consume(Token.Equals);
  const value = readExpression(p);
  if (name.name.toLowerCase() === 'strict_types') p.strictTypes = value.kind === 'IntLiteral' && value.value === 1n;
  return { kind: 'Directive', id: p.nextId++, start: name.start, end: p.end, name, value };
}
