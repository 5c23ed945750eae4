import { defineRule, describeType, type Expression, type RuleContext } from '../../src/plugin/index.js';
import { onConditions } from './conditions.js';
import { findConstantTruth, promiseNote } from './redundancy.js';

/** Literals and constants are switches set by hand, and the rest have rules of their own. */
const EXEMPT: ReadonlySet<Expression['kind']> = new Set([
  'BoolLiteral',
  'IntLiteral',
  'ConstantAccess',
  'ClassConstantAccess',
  'Comparison',
  'Instanceof',
  'Isset',
  'Empty',
]);

export const conditionConstant = defineRule({
  id: 'condition.constant',
  level: 'standard',
  severity: 'warning',
  summary: 'A condition is always true or always false.',
  explanation:
    'One of its branches is dead, or the test is not the one that was meant. A guard against what only PHPDoc promises is defensive code, and is reported at `strict` alone.',
  examples: {
    wrong: "function show(DateTime $day): void { if ($day) { echo 'set'; } }",
    right: "function show(?DateTime $day): void { if ($day) { echo 'set'; } }",
  },
  visit: onConditions((node, context) => {
    const found =
      (EXEMPT.has(node.kind) && !isLeftOverSwitch(node, context)) || isAssignmentInChain(node, context)
        ? undefined
        : findConstantTruth(node, context);
    if (found === undefined) return;
    context.report(
      node,
      `This is always ${found.verdict ? 'truthy' : 'falsy'}, ${reason(node, context)}.${promiseNote(found)}`,
      { level: found.level, help: 'remove the test, or test what was meant.' },
    );
  }),
});

/** `$a && false` is how a branch is switched off while debugging. */
function isLeftOverSwitch(node: Expression, context: RuleContext): boolean {
  const parent = context.parentOf(node);
  return node.kind === 'BoolLiteral' && parent?.kind === 'Logical' && parent.right === node;
}

/** In `$a && $b = new B`, the assignment is there for its effect. */
function isAssignmentInChain(node: Expression, context: RuleContext): boolean {
  let parent = context.parentOf(node);
  if (parent?.kind === 'Not') parent = context.parentOf(parent);
  return (node.kind === 'Assign' || node.kind === 'CompoundAssign') && parent?.kind === 'Logical';
}

function reason(node: Expression, context: RuleContext): string {
  const type = context.typeOf(node);
  const [first, second] = node.kind === 'FunctionCall' && type.kind === 'bool' ? node.args : [];
  if (second) return 'given the types of its arguments';
  return first
    ? `as its argument is ${describeType(context.typeOf(first.value))}`
    : `as its type is ${describeType(type)}`;
}
