import type { NameScope } from '../../name-scope.js';

/** Byte offsets; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** All text in the tree is bytes, one per UTF-16 unit (latin1). It is decoded only for display. */
export interface NodeOf<Kind extends string> extends Range {
  readonly kind: Kind;
  /** Dense and unique within the file, so that facts about nodes can live in arrays. */
  readonly id: number;
}

export interface Comment extends Range {
  readonly text: string;
}

export interface DocComment extends Comment {
  readonly scope: NameScope;
}

/** A reference to a class, function or constant. */
export interface Name extends NodeOf<'Name'> {
  /** Fully qualified, with no leading backslash. `self`, `static` and `parent` stay, in lower case. */
  readonly name: string;
  /** The global name that PHP tries next, for an unqualified function or constant inside a namespace. */
  readonly fallback: string | null;
}

/** A member name, label or declared name, as written and without `$`. */
export interface Identifier extends NodeOf<'Identifier'> {
  readonly name: string;
}

export type TypeKeyword =
  | 'array'
  | 'bool'
  | 'callable'
  | 'false'
  | 'float'
  | 'int'
  | 'iterable'
  | 'mixed'
  | 'never'
  | 'null'
  | 'object'
  | 'string'
  | 'true'
  | 'void';

export interface KeywordHint extends NodeOf<'KeywordHint'> {
  readonly keyword: TypeKeyword;
}
export interface NullableHint extends NodeOf<'NullableHint'> {
  readonly inner: TypeHint;
}
export interface UnionHint extends NodeOf<'UnionHint'> {
  readonly members: readonly TypeHint[];
}
export interface IntersectionHint extends NodeOf<'IntersectionHint'> {
  readonly members: readonly TypeHint[];
}

/** A native type declaration. */
export type TypeHint = Name | KeywordHint | NullableHint | UnionHint | IntersectionHint;
