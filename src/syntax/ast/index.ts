import type { PhpVersion } from '../../php-version.js';
import type { Comment, Identifier, NodeOf, Range, TypeHint } from './base.js';
import type * as Declarations from './declarations.js';
import type { Argument, ArrayItem, Expression, MatchArm } from './expressions.js';
import type * as Statements from './statements.js';

export type * from './base.js';
export type * from './declarations.js';
export type * from './expressions.js';
export type * from './statements.js';

export interface FeatureUse extends Range {
  /** A noun phrase in lower case, such as `a match expression`. */
  readonly description: string;
  readonly since: PhpVersion;
}

export interface SourceFile extends NodeOf<'SourceFile'> {
  readonly body: Statements.Body;
  readonly strictTypes: boolean;
  /** Every comment of the file, doc comments too, in order. */
  readonly comments: readonly Comment[];
  /** The syntax that the target version of PHP does not have yet, in source order. */
  readonly newerSyntax: readonly FeatureUse[];
  /** One more than the highest node id. */
  readonly nodeCount: number;
}

export type Node =
  | SourceFile
  | Expression
  | Statements.Statement
  | TypeHint
  | Identifier
  | Argument
  | ArrayItem
  | MatchArm
  | Statements.IfBranch
  | Statements.SwitchCase
  | Statements.Catch
  | Statements.StaticVariable
  | Statements.Import
  | Statements.Directive
  | Declarations.Member
  | Declarations.Attribute
  | Declarations.Parameter
  | Declarations.PropertyHook
  | Declarations.ClosureUse
  | Declarations.TraitAlias
  | Declarations.TraitPrecedence
  | Declarations.ConstantDeclaration;

export type NodeKind = Node['kind'];
export type NodeOfKind<Kind extends NodeKind> = Extract<Node, { kind: Kind }>;
