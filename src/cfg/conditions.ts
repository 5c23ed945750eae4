import type * as Ast from '../syntax/ast/index.js';
import { type Builder, newBlock } from './builder.js';
import { lowerExpression } from './expressions.js';
import type { Block } from './graph.js';

/** Ends the current block with jumps to the two targets. `&&`, `||` and `!` leave no instruction. */
export function lowerCondition(builder: Builder, node: Ast.Expression, whenTrue: Block, whenFalse: Block): void {
  if (node.kind === 'Not') return lowerCondition(builder, node.operand, whenFalse, whenTrue);
  if (node.kind === 'Logical' && node.operator !== 'xor') {
    const undecided = newBlock();
    if (node.operator === '&&') lowerCondition(builder, node.left, undecided, whenFalse);
    else lowerCondition(builder, node.left, whenTrue, undecided);
    builder.start(undecided);
    return lowerCondition(builder, node.right, whenTrue, whenFalse);
  }
  if (node.kind === 'Comparison' && lowerComparedCondition(builder, node, whenTrue, whenFalse)) return;
  lowerExpression(builder, node);
  builder.branch({ kind: 'truthy', node }, whenTrue, whenFalse);
}

/** `(a || b) === false` is the same as `!(a || b)`. Gives false for any other comparison. */
function lowerComparedCondition(builder: Builder, node: Ast.Comparison, whenTrue: Block, whenFalse: Block): boolean {
  const [condition, literal] = node.left.kind === 'BoolLiteral' ? [node.right, node.left] : [node.left, node.right];
  if (literal.kind !== 'BoolLiteral' || condition.kind !== 'Logical' || !/^[=!]=/.test(node.operator)) return false;
  const isSame = literal.value === node.operator.startsWith('=');
  const holds = newBlock();
  const fails = newBlock();
  lowerExpression(builder, literal);
  lowerCondition(builder, condition, holds, fails);
  for (const block of [holds, fails]) {
    builder.start(block);
    builder.emit('compared', node);
    builder.jump((block === holds) === isSame ? whenTrue : whenFalse);
  }
  return true;
}

/** Jumps to `matched` if the test equals the subject, and else goes on. */
export function lowerCaseTest(
  builder: Builder,
  owner: Ast.Match | Ast.Switch,
  test: Ast.Expression,
  matched: Block,
): void {
  const next = newBlock();
  const { subject } = owner;
  if (subject.kind === 'BoolLiteral' && (owner.kind === 'Switch' || isCondition(test))) {
    lowerCondition(builder, test, subject.value ? matched : next, subject.value ? next : matched);
  } else {
    lowerExpression(builder, test);
    builder.branch({ kind: 'case', node: test, owner }, matched, next);
  }
  builder.start(next);
}

/** Whether its value is a bool that says something about its operands. */
export function isCondition(node: Ast.Expression): boolean {
  switch (node.kind) {
    case 'Logical':
    case 'Not':
    case 'Instanceof':
    case 'Isset':
    case 'Empty':
      return true;
    case 'Comparison':
      return node.operator !== '<=>';
    default:
      return false;
  }
}

export function lowerShortCircuit(builder: Builder, node: Ast.Logical): void {
  const after = newBlock();
  lowerCondition(builder, node, after, after);
  builder.start(after);
}

export function lowerTernary(builder: Builder, node: Ast.Ternary): void {
  const taken = newBlock();
  const skipped = newBlock();
  const after = newBlock();
  lowerCondition(builder, node.condition, taken, skipped);
  builder.start(taken);
  if (node.then) lowerExpression(builder, node.then);
  builder.jump(after);
  builder.start(skipped);
  lowerExpression(builder, node.else);
  builder.enter(after);
}

export function lowerCoalesce(builder: Builder, node: Ast.Coalesce): void {
  const missing = newBlock();
  const after = newBlock();
  lowerExpression(builder, node.left, 'quiet');
  builder.branch({ kind: 'isSet', node: node.left }, after, missing);
  builder.start(missing);
  lowerExpression(builder, node.right);
  builder.enter(after);
}

/** An operand is looked at only if those before it are set. */
export function lowerIsset(builder: Builder, { operands }: Ast.Isset): void {
  const after = newBlock();
  for (const node of operands) {
    lowerExpression(builder, node, 'quiet');
    if (node === operands.at(-1)) break;
    const next = newBlock();
    builder.branch({ kind: 'isSet', node }, next, after);
    builder.start(next);
  }
  if (operands.length > 1) builder.enter(after);
}

export function lowerMatch(builder: Builder, node: Ast.Match): void {
  const after = newBlock();
  const arms = node.arms.map(({ conditions, body }) => ({ conditions, body, entry: newBlock() }));
  lowerExpression(builder, node.subject);
  builder.emit('subject', node);
  for (const { conditions, entry } of arms)
    for (const test of conditions ?? []) lowerCaseTest(builder, node, test, entry);
  builder.emit('unmatched', node);
  const otherwise = arms.find(({ conditions }) => conditions === null)?.entry ?? builder.handler;
  if (otherwise) builder.jump(otherwise);
  for (const { body, entry } of arms) {
    builder.start(entry);
    lowerExpression(builder, body);
    builder.jump(after);
  }
  builder.start(after);
}

/** `assert(x)`: only the path on which `x` holds goes on. */
export function lowerAssertion(builder: Builder, condition: Ast.Expression): void {
  const holds = newBlock();
  const fails = newBlock();
  lowerCondition(builder, condition, holds, fails);
  builder.start(fails);
  builder.start(holds);
}
