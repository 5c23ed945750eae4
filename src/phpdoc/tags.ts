import type { Variance } from '../types/type.js';
import type { DocProblem } from './cursor.js';
import type { NameNode, SignatureNode, TemplateNode, TypeNode } from './type-node.js';

export const VARIABLE_TAGS = [
  'param',
  'param-out',
  'param-closure-this',
  'var',
  'property',
  'property-read',
  'property-write',
] as const;

export const TYPE_TAGS = [
  'return',
  'throws',
  'extends',
  'implements',
  'use',
  'mixin',
  'require-extends',
  'require-implements',
  'sealed',
  'inheritors',
  'self-out',
  'if-this-is',
] as const;

export const MARKER_TAGS = [
  'pure',
  'impure',
  'external-mutation-free',
  'all-methods-pure',
  'all-methods-impure',
  'readonly',
  'allow-private-mutation',
  'immutable',
  'final',
  'consistent-constructor',
  'seal-methods',
  'seal-properties',
  'no-named-arguments',
  'ignore-nullable-return',
  'ignore-falsable-return',
] as const;

export interface VariableTag {
  readonly kind: (typeof VARIABLE_TAGS)[number];
  /** Null in `@param $name`. */
  readonly type: TypeNode | null;
  /** Without `$`. */
  readonly variable: string | null;
  readonly variadic: boolean;
}

export interface AssertTag {
  readonly kind: 'assert';
  readonly when: 'always' | 'true' | 'false';
  readonly type: TypeNode;
  readonly variable: string;
  readonly path: readonly { readonly name: string; readonly isCall: boolean }[];
  readonly negated: boolean;
  readonly oneWay: boolean;
}

export interface MethodTag extends SignatureNode {
  readonly kind: 'method';
  readonly name: string;
  readonly isStatic: boolean;
}

export type TagContent =
  | VariableTag
  | AssertTag
  | MethodTag
  | { readonly kind: (typeof TYPE_TAGS)[number]; readonly type: TypeNode }
  | { readonly kind: (typeof MARKER_TAGS)[number] }
  | ({ readonly kind: 'template'; readonly variance: Variance } & TemplateNode)
  | { readonly kind: 'type'; readonly name: string; readonly type: TypeNode }
  | { readonly kind: 'import-type'; readonly name: string; readonly imported: string; readonly from: NameNode }
  | { readonly kind: 'deprecated'; readonly advice: string }
  | { readonly kind: 'internal'; readonly namespace: string | null };

export interface TagHead {
  /** As written, without `@`. */
  readonly written: string;
  /** Of the `@` in the comment. */
  readonly offset: number;
  /** Of what was read, before any description. */
  readonly end: number;
  /** Of two tags that say the same thing, the higher wins. */
  readonly priority: number;
}

export type DocTag = TagHead & TagContent;
export type TagKind = DocTag['kind'];
export type TagOf<Kind extends TagKind> = DocTag & { readonly kind: Kind };

export interface ParsedDoc {
  /** The tags that we know and could parse: by priority, highest first, and then as written. */
  readonly tags: readonly DocTag[];
  readonly malformed: readonly (TagHead & { readonly problem: DocProblem })[];
}

export function tagsOf<Kind extends TagKind>(doc: Pick<ParsedDoc, 'tags'>, kind: Kind): TagOf<Kind>[] {
  return doc.tags.filter((tag): tag is TagOf<Kind> => tag.kind === kind);
}

export function hasTag(doc: Pick<ParsedDoc, 'tags'>, kind: TagKind): boolean {
  return doc.tags.some((tag) => tag.kind === kind);
}
