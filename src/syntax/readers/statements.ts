import type { Body, DocComment, Expression, Statement, StaticVariable } from '../ast/index.js';
import { fail } from '../failure.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { CALL_TRAILING_COMMA } from './arguments.js';
import { readTarget } from './assignments.js';
import { readPreamble } from './attributes.js';
import { readIf, readTry } from './branches.js';
import { readSimpleVariable, readVariable } from './chains.js';
import { atClassDeclaration, readClassDeclaration } from './classes.js';
import { readConstantStatement, readDeclare } from './directives.js';
import { readClosure, readFunctionDeclaration, readInitialiser } from './functions.js';
import { compact, NONE, readDelimited, readSeparated } from './lists.js';
import { readPlainName } from './names.js';
import { readExpression } from './operators.js';
import { unexpected } from './unexpected.js';

type Docs = readonly DocComment[];

/** Stops in front of the closing token. `closing` names it for a file that ends too soon. */
export function readStatementsUntil(
  p: Parser,
  isEnd: (token: Token) => boolean,
  closing: string,
  read = readStatement,
): Body {
  const statements: Statement[] = [];
  while (!isEnd(p.kind)) {
    if (p.kind === Token.EndOfFile) unexpected(p, closing);
    const statement = read(p);
    if (statement) statements.push(statement);
  }
  const docs = p.docs();
  if (docs !== NONE) {
    const start = docs[0]?.start ?? p.start;
    statements.push({ kind: 'Nop', id: p.nextId++, start, end: docs.at(-1)?.end ?? start, docs });
  }
  return compact(statements);
}

function isClosingBrace(token: Token): boolean {
  return token === Token.CloseBrace;
}

export function readBlock(p: Parser, read = readStatement): Body {
  p.consume(Token.OpenBrace);
  const body = readStatementsUntil(p, isClosingBrace, '"}"', read);
  p.next();
  return body;
}

/** The body of a branch or loop: a block, or one statement. */
export function readBody(p: Parser): Body {
  if (p.kind === Token.OpenBrace) return readBlock(p);
  const statement = readStatement(p);
  if (statement?.kind === 'FunctionDeclaration' || statement?.kind === 'ClassLike') {
    fail(
      statement.start,
      statement.name?.end ?? statement.end,
      'A declaration cannot be the whole body of a branch or loop.',
      'put braces around it.',
    );
  }
  return statement ? [statement] : NONE;
}

/** Gives null for a closing tag that ends no statement. */
export function readStatement(p: Parser, isTopLevel = false): Statement | null {
  // Two levels, since most bodies hang from a branch, case or member.
  p.descend();
  p.descend();
  const statement = readAnyStatement(p, isTopLevel);
  p.depth -= 2;
  return statement;
}

function readAnyStatement(p: Parser, isTopLevel: boolean): Statement | null {
  const start = p.start;
  switch (p.kind) {
    case Token.Variable:
      break;
    case Token.If:
      return readIf(p, p.docs());
    case Token.Return: {
      const docs = p.docs();
      const value = p.next().at(Token.Semicolon) ? null : readExpression(p);
      return { kind: 'Return', id: p.nextId++, start, end: finish(p), docs, value };
    }
    case Token.Foreach:
      return p.read_foreach();
    case Token.For:
      return p.read_for();
    case Token.While:
      return p.read_while();
    case Token.Do:
      return p.read_do();
    case Token.Switch:
      return p.read_switch();
    case Token.Try:
      return readTry(p, p.docs());
    case Token.Declare:
      return readDeclare(p, p.docs());
    case Token.Function:
      if (atFunctionDeclaration(p)) return readFunctionDeclaration(p, readPreamble(p));
      break;
    case Token.Attribute:
    case Token.Const:
      return readAttributed(p, isTopLevel);
    case Token.Use:
    case Token.Namespace:
    case Token.HaltCompiler:
      return misplaced(p);
    default: {
      if (atClassDeclaration(p)) return readClassDeclaration(p, readPreamble(p));
      const simple = readSimpleStatement(p, start);
      if (simple !== undefined) return simple;
    }
  }
  const docs = p.docs();
  p.statementStart = start;
  return expressionStatement(p, start, docs, readExpression(p));
}

function misplaced(p: Parser): never {
  return unexpected(
    p,
    undefined,
    `"${p.lexer.word.lower}" belongs at the top level of a file, outside any function or block.`,
  );
}

