import { defineRule } from '../../src/plugin/index.js';
import { loudLookup, memberName, reportNonObjects } from './members.js';

export const propertyNonObject = defineRule({
  id: 'property.nonObject',
  level: 'basic',
  severity: 'error',
  summary: 'A property is used on a value that is not an object or, from `standard`, may not be one.',
  explanation: 'A read warns and gives null, and a write throws an Error.',
  examples: {
    wrong: 'function size(array $items): mixed { return $items->length; }',
    right: 'function size(array $items): int { return count($items); }',
  },
  visit: {
    PropertyAccess(node, context): void {
      const lookup = loudLookup(node, context);
      if (lookup?.nonObjects.length)
        reportNonObjects(context, node.name, lookup, `Property $${memberName(node.name, context)} is used`);
    },
  },
});
