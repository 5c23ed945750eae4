import { canAccess, defineRule } from '../../src/plugin/index.js';
import { onPropertyWrites } from './property-writes.js';

export const propertyNotWritable = defineRule({
  id: 'property.notWritable',
  level: 'basic',
  severity: 'error',
  summary: 'A property is written whose `set` visibility or hooks do not allow it.',
  explanation:
    '`private(set)` and `protected(set)` keep writes inside the class, and a virtual property with no `set` hook has nowhere to put a value. PHP throws an Error.',
  examples: {
    wrong:
      'final class Counter { public private(set) int $count = 0; }\nfunction cheat(Counter $counter): void { $counter->count = 9; }',
    right:
      'final class Counter { public private(set) int $count = 0; public function add(): void { $this->count++; } }',
  },
  visit: onPropertyWrites((node, property, context) => {
    if (property.hooks?.isVirtual && !property.hooks.set) {
      context.report(node.name, `${property.fullName} has no set hook, so it cannot be written.`, {
        help: 'write the state that it is computed from.',
      });
    } else if (
      property.readonly === null &&
      canAccess(context.scope, property) &&
      !canAccess(context.scope, property, property.setVisibility)
    ) {
      context.report(
        node.name,
        `${property.fullName} is ${property.setVisibility}(set), so it cannot be written from here.`,
        { help: 'change it through a method of its class.' },
      );
    }
  }),
});
