import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';

/** Shared by every empty list in a tree. */
export const NONE: readonly never[] = [];

/** An array that grew by `push` has spare room, which a tree would hold on to. */
export function compact<Item>(items: readonly Item[]): readonly Item[] {
  return items.length === 0 ? NONE : items.slice();
}

/** One or more items, with commas between. */
export function readSeparated<Item>(p: Parser, readItem: (p: Parser) => Item): readonly Item[] {
  const items = [readItem(p)];
  while (p.accept(Token.Comma)) items.push(readItem(p));
  return items.length === 1 ? items : compact(items);
}

/** One or more items and perhaps a trailing comma, up to the closing token. That is consumed too. */
export function readDelimited<Item>(
  p: Parser,
  close: Token,
  readItem: (p: Parser) => Item,
  trailingComma?: { description: string; since: number },
): readonly Item[] {
  const items = [readItem(p)];
  while (p.kind === Token.Comma) {
    const comma = p.start;
    if (p.next().kind !== close) items.push(readItem(p));
    else if (trailingComma) p.uses(trailingComma.description, trailingComma.since, comma, comma + 1);
  }
  p.consume(close);
  return items.length === 1 ? items : compact(items);
}
