// The public API. Built-in rules and extensions use nothing else.
export { type Access, type Block, buildGraph, type Graph, type Instruction, isPlace, type Test } from '../cfg/index.js';
export {
  type Availability,
  type Behaviour,
  builtinAvailability,
  builtinClassIs,
  builtinMethodAvailability,
} from '../codebase/builtins/index.js';
export type * from '../codebase/symbols.js';
export { closestName } from '../did-you-mean.js';
export type { Level, RuleInfo, Severity } from '../finding.js';
export type * from '../infer/extensions.js';
export {
  type BodyFacts,
  type BoundArgument,
  type CallSite,
  type CallTarget,
  type FoundMember,
  isReachable,
  type MemberLookup,
  type Presence,
  type Reach,
  type Scope,
} from '../infer/facts.js';
export { memberTypeOn, withFields } from '../infer/members/member-types.js';
export { canAccess } from '../infer/members/visibility.js';
export * from '../infer/operators/index.js';
export * from '../php-version.js';
export type { DocTag, TagHead, TagKind, TypeNode } from '../phpdoc/index.js';
export type * from '../syntax/ast/index.js';
// Not through the folder's index, whose declarations lead to php-parser's untyped modules.
export { forEachChild } from '../syntax/children.js';
export { isExpression, isFunctionLike, isThis } from '../syntax/guards.js';
export * from '../types/index.js';
export type * from './context.js';
export * from './magic-members.js';
export * from './plugin.js';
export * from './rule.js';
export { checkCode, checkMarks, type TestFinding, type TestOptions } from './tester.js';
