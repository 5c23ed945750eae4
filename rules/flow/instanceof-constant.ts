import { defineRule, describeType } from '../../src/plugin/index.js';
import { findConstantTruth, promiseNote } from './redundancy.js';

export const instanceofConstant = defineRule({
  id: 'instanceof.constant',
  level: 'standard',
  severity: 'warning',
  summary: 'An `instanceof` test can never pass, or can never fail.',
  explanation:
    'The type of the value settles the answer. When it can never pass, the class is often the wrong one, or is missing its `use`.',
  examples: {
    wrong: 'function isError(DateTime $value): bool { return $value instanceof Exception; }',
    right: 'function isError(object $value): bool { return $value instanceof Exception; }',
  },
  visit: {
    Instanceof(node, context): void {
      const isUnknown =
        node.class.kind === 'Name' &&
        !/^(self|static|parent)$/.test(node.class.name) &&
        !context.codebase.findClass(node.class.name);
      const found = isUnknown ? undefined : findConstantTruth(node, context);
      if (found === undefined) return;
      const type = describeType(context.typeOf(node.operand));
      context.report(
        node,
        `A value of type ${type} is ${found.verdict ? 'always' : 'never'} an instance of ${context.codeOf(node.class)}.${promiseNote(found)}`,
        { level: found.level, help: 'remove the test, or test the class that was meant.' },
      );
    },
  },
});
