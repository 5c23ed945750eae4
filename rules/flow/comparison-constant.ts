import { defineRule, describeType } from '../../src/plugin/index.js';
import { findConstantTruth, promiseNote } from './redundancy.js';

export const comparisonConstant = defineRule({
  id: 'comparison.constant',
  level: 'standard',
  severity: 'warning',
  summary: 'A comparison has the same result for every value of its operands.',
  explanation:
    'Often one side has the wrong type, as when an enum case is compared with its value, or a check was made already. A guard against what only PHPDoc promises is reported at `strict` alone.',
  examples: {
    wrong: "function isFirst(int $page): bool { return $page === '1'; }",
    right: 'function isFirst(int $page): bool { return $page === 1; }',
  },
  visit: {
    Comparison(node, context): void {
      const found = node.operator === '<=>' ? undefined : findConstantTruth(node, context);
      if (found === undefined) return;
      const [left, right] = [node.left, node.right].map((side) => describeType(context.typeOf(side)));
      context.report(
        node,
        `Comparing ${left} with ${right} by ${node.operator} is always ${found.verdict}.${promiseNote(found)}`,
        { level: found.level, help: 'remove the comparison, or fix the side that has the wrong type.' },
      );
    },
  },
});
