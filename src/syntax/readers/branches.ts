import { PHP_8_0 } from '../../php-version.js';
import type { Body, Catch, DocComment, If, IfBranch, Try } from '../ast/index.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readVariable } from './chains.js';
import { compact } from './lists.js';
import { readClassName } from './names.js';
import { readParenthesised } from './operands.js';
import { readBlock, readBody, readStatementsUntil } from './statements.js';

function endsAlternativeBranch(token: Token): boolean {
  return token === Token.ElseIf || token === Token.Else || token === Token.EndIf;
}

function readAlternativeBody(p: Parser): Body {
  p.consume(Token.Colon);
  return readStatementsUntil(p, endsAlternativeBranch, '"endif"');
}

/** Reads a chain in a loop, where php-parser recurses for each `elseif`. */
export function readIf(p: Parser, docs: readonly DocComment[]): If {
  const start = p.start;
  const branches: IfBranch[] = [];
  let otherwise: Body | null = null;
  let isAlternative = false;
  for (let branchStart = start; ;) {
    // After `else if` a new statement starts, which may use the other syntax.
    const opensStatement = p.at(Token.If);
    const condition = readParenthesised(p.next());
    if (opensStatement) isAlternative = p.at(Token.Colon);
    const body = isAlternative ? readAlternativeBody(p) : readBody(p);
    branches.push({
      kind: 'IfBranch',
      id: p.nextId++,
      start: branchStart,
      end: Math.max(p.end, body.at(-1)?.end ?? 0),
      condition,
      body,
    });
    branchStart = p.start;
    if (p.at(Token.ElseIf)) continue;
    if (!p.accept(Token.Else)) break;
    if (!isAlternative && p.at(Token.If)) continue;
    otherwise = isAlternative ? readAlternativeBody(p) : readBody(p);
    break;
  }
  if (isAlternative) {
    p.consume(Token.EndIf);
    p.expectEndOfStatement();
  }
  return { kind: 'If', id: p.nextId++, start, end: p.end, docs, branches: compact(branches), else: otherwise };
}

export function readTry(p: Parser, docs: readonly DocComment[]): Try {
  const start = p.start;
  const body = readBlock(p.next());
  const catches: Catch[] = [];
  while (p.kind === Token.Catch) catches.push(readCatch(p));
  const always = p.accept(Token.Finally) ? readBlock(p) : null;
  return { kind: 'Try', id: p.nextId++, start, end: p.end, docs, body, catches: compact(catches), finally: always };
}

function readCatch(p: Parser): Catch {
  const start = p.start;
  p.next().consume(Token.OpenParen);
  const classes = p.read_list(() => readClassName(p), '|');
  const variable = p.kind === Token.Variable ? readVariable(p) : null;
  p.consume(Token.CloseParen);
  if (!variable) p.uses('a catch without a variable', PHP_8_0, start, p.end);
  const body = readBlock(p);
  return { kind: 'Catch', id: p.nextId++, start, end: p.end, classes, variable, body };
}
