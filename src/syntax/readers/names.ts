import { type NameScope, qualify, resolveClassName } from '../../name-scope.js';
import type { Identifier, Name } from '../ast/index.js';
import { Token } from '../lexer/token.js';
import { isIdentifier, type Word } from '../lexer/words.js';
import type { Parser } from '../parser.js';
import { unexpected } from './unexpected.js';

/** One for each namespace block. It fills up as the imports are read. */
export interface OpenScope extends NameScope {
  readonly classes: Map<string, string>;
  readonly functions: Map<string, string>;
  readonly constants: Map<string, string>;
}

export function createScope(namespace: string): OpenScope {
  return { namespace, classes: new Map(), functions: new Map(), constants: new Map() };
}

export function atName(p: Parser): boolean {
  return p.kind === Token.Name || p.kind === Token.QualifiedName;
}

/** A name that ends at the previous token. */
export function nameNode(p: Parser, start: number, name: string, fallback: string | null): Name {
  return { kind: 'Name', id: p.nextId++, start, end: p.end, name, fallback };
}

export function className(p: Parser, word: Word, start: number): Name {
  const { lower, text } = word;
  if (word.token === Token.QualifiedName) return nameNode(p, start, resolveClassName(text, p.scope), null);
  if (lower === 'self' || lower === 'static' || lower === 'parent') return nameNode(p, start, lower, null);
  return nameNode(p, start, p.scope.classes.get(lower) ?? qualify(text, p.scope), null);
}

/** `imported` is what a `use function` or `use const` makes of the word. */
export function functionOrConstantName(p: Parser, word: Word, start: number, imported: string | undefined): Name {
  if (word.token === Token.QualifiedName) return nameNode(p, start, resolveClassName(word.text, p.scope), null);
  if (imported !== undefined) return nameNode(p, start, imported, null);
  return nameNode(p, start, qualify(word.text, p.scope), p.scope.namespace === '' ? null : word.text);
}

export function readClassName(p: Parser): Name {
  if (!atName(p) && p.kind !== Token.Static) unexpected(p, 'a class name');
  const { word, start } = p.lexer;
  return className(p.next(), word, start);
}

/** Takes the current word, whatever its token. */
export function readWord(p: Parser): Identifier {
  const { word, start, offset } = p.lexer;
  p.next();
  return { kind: 'Identifier', id: p.nextId++, start, end: offset, name: word.text };
}

/** The name of a member, which may be a keyword. */
export function readIdentifier(p: Parser): Identifier {
  return isIdentifier(p.kind) ? readWord(p) : unexpected(p, 'a name');
}

/** The name of a class, function, constant or label, which may not be a keyword. */
export function readPlainName(p: Parser): Identifier {
  if (p.kind === Token.Name) return readWord(p);
  return unexpected(
    p,
    'a name',
    isIdentifier(p.kind) ? `"${p.lexer.word.text}" is a reserved word: choose another name.` : undefined,
  );
}

/** The `$name` that declares a parameter or property. */
export function readVariableName(p: Parser): Identifier {
  return p.kind === Token.Variable ? readWord(p) : unexpected(p, 'a variable');
}
