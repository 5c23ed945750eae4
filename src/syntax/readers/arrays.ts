import { PHP_7_3, PHP_7_4 } from '../../php-version.js';
import type { ArrayItem, ArrayLiteral, Expression, ListPattern } from '../ast/index.js';
import { fail } from '../failure.js';
import { Char } from '../lexer/characters.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readTarget } from './assignments.js';
import { PHP_WAY } from './foreign-syntax.js';
import { compact } from './lists.js';
import { readExpression } from './operators.js';
import { unexpected } from './unexpected.js';

/** Whether `[...]` is a value or a target shows only after it. `list()` and an array with gaps must be targets. */
export function readArray(p: Parser): ArrayLiteral | ListPattern {
  const start = p.start;
  let isPattern = p.kind === Token.List;
  const close = p.kind === Token.OpenBracket ? Token.CloseBracket : Token.CloseParen;
  p.next();
  if (close === Token.CloseParen) p.consume(Token.OpenParen);
  p.descend();
  const items: (ArrayItem | null)[] = [];
  while (p.kind !== close) {
    const item = p.kind === Token.Comma ? null : readItem(p);
    items.push(item);
    isPattern ||= item === null;
    if (!p.accept(Token.Comma)) break;
  }
  if (p.kind !== close)
    unexpected(
      p,
      close === Token.CloseParen ? '"," or ")"' : '"," or "]"',
      p.kind === Token.Colon ? PHP_WAY.colonKey : undefined,
    );
  p.depth--;
  const end = p.next().end;
  if (!isPattern) return { kind: 'ArrayLiteral', id: p.nextId++, start, end, items: compact(items as ArrayItem[]) };
  const pattern: ListPattern = { kind: 'ListPattern', id: p.nextId++, start, end, items };
  p.unclaimedPatterns.add(pattern);
  return pattern;
}

function readItem(p: Parser): ArrayItem {
  const start = p.start;
  if (p.kind === Token.Ellipsis) p.uses('unpacking inside an array', PHP_7_4);
  const spread = p.accept(Token.Ellipsis);
  let byRef = !spread && p.accept(Token.Ampersand);
  let key: Expression | null = null;
  let value = byRef ? readTarget(p) : readExpression(p);
  if (!spread && !byRef && p.accept(Token.DoubleArrow)) {
    key = value;
    byRef = p.accept(Token.Ampersand);
    value = byRef ? readTarget(p) : readExpression(p);
  }
  return { kind: 'ArrayItem', id: p.nextId++, start, end: p.end, key, value, byRef, spread };
}

export function toPattern(p: Parser, array: ArrayLiteral | ListPattern): ListPattern {
  const { id, start, end } = array;
  if (array.kind === 'ListPattern') p.unclaimedPatterns.delete(array);
  if (p.lexer.bytes[start] !== Char.OpenBracket && !isWrittenAsList(p, array)) {
    fail(start, end, 'array() cannot be assigned to.', 'write [$a, $b] or list($a, $b).');
  }
  const items = array.items.map((item) => {
    if (item?.byRef) p.uses('a reference in a list assignment', PHP_7_3, item.start, item.end);
    const value = item?.value;
    return item && (value?.kind === 'ArrayLiteral' || value?.kind === 'ListPattern')
      ? { ...item, value: toPattern(p, value) }
      : item;
  });
  return { kind: 'ListPattern', id, start, end, items };
}

function isWrittenAsList(p: Parser, array: ArrayLiteral | ListPattern): boolean {
  return p.lexer.source.charAt(array.start).toLowerCase() === 'l';
}

export function rejectUnclaimedPatterns(p: Parser): void {
  for (const pattern of p.unclaimedPatterns) {
    if (isWrittenAsList(p, pattern))
      fail(pattern.start, pattern.end, 'list() can only be assigned to.', 'write [...] to make an array.');
    const gap = pattern.items[pattern.items.indexOf(null) - 1]?.end ?? pattern.start;
    fail(gap, gap + 1, 'An array cannot have an empty element.', 'remove the extra comma.');
  }
}
