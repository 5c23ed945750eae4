import type { HaltCompiler, Namespace, SourceFile, Statement } from '../ast/index.js';
import { fail } from '../failure.js';
import { Token } from '../lexer/token.js';
import { isIdentifier } from '../lexer/words.js';
import type { Parser } from '../parser.js';
import { rejectUnclaimedPatterns } from './arrays.js';
import { readUse } from './imports.js';
import { createScope } from './names.js';
import { readBlock, readStatement, readStatementsUntil } from './statements.js';
import { unexpected } from './unexpected.js';

export function readFile(p: Parser): SourceFile {
  let usesBraces: boolean | undefined;
  const body = readStatementsUntil(
    p.next(),
    (token) => token === Token.EndOfFile,
    '',
    () => {
      if (p.kind !== Token.Namespace) return readTopStatement(p);
      const hasBraces = p.peek() === Token.OpenBrace || p.peek(2) === Token.OpenBrace;
      if (usesBraces === !hasBraces)
        fail(p.start, p.lexer.offset, 'A file cannot mix namespaces with and without braces.');
      usesBraces = hasBraces;
      return readNamespace(p, hasBraces);
    },
  );
  rejectUnclaimedPatterns(p);
  return {
    kind: 'SourceFile',
    id: p.nextId++,
    start: 0,
    end: p.lexer.source.length,
    body,
    strictTypes: p.strictTypes,
    comments: p.lexer.comments,
    newerSyntax: p.newerSyntax.sort((a, b) => a.start - b.start),
    nodeCount: p.nextId,
  };
}

function readTopStatement(p: Parser): Statement | null {
  if (p.kind === Token.Use) return readUse(p);
  return p.kind === Token.HaltCompiler ? readHaltCompiler(p) : readStatement(p, true);
}

function endsNamespace(token: Token): boolean {
  return token === Token.Namespace || token === Token.EndOfFile;
}

function readNamespace(p: Parser, hasBraces: boolean): Namespace {
  const start = p.start;
  const docs = p.docs();
  let name = '';
  if (!p.next().at(Token.OpenBrace)) {
    name = p.lexer.word.text;
    if ((!isIdentifier(p.kind) && p.kind !== Token.QualifiedName) || name.startsWith('\\'))
      unexpected(p, 'the name of a namespace');
    p.next();
  }
  p.scope = createScope(name);
  if (!hasBraces) p.expectEndOfStatement();
  const body = hasBraces ? readBlock(p, readTopStatement) : readStatementsUntil(p, endsNamespace, '', readTopStatement);
  const end = Math.max(p.end, body.at(-1)?.end ?? 0);
  // The body has taken the doc comments in front of the current token.
  if (hasBraces) p.scope = createScope('');
  else p.dropDocs();
  return { kind: 'Namespace', id: p.nextId++, start, end, docs, name, body };
}

function readHaltCompiler(p: Parser): HaltCompiler {
  const start = p.start;
  const docs = p.docs();
  p.next().consume(Token.OpenParen);
  p.consume(Token.CloseParen);
  if (p.kind !== Token.Semicolon) unexpected(p, '";"');
  const end = p.lexer.offset;
  // The rest of the file is data.
  p.lexer.offset = p.lexer.source.length;
  p.next().end = end;
  return { kind: 'HaltCompiler', id: p.nextId++, start, end, docs };
}
