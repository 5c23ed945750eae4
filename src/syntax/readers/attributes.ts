import { PHP_8_0 } from '../../php-version.js';
import type { Attribute, DocComment } from '../ast/index.js';
import { matchEnd } from '../lexer/characters.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readArguments } from './arguments.js';
import { NONE, readDelimited } from './lists.js';
import { readClassName } from './names.js';

/** What comes before a declaration's modifiers. */
export interface Preamble {
  readonly start: number;
  readonly doc: DocComment | null;
  readonly attributes: readonly Attribute[];
}

/** The doc comment may stand before the attributes or after them. */
export function readPreamble(p: Parser): Preamble {
  const start = p.start;
  let doc = p.doc();
  if (p.kind !== Token.Attribute) return { start, doc, attributes: NONE };
  const attributes: Attribute[] = [];
  while (p.at(Token.Attribute)) {
    for (const attribute of readGroup(p)) attributes.push(attribute);
    doc = p.doc() ?? doc;
  }
  return { start, doc, attributes };
}

const REST_OF_LINE_IS_NO_CODE = /[ \t]*(?:[\r\n#]|\/\/|$)/y;

function readGroup(p: Parser): readonly Attribute[] {
  const start = p.start;
  p.next().descend();
  const group = readDelimited(p, Token.CloseBracket, readAttribute);
  p.depth--;
  if (p.phpVersion < PHP_8_0) {
    // To PHP 7, an attribute that ends its one line is a harmless comment.
    const source = p.lexer.source;
    const isComment =
      !/[\r\n]/.test(source.slice(start, p.end)) && matchEnd(REST_OF_LINE_IS_NO_CODE, source, p.end) >= 0;
    if (!isComment) p.uses('an attribute', PHP_8_0, start, p.end);
  }
  return group;
}

function readAttribute(p: Parser): Attribute {
  const name = readClassName(p);
  const args = p.kind === Token.OpenParen ? readArguments(p) : NONE;
  return { kind: 'Attribute', id: p.nextId++, start: name.start, end: p.end, name, args };
}
