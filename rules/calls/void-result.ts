import { defineRule, type Node, type RuleContext, VOID } from '../../src/plugin/index.js';
import { calleeRange, capitalised, describeCallee } from './callees.js';

export const voidResult = defineRule({
  id: 'void.result',
  level: 'basic',
  severity: 'error',
  summary: 'The result of a `void` function is used.',
  explanation: 'It is always null, so the code that reads it expects something that it never gets.',
  examples: {
    wrong: 'function greet(): void { echo "hi"; }\nfunction page(): string { return "<p>" . greet(); }',
    right: 'function greet(): string { return "hi"; }\nfunction page(): string { return "<p>" . greet(); }',
  },
  supersedes: [
    'argument.type',
    'property.type',
    'null.toInternal',
    'null.access',
    'condition.constant',
    'comparison.constant',
  ],
  visit: {
    call({ node, targets, lookup }, context): void {
      const [target] = targets;
      if (target?.returnType !== VOID || node.kind === 'New' || lookup?.open.length) return;
      if (
        !targets.every(
          ({ signature }) => signature.returns.type === VOID || signature.returns.type.kind === 'derived',
        ) ||
        !isUsed(node, context)
      )
        return;
      // A callback that is promised as void may return anything.
      if (target.symbol === undefined && context.parentOf(node)?.kind !== 'Assign') return;
      context.report(
        calleeRange(node),
        `${capitalised(describeCallee(target))} returns nothing, but its result is used.`,
        { help: 'call it as a statement of its own.' },
      );
    },
  },
});

/** Whether a returned null suits the function is for `return.type` to say. */
function isUsed(node: Node, context: RuleContext): boolean {
  const parent = context.parentOf(node);
  switch (parent?.kind) {
    case undefined:
    case 'ExpressionStatement':
    case 'Return':
    case 'Yield':
      return false;
    case 'For':
      return parent.conditions.at(-1) === node;
    case 'Cast':
      return parent.to !== 'void';
    case 'Silence':
      return isUsed(parent, context);
    case 'Ternary':
      return parent.condition === node || isUsed(parent, context);
    case 'Logical':
    case 'Coalesce':
      return parent.left === node || isUsed(parent, context);
    case 'MatchArm':
      return parent.body !== node || isUsed(parent, context);
    case 'Match':
      return parent.subject === node || isUsed(parent, context);
    default:
      return true;
  }
}
