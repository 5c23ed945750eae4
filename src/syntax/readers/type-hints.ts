import { PHP_8_0, PHP_8_1, PHP_8_2 } from '../../php-version.js';
import type { TypeHint, TypeKeyword } from '../ast/index.js';
import { fail } from '../failure.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { compact } from './lists.js';
import { atName, className } from './names.js';
import { unexpected } from './unexpected.js';

const KEYWORDS = new Map<string, TypeKeyword>(
  (
    [
      'array',
      'bool',
      'callable',
      'false',
      'float',
      'int',
      'iterable',
      'mixed',
      'never',
      'null',
      'object',
      'string',
      'true',
      'void',
    ] as const
  ).map((keyword) => [keyword, keyword]),
);

export function readTypeHint(p: Parser): TypeHint {
  const start = p.start;
  if (p.kind === Token.Question) return readNullable(p);
  const isGrouped = p.kind === Token.OpenParen;
  const first = readUnionMember(p);
  if (p.kind === Token.Bar) {
    const members = [first];
    while (p.accept(Token.Bar)) members.push(readUnionMember(p));
    if (members.some((member) => member.kind === 'IntersectionHint'))
      p.uses('an intersection inside a union type', PHP_8_2, start, p.end);
    else p.uses('a union type', PHP_8_0, start, p.end);
    if (atIntersection(p)) unexpected(p, undefined, MIXED_OPERATORS_HELP);
    return { kind: 'UnionHint', id: p.nextId++, start, end: p.end, members: compact(members) };
  }
  if (isGrouped) unexpected(p, '"|"', 'an intersection takes parentheses only inside a union.');
  if (atIntersection(p)) {
    const intersection = readIntersection(p, first);
    p.uses('an intersection type', PHP_8_1, start, p.end);
    return p.at(Token.Bar) ? unexpected(p, undefined, MIXED_OPERATORS_HELP) : intersection;
  }
  noteStandalone(p, first);
  return first;
}

const MIXED_OPERATORS_HELP = 'put the intersection in parentheses, as in (A&B)|null.';

function noteStandalone(p: Parser, hint: TypeHint): void {
  if (hint.kind === 'KeywordHint' && (hint.keyword === 'null' || hint.keyword === 'false')) {
    p.uses(`${hint.keyword} as a type of its own`, PHP_8_2, hint.start, hint.end);
  }
}

function readNullable(p: Parser): TypeHint {
  const start = p.start;
  const isGrouped = p.next().at(Token.OpenParen);
  const inner = readUnionMember(p);
  if (isGrouped || atIntersection(p)) {
    const intersection = isGrouped ? inner : readIntersection(p, inner);
    fail(
      start,
      p.end,
      'An intersection type cannot be made nullable with "?".',
      `write (${p.lexer.source.slice(intersection.start, intersection.end)})|null, which needs PHP 8.2.`,
    );
  }
  if (p.kind === Token.Bar) {
    while (p.accept(Token.Bar)) readUnionMember(p);
    fail(
      start,
      p.end,
      'A union type cannot be made nullable with "?".',
      `write ${p.lexer.source.slice(inner.start, p.end)}|null.`,
    );
  }
  noteStandalone(p, inner);
  return { kind: 'NullableHint', id: p.nextId++, start, end: p.end, inner };
}

/** Before a variable, `&` marks a reference instead. */
function atIntersection(p: Parser): boolean {
  if (p.kind !== Token.Ampersand) return false;
  const following = p.peek();
  return following !== Token.Variable && following !== Token.Ellipsis;
}

function readIntersection(p: Parser, first: TypeHint): TypeHint {
  const members = [first];
  do {
    p.consume(Token.Ampersand);
    members.push(readSingle(p));
  } while (atIntersection(p));
  return { kind: 'IntersectionHint', id: p.nextId++, start: first.start, end: p.end, members };
}

function readUnionMember(p: Parser): TypeHint {
  if (!p.accept(Token.OpenParen)) return readSingle(p);
  const intersection = readIntersection(p, readSingle(p));
  p.consume(Token.CloseParen);
  return intersection;
}

function readSingle(p: Parser): TypeHint {
  const { word, start, offset: end } = p.lexer;
  if (p.kind === Token.Static) p.uses('the static type', PHP_8_0);
  else if (!atName(p) && p.kind !== Token.Array && p.kind !== Token.Callable) unexpected(p, 'a type');
  p.next();
  const keyword = KEYWORDS.get(word.lower);
  if (keyword === undefined) return className(p, word, start);
  const since = keyword === 'mixed' ? PHP_8_0 : keyword === 'never' ? PHP_8_1 : keyword === 'true' ? PHP_8_2 : 0;
  if (since > p.phpVersion) {
    // The word was a class name then. In lower case and not imported, it is far likelier to be the newer type.
    if (keyword !== 'true' && (word.text !== keyword || p.scope.classes.has(keyword))) return className(p, word, start);
    p.uses(`the ${keyword} type`, since, start, end);
  }
  return { kind: 'KeywordHint', id: p.nextId++, start, end, keyword };
}
