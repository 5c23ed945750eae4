import type { TypeHint, TypeKeyword } from '../../src/plugin/index.js';

/** The alternatives of a hint, without the null that `?` adds. */
export function alternativesOf(hint: TypeHint): readonly TypeHint[] {
  if (hint.kind === 'UnionHint') return hint.members;
  return [hint.kind === 'NullableHint' ? hint.inner : hint];
}

export function isKeyword(hint: TypeHint, keyword: TypeKeyword): boolean {
  return hint.kind === 'KeywordHint' && hint.keyword === keyword;
}

export function hasKeyword(hint: TypeHint, keyword: TypeKeyword): boolean {
  return alternativesOf(hint).some((member) => isKeyword(member, keyword));
}

export function allowsNull(hint: TypeHint): boolean {
  return hint.kind === 'NullableHint' || hasKeyword(hint, 'null') || hasKeyword(hint, 'mixed');
}

export function printHint(hint: TypeHint): string {
  switch (hint.kind) {
    case 'Name':
      return hint.name;
    case 'KeywordHint':
      return hint.keyword;
    case 'NullableHint':
      return `?${printHint(hint.inner)}`;
    case 'UnionHint':
      return hint.members
        .map((member) => (member.kind === 'IntersectionHint' ? `(${printHint(member)})` : printHint(member)))
        .join('|');
    case 'IntersectionHint':
      return hint.members.map(printHint).join('&');
  }
}
