import { defineRule } from '../../../src/plugin/index.js';
import { borrowedOverrides, ownOverrides } from './overrides.js';
import { signatureFault } from './signature-faults.js';
import { onHeirs } from './supertypes.js';

export const overrideSignature = defineRule({
  id: 'override.signature',
  level: 'basic',
  severity: 'error',
  summary: 'A method cannot stand in for the one that it overrides or implements.',
  explanation:
    'It must take every call that the other takes, return nothing that the other could not, and be as visible; a final method cannot be overridden at all. PHP refuses to load the class. Leaving out the tentative return type of a built-in method is deprecated, and a warning. A `never` in PHPDoc must be kept too. Constructors are bound only by abstract ones.',
  examples: {
    wrong:
      'class Pet { public function feed(int|string $meal): void {} }\nclass Cat extends Pet { public function feed(string $meal): void {} }',
    right:
      'class Pet { public function feed(string $meal): void {} }\nclass Cat extends Pet { public function feed(int|string $meal): void {} }',
  },
  supersedes: ['never.returns'],
  visit: onHeirs((heir, context) => {
    for (const { method, prototypes, range } of [...ownOverrides(heir), ...borrowedOverrides(heir, context)]) {
      for (const prototype of prototypes) {
        const found = signatureFault(method, prototype, context);
        if (!found) continue;
        const verb = prototype.isAbstract ? 'implement' : 'override';
        const opening = found.severity === 'warning' ? 'does not match' : `cannot ${verb}`;
        context.report(range, `${method.fullName} ${opening} ${prototype.fullName}: ${found.message}.`, found);
        break;
      }
    }
  }),
});
