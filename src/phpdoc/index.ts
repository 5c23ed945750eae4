export { findTag, parseDoc } from './comment.js';
export { DocProblem } from './cursor.js';
export { KEYWORDS } from './keywords.js';
export { resolveType } from './resolve.js';
export type { ClassMention, TypeObserver, TypeResolver } from './resolver.js';
export { parseType } from './tag-readers.js';
export { type DocTag, hasTag, type ParsedDoc, type TagHead, type TagKind, type TagOf, tagsOf } from './tags.js';
export type { TemplateNode, TypeNode } from './type-node.js';
