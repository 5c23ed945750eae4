import { isMatching } from 'ts-pattern';
import { defineRule, forEachChild, type Node, type RuleContext, type Variable } from '../../src/plugin/index.js';
import { onFunctions } from '../shared/functions.js';

const bodiesWithReferenceLoops = new WeakSet<Node>();

export const referenceLeftOver = defineRule({
  id: 'reference.leftOver',
  level: 'standard',
  severity: 'warning',
  summary: 'The variable of a `foreach` by reference is assigned again after its loop.',
  explanation: 'It still refers to the last element, so the assignment silently overwrites that element.',
  examples: {
    wrong:
      '$prices = [1, 2];\nforeach ($prices as &$price) { $price *= 2; }\nforeach ($prices as $price) { echo $price; }',
    right:
      '$prices = [1, 2];\nforeach ($prices as &$price) { $price *= 2; }\nunset($price);\nforeach ($prices as $price) { echo $price; }',
  },
  visit: {
    Foreach({ byRef }, { scope, file }): void {
      if (byRef) bodiesWithReferenceLoops.add(scope.function ?? file);
    },
    SourceFile: checkBody,
    ...onFunctions(checkBody),
  },
});

function checkBody(body: Node, context: RuleContext): void {
  if (!bodiesWithReferenceLoops.has(body)) return;
  // The names that a finished loop has left bound, on the way through the statements in order.
  let bound = new Set<string>();
  const visit = (node: Node): void => {
    if (
      node.kind === 'FunctionDeclaration' ||
      node.kind === 'ClassLike' ||
      node.kind === 'Closure' ||
      node.kind === 'ArrowFunction'
    )
      return;
    if (node.kind === 'Variable' && bound.has(node.name)) checkUse(node, bound, context);
    const isArm = node.kind === 'IfBranch' || node.kind === 'SwitchCase';
    const before = isArm ? new Set(bound) : bound;
    forEachChild(node, visit);
    // What one arm binds is not bound in the next, and may not be afterwards.
    if (isArm) bound = new Set([...before].filter((name) => bound.has(name)));
    if (
      node.kind === 'Foreach' &&
      node.byRef &&
      node.value.kind === 'Variable' &&
      !unsets(node.body.at(-1), node.value.name)
    )
      bound.add(node.value.name);
  };
  forEachChild(body, visit);
}

function unsets(statement: Node | undefined, name: string): boolean {
  return isMatching({ kind: 'Unset' }, statement) && statement.targets.some(isMatching({ kind: 'Variable', name }));
}

function checkUse(variable: Variable, bound: Set<string>, context: RuleContext): void {
  const access = context.accessOf(variable);
  if (access !== 'write' && access !== 'unset') return;
  bound.delete(variable.name);
  const parent = context.parentOf(variable);
  const isRebound =
    access === 'unset' ||
    ((parent?.kind === 'Assign' || parent?.kind === 'Foreach') && parent.byRef) ||
    parent?.kind === 'Global' ||
    parent?.kind === 'StaticVariable';
  if (!isRebound)
    context.report(
      variable,
      `$${variable.name} still refers to the last element of an earlier foreach, which this overwrites.`,
      { help: `put unset($${variable.name}) after that loop.` },
    );
}
