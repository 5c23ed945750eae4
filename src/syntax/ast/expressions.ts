import type { Identifier, Name, NodeOf } from './base.js';
import type { ArrowFunction, ClassLike, Closure } from './declarations.js';

export interface IntLiteral extends NodeOf<'IntLiteral'> {
  readonly value: bigint;
}
/** Also an integer literal too big for 64 bits. */
export interface FloatLiteral extends NodeOf<'FloatLiteral'> {
  readonly value: number;
}
/** Any quoting, with escapes resolved. */
export interface StringLiteral extends NodeOf<'StringLiteral'> {
  readonly value: string;
}
export interface BoolLiteral extends NodeOf<'BoolLiteral'> {
  readonly value: boolean;
}
export type NullLiteral = NodeOf<'NullLiteral'>;

/** A chain of `.`, flattened, or a string or heredoc with interpolation. */
export interface Concat extends NodeOf<'Concat'> {
  readonly parts: readonly Expression[];
  readonly interpolated: boolean;
}
export interface ShellExec extends NodeOf<'ShellExec'> {
  readonly parts: readonly Expression[];
}

export interface MagicConstant extends NodeOf<'MagicConstant'> {
  readonly name:
    | '__CLASS__'
    | '__DIR__'
    | '__FILE__'
    | '__FUNCTION__'
    | '__LINE__'
    | '__METHOD__'
    | '__NAMESPACE__'
    | '__PROPERTY__'
    | '__TRAIT__';
  /** The value of `__NAMESPACE__`; empty for the others. */
  readonly namespace: string;
}

export interface ArrayItem extends NodeOf<'ArrayItem'> {
  readonly key: Expression | null;
  readonly value: Expression;
  readonly byRef: boolean;
  readonly spread: boolean;
}
export interface ArrayLiteral extends NodeOf<'ArrayLiteral'> {
  readonly items: readonly ArrayItem[];
}
/** `[...]` or `list(...)` as a target, at any depth. A skipped position is null. */
export interface ListPattern extends NodeOf<'ListPattern'> {
  readonly items: readonly (ArrayItem | null)[];
}

/** `name` has no `$`. */
export interface Variable extends NodeOf<'Variable'> {
  readonly name: string;
}
/** `$$name` or `${expression}`. */
export interface DynamicVariable extends NodeOf<'DynamicVariable'> {
  readonly name: Expression;
}
/** `offset` is null in `$a[]`. */
export interface OffsetAccess extends NodeOf<'OffsetAccess'> {
  readonly base: Expression;
  readonly offset: Expression | null;
}

export type MemberName = Identifier | Expression;
export type ClassReference = Name | Expression;

export interface PropertyAccess extends NodeOf<'PropertyAccess'> {
  readonly object: Expression;
  readonly name: MemberName;
  readonly nullsafe: boolean;
}
export interface StaticPropertyAccess extends NodeOf<'StaticPropertyAccess'> {
  readonly class: ClassReference;
  readonly name: MemberName;
}
export interface ConstantAccess extends NodeOf<'ConstantAccess'> {
  readonly name: Name;
}
/** In `Foo::class`, the name is `class` in lower case. */
export interface ClassConstantAccess extends NodeOf<'ClassConstantAccess'> {
  readonly class: ClassReference;
  readonly name: MemberName;
}

export interface Argument extends NodeOf<'Argument'> {
  readonly name: Identifier | null;
  readonly value: Expression;
  readonly spread: boolean;
}

interface CallOf<Kind extends string> extends NodeOf<Kind> {
  readonly args: readonly Argument[];
  /** `f(...)`, which makes a closure and calls nothing. */
  readonly firstClass: boolean;
}
export interface FunctionCall extends CallOf<'FunctionCall'> {
  readonly callee: Name | Expression;
}
export interface MethodCall extends CallOf<'MethodCall'> {
  readonly object: Expression;
  readonly name: MemberName;
  readonly nullsafe: boolean;
}
export interface StaticCall extends CallOf<'StaticCall'> {
  readonly class: ClassReference;
  readonly name: MemberName;
}
export interface New extends CallOf<'New'> {
  readonly class: ClassReference | ClassLike;
}
export type Call = FunctionCall | MethodCall | StaticCall | New;

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '**' | '&' | '|' | '^' | '<<' | '>>';
/** `<>` is read as `!=`. */
export type ComparisonOperator = '==' | '!=' | '===' | '!==' | '<' | '<=' | '>' | '>=' | '<=>';

