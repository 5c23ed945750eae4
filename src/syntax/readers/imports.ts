import type { Import, Use } from '../ast/index.js';
import { Token } from '../lexer/token.js';
import { isIdentifier } from '../lexer/words.js';
import type { Parser } from '../parser.js';
import { readDelimited, readSeparated } from './lists.js';
import { atName } from './names.js';
import { unexpected } from './unexpected.js';

export function readUse(p: Parser): Use {
  const start = p.start;
  const docs = p.docs();
  const of = readImportKind(p.next());
  const imports = readSeparated(p, () => readImportOrGroup(p, of)).flat();
  p.expectEndOfStatement();
  return { kind: 'Use', id: p.nextId++, start, end: p.end, docs, imports };
}

function readImportKind(p: Parser): Import['of'] {
  return p.accept(Token.Function) ? 'function' : p.accept(Token.Const) ? 'constant' : 'class';
}

function readImportedName(p: Parser): string {
  if (!atName(p)) unexpected(p, 'a name');
  const text = p.lexer.word.text;
  p.next();
  return text.startsWith('\\') ? text.slice(1) : text;
}

function readImportOrGroup(p: Parser, of: Import['of']): readonly Import[] {
  const start = p.start;
  const name = readImportedName(p);
  if (!p.accept(Token.Backslash)) return [finishImport(p, start, of, name)];
  p.consume(Token.OpenBrace);
  return readDelimited(p, Token.CloseBrace, () => {
    const memberStart = p.start;
    const memberOf = of === 'class' ? readImportKind(p) : of;
    return finishImport(p, memberStart, memberOf, `${name}\\${readImportedName(p)}`);
  });
}

function finishImport(p: Parser, start: number, of: Import['of'], name: string): Import {
  let alias = name.slice(name.lastIndexOf('\\') + 1);
  if (p.accept(Token.As)) {
    if (p.kind !== Token.Name)
      unexpected(p, 'a name', isIdentifier(p.kind) ? 'an alias cannot be a reserved word.' : undefined);
    alias = p.lexer.word.text;
    p.next();
  }
  if (of === 'constant') p.scope.constants.set(alias, name);
  else (of === 'class' ? p.scope.classes : p.scope.functions).set(alias.toLowerCase(), name);
  return { kind: 'Import', id: p.nextId++, start, end: p.end, of, name, alias };
}
