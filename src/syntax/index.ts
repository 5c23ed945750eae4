export type * from './ast/index.js';
export { forEachChild } from './children.js';
export type { ParseError } from './failure.js';
export { isExpression, isFunctionLike, isThis } from './guards.js';
export { MAX_FILE_BYTES, MAX_TREE_DEPTH } from './limits.js';
export { normaliseCode } from './normalise.js';
export { parse, type ParseResult } from './parse.js';
export type { ParseOptions } from './parser.js';