interface OperationOf<Kind extends string> extends NodeOf<Kind> {
  readonly left: Expression;
  readonly right: Expression;
}
export interface Arithmetic extends OperationOf<'Arithmetic'> {
  readonly operator: ArithmeticOperator;
}
export interface Comparison extends OperationOf<'Comparison'> {
  readonly operator: ComparisonOperator;
}
/** `and` is read as `&&`, and `or` as `||`. */
export interface Logical extends OperationOf<'Logical'> {
  readonly operator: '&&' | '||' | 'xor';
}
export type Coalesce = OperationOf<'Coalesce'>;
/** `left |> right`. */
export type Pipe = OperationOf<'Pipe'>;

export interface Not extends NodeOf<'Not'> {
  readonly operand: Expression;
}
export interface Unary extends NodeOf<'Unary'> {
  readonly operator: '+' | '-' | '~';
  readonly operand: Expression;
}
/** `@operand`. */
export interface Silence extends NodeOf<'Silence'> {
  readonly operand: Expression;
}
export interface Cast extends NodeOf<'Cast'> {
  readonly to: 'array' | 'bool' | 'float' | 'int' | 'object' | 'string' | 'unset' | 'void';
  readonly operand: Expression;
}
export interface Instanceof extends NodeOf<'Instanceof'> {
  readonly operand: Expression;
  readonly class: ClassReference;
}
/** With more than one argument, or a named one, `clone(...)` is a FunctionCall. */
export interface Clone extends NodeOf<'Clone'> {
  readonly operand: Expression;
}

export interface Assign extends NodeOf<'Assign'> {
  readonly target: Expression;
  readonly value: Expression;
  readonly byRef: boolean;
}
export interface CompoundAssign extends NodeOf<'CompoundAssign'> {
  readonly operator: ArithmeticOperator | '.' | '??';
  readonly target: Expression;
  readonly value: Expression;
}
export interface Increment extends NodeOf<'Increment'> {
  readonly operator: '++' | '--';
  readonly prefix: boolean;
  readonly target: Expression;
}

/** `then` is null in `a ?: b`. */
export interface Ternary extends NodeOf<'Ternary'> {
  readonly condition: Expression;
  readonly then: Expression | null;
  readonly else: Expression;
}
/** `conditions` is null for `default`. */
export interface MatchArm extends NodeOf<'MatchArm'> {
  readonly conditions: readonly Expression[] | null;
  readonly body: Expression;
}
export interface Match extends NodeOf<'Match'> {
  readonly subject: Expression;
  readonly arms: readonly MatchArm[];
}

export interface Isset extends NodeOf<'Isset'> {
  readonly operands: readonly Expression[];
}
export interface Empty extends NodeOf<'Empty'> {
  readonly operand: Expression;
}
export interface Print extends NodeOf<'Print'> {
  readonly operand: Expression;
}
export interface Eval extends NodeOf<'Eval'> {
  readonly operand: Expression;
}
export interface Include extends NodeOf<'Include'> {
  readonly keyword: 'include' | 'include_once' | 'require' | 'require_once';
  readonly operand: Expression;
}
/** `exit` or `die`. */
export interface Exit extends NodeOf<'Exit'> {
  readonly operand: Expression | null;
}
export interface Throw extends NodeOf<'Throw'> {
  readonly operand: Expression;
}
export interface Yield extends NodeOf<'Yield'> {
  readonly key: Expression | null;
  readonly value: Expression | null;
}
export interface YieldFrom extends NodeOf<'YieldFrom'> {
  readonly operand: Expression;
}

/** Parentheses leave no node. */
export type Expression =
  | IntLiteral
  | FloatLiteral
  | StringLiteral
  | BoolLiteral
  | NullLiteral
  | Concat
  | ShellExec
  | MagicConstant
  | ArrayLiteral
  | ListPattern
  | Variable
  | DynamicVariable
  | OffsetAccess
  | PropertyAccess
  | StaticPropertyAccess
  | ConstantAccess
  | ClassConstantAccess
  | Call
  | Arithmetic
  | Comparison
  | Logical
  | Coalesce
  | Pipe
  | Not
  | Unary
  | Silence
  | Cast
  | Instanceof
  | Clone
  | Assign
  | CompoundAssign
  | Increment
  | Ternary
  | Match
  | Isset
  | Empty
  | Print
  | Eval
  | Include
  | Exit
  | Throw
  | Yield
  | YieldFrom
  | Closure
  | ArrowFunction;
