import { defineRule } from '../../src/plugin/index.js';
import { memberName, reportNonObjects } from './members.js';

export const methodNonObject = defineRule({
  id: 'method.nonObject',
  level: 'basic',
  severity: 'error',
  summary: 'A method is called on a value that is not an object or, from `standard`, may not be one.',
  explanation: 'PHP throws an Error. The usual cause is a `false` that stands for failure and was not tested.',
  examples: {
    wrong: 'function size(string $text): int { return $text->length(); }',
    right: 'function size(string $text): int { return strlen($text); }',
  },
  visit: {
    call({ node, lookup }, context): void {
      if (node.kind === 'MethodCall' && lookup?.nonObjects.length)
        reportNonObjects(context, node.name, lookup, `Method ${memberName(node.name, context)}() is called`);
    },
  },
});