/** Consumes the `;` and gives the end of the statement. */
function finish(p: Parser): number {
  p.expectEndOfStatement();
  return p.end;
}

function expressionStatement(p: Parser, start: number, docs: Docs, expression: Expression): Statement {
  return { kind: 'ExpressionStatement', id: p.nextId++, start, end: finish(p), docs, expression };
}

function atFunctionDeclaration(p: Parser): boolean {
  if (p.kind !== Token.Function) return false;
  const following = p.peek();
  return (following === Token.Ampersand ? p.peek(2) : following) !== Token.OpenParen;
}

function readAttributed(p: Parser, isTopLevel: boolean): Statement {
  const preamble = readPreamble(p);
  if (p.kind === Token.Const) return isTopLevel ? readConstantStatement(p, preamble) : misplaced(p);
  if (atClassDeclaration(p)) return readClassDeclaration(p, preamble);
  if (atFunctionDeclaration(p)) return readFunctionDeclaration(p, preamble);
  return expressionStatement(p, preamble.start, NONE, readClosure(p, preamble));
}

/** Gives undefined if an expression starts here. */
function readSimpleStatement(p: Parser, start: number): Statement | null | undefined {
  const docs = p.docs();
  switch (p.kind) {
    case Token.Name: {
      if (p.lexer.source[p.lexer.offset] === '(' || p.peek() !== Token.Colon) return undefined;
      const name = readPlainName(p);
      return { kind: 'Label', id: p.nextId++, start, end: p.next().end, docs, name };
    }
    case Token.Echo: {
      const values = readSeparated(p.next(), readExpression);
      return { kind: 'Echo', id: p.nextId++, start, end: finish(p), docs, values };
    }
    case Token.Break:
    case Token.Continue: {
      const kind = p.kind === Token.Break ? 'Break' : 'Continue';
      const depth = p.next().at(Token.Semicolon) ? 1 : readJumpDepth(p);
      return { kind, id: p.nextId++, start, end: finish(p), docs, depth };
    }
    case Token.InlineHtml:
      return { kind: 'InlineHtml', id: p.nextId++, start, end: p.next().end, docs };
    case Token.Semicolon: {
      const isClosingTag = p.lexer.inHtml;
      const end = p.next().end;
      return isClosingTag && docs === NONE ? null : { kind: 'Nop', id: p.nextId++, start, end, docs };
    }
    case Token.Unset: {
      p.next().consume(Token.OpenParen);
      const targets = readDelimited(p, Token.CloseParen, readTarget, CALL_TRAILING_COMMA);
      return { kind: 'Unset', id: p.nextId++, start, end: finish(p), docs, targets };
    }
    case Token.Global: {
      const variables = readSeparated(p.next(), readSimpleVariable);
      return { kind: 'Global', id: p.nextId++, start, end: finish(p), docs, variables };
    }
    case Token.Static: {
      if (p.peek() !== Token.Variable) return undefined;
      const variables = readSeparated(p.next(), readStaticVariable);
      return { kind: 'Static', id: p.nextId++, start, end: finish(p), docs, variables };
    }
    case Token.OpenBrace: {
      const body = readBlock(p);
      return { kind: 'Block', id: p.nextId++, start, end: p.end, docs, body };
    }
    case Token.Goto: {
      const label = readPlainName(p.next());
      return { kind: 'Goto', id: p.nextId++, start, end: finish(p), docs, label };
    }
    case Token.Public:
    case Token.Protected:
    case Token.Private:
      return unexpected(
        p,
        undefined,
        'a member belongs directly inside a class: look for a missing or extra "}" above.',
      );
    case Token.CloseBrace:
    case Token.EndOfFile:
      return unexpected(p);
    default:
      return undefined;
  }
}

function readJumpDepth(p: Parser): number {
  const depth = readExpression(p);
  if (depth.kind === 'IntLiteral' && depth.value > 0n) return Number(depth.value);
  return fail(depth.start, depth.end, 'The number of levels to break or continue must be a positive integer literal.');
}

function readStaticVariable(p: Parser): StaticVariable {
  const variable = readVariable(p);
  const initial = p.accept(Token.Equals) ? readInitialiser(p) : null;
  return { kind: 'StaticVariable', id: p.nextId++, start: variable.start, end: p.end, variable, initial };
}
