import type * as Ast from '../syntax/ast/index.js';
import { type Builder, newBlock } from './builder.js';
import { globalName } from './chains.js';
import { isCondition, lowerCondition } from './conditions.js';
import { lowerExpression } from './expressions.js';
import { fetchTarget, lowerTarget, lowerTargetOperands } from './places.js';

const FLAG_VALUES: ReadonlySet<Ast.NodeKind> = new Set([
  'BoolLiteral',
  'NullLiteral',
  'IntLiteral',
  'StringLiteral',
  'ArrayLiteral',
  'New',
]);
const TEST_FUNCTION = /^is_|_exists$|^in_array$|^defined$|^extension_loaded$/;

export function lowerAssign(builder: Builder, node: Ast.Assign): void {
  const { target, value } = node;
  if (target.kind === 'Variable' && !node.byRef) {
    const isTest = isCondition(value) || (value.kind === 'FunctionCall' && TEST_FUNCTION.test(globalName(value) ?? ''));
    if (isTest || FLAG_VALUES.has(value.kind)) builder.flags.add(target.name);
    if (isTest) return lowerStoredCondition(builder, node);
  }
  lowerTargetOperands(builder, target, 'write');
  if (node.byRef) lowerTarget(builder, value, 'reference');
  else lowerExpression(builder, value);
  fetchTarget(builder, target, 'write');
  builder.emit('evaluate', node);
}

function lowerStoredCondition(builder: Builder, node: Ast.Assign): void {
  const holds = newBlock();
  const fails = newBlock();
  const after = newBlock();
  lowerCondition(builder, node.value, holds, fails);
  builder.start(holds);
  builder.emit('storeTrue', node);
  builder.jump(after);
  builder.start(fails);
  builder.emit('storeFalse', node);
  builder.enter(after);
  fetchTarget(builder, node.target, 'write');
  builder.emit('stored', node);
}

export function lowerCompoundAssign(builder: Builder, node: Ast.CompoundAssign): void {
  if (node.operator === '??') {
    const missing = newBlock();
    const after = newBlock();
    lowerTarget(builder, node.target, 'quiet');
    builder.branch({ kind: 'isSet', node: node.target }, after, missing);
    builder.start(missing);
    lowerExpression(builder, node.value);
    builder.emit('coalesceStore', node);
    builder.enter(after);
  } else {
    lowerTargetOperands(builder, node.target, 'update');
    lowerExpression(builder, node.value);
    fetchTarget(builder, node.target, 'update');
  }
  builder.emit('evaluate', node);
}
