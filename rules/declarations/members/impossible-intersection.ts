import { defineRule } from '../../../src/plugin/index.js';
import { whyNoObjectIsAll } from '../../shared/impossible-intersection.js';
import { printHint } from '../../shared/hints.js';

export const impossibleIntersection = defineRule({
  id: 'intersection.impossible',
  level: 'basic',
  severity: 'error',
  summary: 'No object can have an intersection type.',
  explanation:
    'An object has one line of parents, a final class gains no interfaces, and one method cannot meet two signatures that contradict each other. PHP accepts the declaration, and then every value fails it.',
  examples: {
    wrong: 'function show(DateTime&ArrayObject $value): void {}',
    right: 'function show(DateTime&Countable $value): void {}',
  },
  visit: {
    IntersectionHint(node, context): void {
      const names = node.members.flatMap((member) => (member.kind === 'Name' ? member.name : []));
      const reason = whyNoObjectIsAll(names, context.codebase);
      if (reason)
        context.report(node, `No object can be ${printHint(node)}: ${reason}.`, {
          help: 'for one or the other, write a union with "|".',
        });
    },
  },
});
