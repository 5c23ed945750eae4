import type { Expression, RuleContext, Visitors } from '../../src/plugin/index.js';

/** Visits each value that is tested for truth, looking through `!`, `&&` and `||`. */
export function onConditions(visit: (condition: Expression, context: RuleContext) => void): Visitors {
  const leaf = (node: Expression | undefined, context: RuleContext): void => {
    if (node && node.kind !== 'Not' && node.kind !== 'Logical') visit(node, context);
  };
  const ofOwner = (node: { readonly condition: Expression }, context: RuleContext): void =>
    leaf(node.condition, context);
  return {
    IfBranch: ofOwner,
    While: ofOwner,
    DoWhile: ofOwner,
    Ternary: ofOwner,
    For: (node, context) => leaf(node.conditions.at(-1), context),
    Not: (node, context) => leaf(node.operand, context),
    Logical(node, context): void {
      leaf(node.left, context);
      // In `$ok or log()`, the right side is run for its effect, and its value is dropped.
      if (context.parentOf(node)?.kind !== 'ExpressionStatement') leaf(node.right, context);
    },
  };
}
