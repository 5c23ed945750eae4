import type * as Ast from '../syntax/ast/index.js';
import { type Builder, newBlock } from './builder.js';
import { lowerCaseTest, lowerCondition } from './conditions.js';
import { lowerExpression, lowerExpressions } from './expressions.js';
import { lowerBreak, lowerReturn, lowerTry } from './jumps.js';
import { lowerDoWhile, lowerFor, lowerForeach, lowerWhile } from './loops.js';
import { lowerTarget } from './places.js';

export function lowerBody(builder: Builder, body: Ast.Body): void {
  for (const statement of body) lowerStatement(builder, statement);
}

function lowerStatement(builder: Builder, node: Ast.Statement): void {
  if (node.kind === 'Label') builder.enter(builder.label(node.name.name));
  builder.emit('statement', node);
  switch (node.kind) {
    case 'ExpressionStatement':
      return lowerExpression(builder, node.expression);
    case 'Echo':
      return lowerExpressions(builder, node.values);
    case 'Return':
      return lowerReturn(builder, node);
    case 'If':
      return lowerIf(builder, node);
    case 'Switch':
      return lowerSwitch(builder, node);
    case 'Foreach':
      return lowerForeach(builder, node);
    case 'For':
      return lowerFor(builder, node);
    case 'While':
      return lowerWhile(builder, node);
    case 'DoWhile':
      return lowerDoWhile(builder, node);
    case 'Break':
    case 'Continue':
      return lowerBreak(builder, node);
    case 'Try':
      return lowerTry(builder, node);
    case 'Block':
    case 'Namespace':
    case 'Declare':
      return lowerBody(builder, node.body ?? []);
    case 'Goto':
      if (builder.label(node.label.name).index >= 0) builder.widen();
      builder.jump(builder.label(node.label.name));
      return builder.start(newBlock());
    case 'Global':
      for (const variable of node.variables) {
        lowerTarget(builder, variable, 'write');
        builder.emit('bindGlobal', variable);
      }
      return;
    case 'Static':
      for (const variable of node.variables) {
        if (variable.initial) lowerExpression(builder, variable.initial);
        lowerTarget(builder, variable.variable, 'write');
        builder.emit('bindStatic', variable.variable);
      }
      return;
    case 'Unset':
      for (const target of node.targets) {
        lowerTarget(builder, target, 'unset');
        builder.emit('unset', target);
      }
      return;
    case 'ConstantStatement':
      for (const constant of node.constants) lowerExpression(builder, constant.value);
  }
}

function lowerIf(builder: Builder, node: Ast.If): void {
  const after = newBlock();
  for (const { condition, body } of node.branches) {
    const taken = newBlock();
    const skipped = newBlock();
    lowerCondition(builder, condition, taken, skipped);
    builder.start(taken);
    lowerBody(builder, body);
    builder.jump(after);
    builder.start(skipped);
  }
  if (node.else) lowerBody(builder, node.else);
  builder.enter(after);
}

function lowerSwitch(builder: Builder, node: Ast.Switch): void {
  const after = newBlock();
  const cases = node.cases.map(({ test, body }) => ({ test, body, entry: newBlock() }));
  lowerExpression(builder, node.subject);
  builder.emit('subject', node);
  for (const { test, entry } of cases) if (test) lowerCaseTest(builder, node, test, entry);
  builder.emit('unmatched', node);
  builder.jump(cases.find(({ test }) => test === null)?.entry ?? after);
  builder.start(newBlock());
  // To PHP a switch is a loop, in which `continue` acts as `break`.
  builder.within({ kind: 'loop', onBreak: after, onContinue: after }, () => {
    for (const { body, entry } of cases) {
      builder.enter(entry);
      lowerBody(builder, body);
    }
  });
  builder.enter(after);
}
