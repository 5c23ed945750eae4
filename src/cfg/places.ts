import type * as Ast from '../syntax/ast/index.js';
import type { Builder } from './builder.js';
import { lowerOperand } from './chains.js';
import { lowerExpression } from './expressions.js';
import type { Access } from './graph.js';

/** Whether it can be assigned to or passed by reference. */
export function isPlace(node: Ast.Expression): boolean {
  switch (node.kind) {
    case 'Variable':
    case 'DynamicVariable':
    case 'OffsetAccess':
    case 'PropertyAccess':
    case 'StaticPropertyAccess':
      return true;
    default:
      return false;
  }
}

export function lowerTarget(builder: Builder, node: Ast.Expression, access: Access): void {
  lowerTargetOperands(builder, node, access);
  fetchTarget(builder, node, access);
}

/** The parts of a target that PHP evaluates before the assigned value: objects, offsets and computed names. */
export function lowerTargetOperands(builder: Builder, node: Ast.Expression, access: Access): void {
  switch (node.kind) {
    case 'Variable':
      return;
    case 'OffsetAccess':
      lowerTargetOperands(builder, node.base, access);
      if (node.offset) lowerExpression(builder, node.offset);
      return;
    case 'PropertyAccess':
      lowerExpression(builder, node.object, access === 'unset' || access === 'quiet' ? 'quiet' : 'read');
      return lowerOperand(builder, node.name);
    case 'StaticPropertyAccess':
      lowerOperand(builder, node.class);
      return lowerOperand(builder, node.name);
    case 'DynamicVariable':
      return lowerExpression(builder, node.name);
    case 'ListPattern':
      for (const item of node.items) {
        if (item?.key) lowerExpression(builder, item.key);
        if (item) lowerTargetOperands(builder, item.value, access);
      }
      return;
    default:
      return lowerExpression(builder, node);
  }
}

/** Reads what the target and its containers hold now, which PHP does after it has the assigned value. */
export function fetchTarget(builder: Builder, node: Ast.Expression, access: Access): void {
  if (node.kind === 'ListPattern') {
    for (const item of node.items) if (item) fetchTarget(builder, item.value, access);
  } else if (node.kind === 'OffsetAccess') {
    fetchTarget(builder, node.base, access === 'unset' || access === 'quiet' ? 'quiet' : 'container');
  }
  if (isPlace(node)) builder.emit('evaluate', node, access);
}
