// A loop is tested once on the way in and again at the bottom, so that a body sure to run is known to have run.
import type * as Ast from '../syntax/ast/index.js';
import { type Builder, newBlock } from './builder.js';
import { lowerCondition } from './conditions.js';
import { lowerExpression, lowerExpressions } from './expressions.js';
import type { Block } from './graph.js';
import { lowerTarget } from './places.js';
import { lowerBody } from './statements.js';

export function lowerWhile(builder: Builder, node: Ast.While): void {
  lowerTestedLoop(builder, [node.condition], [], node.body);
}

export function lowerFor(builder: Builder, node: Ast.For): void {
  lowerExpressions(builder, node.init);
  lowerTestedLoop(builder, node.conditions, node.steps, node.body);
}

export function lowerDoWhile(builder: Builder, node: Ast.DoWhile): void {
  const head = newBlock();
  const after = newBlock();
  builder.enter(head);
  lowerLoopBody(builder, node.body, after);
  builder.widen();
  lowerLoopTest(builder, [node.condition], head, after);
  builder.start(after);
}

export function lowerForeach(builder: Builder, node: Ast.Foreach): void {
  const head = newBlock();
  const after = newBlock();
  lowerExpression(builder, node.subject);
  builder.branch({ kind: 'hasFirst', node: node.subject }, head, after);
  builder.start(head);
  if (node.key) lowerTarget(builder, node.key, 'write');
  lowerTarget(builder, node.value, 'write');
  builder.emit('bindElement', node);
  lowerLoopBody(builder, node.body, after);
  if (node.byRef) builder.emit('writeBack', node);
  builder.widen();
  builder.jump(head);
  builder.enter(after);
}

function lowerTestedLoop(
  builder: Builder,
  conditions: readonly Ast.Expression[],
  steps: readonly Ast.Expression[],
  body: Ast.Body,
): void {
  const head = newBlock();
  const after = newBlock();
  builder.copy(() => lowerLoopTest(builder, conditions, head, after));
  builder.start(head);
  lowerLoopBody(builder, body, after);
  lowerExpressions(builder, steps);
  builder.widen();
  builder.copy(() => lowerLoopTest(builder, conditions, head, after));
  builder.start(after);
}

function lowerLoopBody(builder: Builder, body: Ast.Body, after: Block): void {
  const bottom = newBlock();
  builder.within({ kind: 'loop', onBreak: after, onContinue: bottom }, () => lowerBody(builder, body));
  builder.enter(bottom);
}

function lowerLoopTest(builder: Builder, conditions: readonly Ast.Expression[], head: Block, after: Block): void {
  const last = conditions.at(-1);
  if (last === undefined || isEndless(last)) {
    lowerExpressions(builder, conditions);
    return builder.jump(head);
  }
  // One edge goes back, however many ways the condition has of being true.
  const again = newBlock();
  lowerExpressions(builder, conditions.slice(0, -1));
  lowerCondition(builder, last, again, after);
  builder.start(again);
  builder.jump(head);
}

function isEndless(condition: Ast.Expression): boolean {
  return (condition.kind === 'BoolLiteral' || condition.kind === 'IntLiteral') && Boolean(condition.value);
}
