import type { DocComment, Identifier, Name, NodeOf } from './base.js';
import type { ClassLike, ConstantStatement, FunctionDeclaration } from './declarations.js';
import type { Expression, Variable } from './expressions.js';

export interface StatementOf<Kind extends string> extends NodeOf<Kind> {
  /** The doc comments just before the statement, in order: each may hold an inline `@var`. */
  readonly docs: readonly DocComment[];
}

/** Braces and the alternative syntax leave no node: a body is a list of statements. */
export type Body = readonly Statement[];

export interface ExpressionStatement extends StatementOf<'ExpressionStatement'> {
  readonly expression: Expression;
}
/** Also `<?= ... ?>`. */
export interface Echo extends StatementOf<'Echo'> {
  readonly values: readonly Expression[];
}
export type InlineHtml = StatementOf<'InlineHtml'>;
/** A lone `;`, or the holder of doc comments that no statement follows. */
export type Nop = StatementOf<'Nop'>;
export interface Block extends StatementOf<'Block'> {
  readonly body: Body;
}
export interface Return extends StatementOf<'Return'> {
  readonly value: Expression | null;
}

export interface IfBranch extends NodeOf<'IfBranch'> {
  readonly condition: Expression;
  readonly body: Body;
}
/** `branches` holds the `if` and each `elseif` or `else if`, so a long chain is not deep. */
export interface If extends StatementOf<'If'> {
  readonly branches: readonly IfBranch[];
  readonly else: Body | null;
}
/** `test` is null for `default`. */
export interface SwitchCase extends NodeOf<'SwitchCase'> {
  readonly test: Expression | null;
  readonly body: Body;
}
export interface Switch extends StatementOf<'Switch'> {
  readonly subject: Expression;
  readonly cases: readonly SwitchCase[];
}

export interface While extends StatementOf<'While'> {
  readonly condition: Expression;
  readonly body: Body;
}
export interface DoWhile extends StatementOf<'DoWhile'> {
  readonly body: Body;
  readonly condition: Expression;
}
export interface For extends StatementOf<'For'> {
  readonly init: readonly Expression[];
  readonly conditions: readonly Expression[];
  readonly steps: readonly Expression[];
  readonly body: Body;
}
export interface Foreach extends StatementOf<'Foreach'> {
  readonly subject: Expression;
  readonly key: Expression | null;
  readonly value: Expression;
  readonly byRef: boolean;
  readonly body: Body;
}
export interface Break extends StatementOf<'Break'> {
  readonly depth: number;
}
export interface Continue extends StatementOf<'Continue'> {
  readonly depth: number;
}
export interface Goto extends StatementOf<'Goto'> {
  readonly label: Identifier;
}
export interface Label extends StatementOf<'Label'> {
  readonly name: Identifier;
}

export interface Catch extends NodeOf<'Catch'> {
  readonly classes: readonly Name[];
  readonly variable: Variable | null;
  readonly body: Body;
}
export interface Try extends StatementOf<'Try'> {
  readonly body: Body;
  readonly catches: readonly Catch[];
  readonly finally: Body | null;
}

export interface Global extends StatementOf<'Global'> {
  readonly variables: readonly Expression[];
}
export interface StaticVariable extends NodeOf<'StaticVariable'> {
  readonly variable: Variable;
  readonly initial: Expression | null;
}
export interface Static extends StatementOf<'Static'> {
  readonly variables: readonly StaticVariable[];
}
export interface Unset extends StatementOf<'Unset'> {
  readonly targets: readonly Expression[];
}

/** Holds its statements, with braces or without. `name` is empty for the global namespace. */
export interface Namespace extends StatementOf<'Namespace'> {
  readonly name: string;
  readonly body: Body;
}
export interface Import extends NodeOf<'Import'> {
  readonly of: 'class' | 'function' | 'constant';
  readonly name: string;
  readonly alias: string;
}
export interface Use extends StatementOf<'Use'> {
  readonly imports: readonly Import[];
}
export interface Directive extends NodeOf<'Directive'> {
  readonly name: Identifier;
  readonly value: Expression;
}
export interface Declare extends StatementOf<'Declare'> {
  readonly directives: readonly Directive[];
  readonly body: Body | null;
}
export type HaltCompiler = StatementOf<'HaltCompiler'>;

export type Statement =
  | ExpressionStatement
  | Echo
  | InlineHtml
  | Nop
  | Block
  | Return
  | If
  | Switch
  | While
  | DoWhile
  | For
  | Foreach
  | Break
  | Continue
  | Goto
  | Label
  | Try
  | Global
  | Static
  | Unset
  | Namespace
  | Use
  | Declare
  | HaltCompiler
  | ConstantStatement
  | FunctionDeclaration
  | ClassLike;
