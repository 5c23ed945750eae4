import type { Expression, FunctionLike, Node } from './ast/index.js';

const EXPRESSION_KINDS = new Set(
  Object.keys({
    IntLiteral: true,
    FloatLiteral: true,
    StringLiteral: true,
    BoolLiteral: true,
    NullLiteral: true,
    Concat: true,
    ShellExec: true,
    MagicConstant: true,
    ArrayLiteral: true,
    ListPattern: true,
    Variable: true,
    DynamicVariable: true,
    OffsetAccess: true,
    PropertyAccess: true,
    StaticPropertyAccess: true,
    ConstantAccess: true,
    ClassConstantAccess: true,
    FunctionCall: true,
    MethodCall: true,
    StaticCall: true,
    New: true,
    Arithmetic: true,
    Comparison: true,
    Logical: true,
    Coalesce: true,
    Pipe: true,
    Not: true,
    Unary: true,
    Silence: true,
    Cast: true,
    Instanceof: true,
    Clone: true,
    Assign: true,
    CompoundAssign: true,
    Increment: true,
    Ternary: true,
    Match: true,
    Isset: true,
    Empty: true,
    Print: true,
    Eval: true,
    Include: true,
    Exit: true,
    Throw: true,
    Yield: true,
    YieldFrom: true,
    Closure: true,
    ArrowFunction: true,
  } satisfies Record<Expression['kind'], true>),
);

export function isExpression(node: Node): node is Expression {
  return EXPRESSION_KINDS.has(node.kind);
}

export function isFunctionLike(node: Node): node is FunctionLike {
  const kind = node.kind;
  return (
    kind === 'Method' ||
    kind === 'FunctionDeclaration' ||
    kind === 'Closure' ||
    kind === 'ArrowFunction' ||
    kind === 'PropertyHook'
  );
}

export function isThis(node: Node | null): boolean {
  return node?.kind === 'Variable' && node.name === 'this';
}
