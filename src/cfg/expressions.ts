import type * as Ast from '../syntax/ast/index.js';
import { lowerAssign, lowerCompoundAssign } from './assignments.js';
import type { Builder } from './builder.js';
import { lowerArguments, lowerChain, lowerFunctionCall, lowerOperand } from './chains.js';
import { lowerCoalesce, lowerIsset, lowerMatch, lowerShortCircuit, lowerTernary } from './conditions.js';
import { lowerTarget } from './places.js';

export function lowerExpressions(builder: Builder, nodes: readonly Ast.Expression[]): void {
  for (const node of nodes) lowerExpression(builder, node);
}

export function lowerExpression(builder: Builder, node: Ast.Expression, access: 'read' | 'quiet' = 'read'): void {
  switch (node.kind) {
    case 'PropertyAccess':
    case 'MethodCall':
    case 'OffsetAccess':
    case 'StaticCall':
    case 'StaticPropertyAccess':
      return lowerChain(builder, node, access);
    case 'Assign':
      return lowerAssign(builder, node);
    case 'CompoundAssign':
      return lowerCompoundAssign(builder, node);
    default:
      lowerOperands(builder, node, access);
      builder.emit('evaluate', node, access);
  }
}

function lowerOperands(builder: Builder, node: Ast.Expression, access: 'read' | 'quiet'): void {
  switch (node.kind) {
    case 'FunctionCall':
      return lowerFunctionCall(builder, node);
    case 'Concat':
    case 'ShellExec':
      return lowerExpressions(builder, node.parts);
    case 'Logical':
    case 'Arithmetic':
    case 'Comparison':
    case 'Pipe':
      if (node.kind === 'Logical' && node.operator !== 'xor') return lowerShortCircuit(builder, node);
      lowerExpression(builder, node.left);
      return lowerExpression(builder, node.right);
    case 'ArrayLiteral':
      for (const item of node.items) {
        if (item.key) lowerExpression(builder, item.key);
        if (item.byRef) lowerTarget(builder, item.value, 'reference');
        else lowerExpression(builder, item.value);
      }
      return;
    case 'Ternary':
      return lowerTernary(builder, node);
    case 'Coalesce':
      return lowerCoalesce(builder, node);
    case 'Match':
      return lowerMatch(builder, node);
    case 'Isset':
      return lowerIsset(builder, node);
    case 'Empty':
    case 'Silence':
      return lowerExpression(builder, node.operand, 'quiet');
    case 'Not':
    case 'Unary':
    case 'Cast':
    case 'Clone':
    case 'Print':
    case 'Eval':
    case 'Include':
    case 'Throw':
    case 'Exit':
      if (node.operand) lowerExpression(builder, node.operand);
      return;
    case 'Instanceof':
      lowerExpression(builder, node.operand);
      return lowerOperand(builder, node.class);
    case 'New':
      lowerOperand(builder, node.class);
      return lowerArguments(builder, node.args);
    case 'ClassConstantAccess':
      lowerOperand(builder, node.class);
      return lowerOperand(builder, node.name);
    case 'Increment':
      return lowerTarget(builder, node.target, 'update');
    case 'DynamicVariable':
      return lowerExpression(builder, node.name, access);
    case 'Yield':
      builder.yields.push(node);
      if (node.key) lowerExpression(builder, node.key);
      if (node.value) lowerExpression(builder, node.value);
      return;
    case 'YieldFrom':
      builder.yields.push(node);
      return lowerExpression(builder, node.operand);
  }
}
