import { defineRule, withFields } from '../../../src/plugin/index.js';
import { counted } from '../../calls/callees.js';
import { signatureFault } from './signature-faults.js';

export const consistentConstructor = defineRule({
  id: 'override.constructor',
  level: 'standard',
  severity: 'error',
  summary: 'A constructor cannot take the calls that its parent promises with `@consistent-constructor`.',
  explanation:
    'The parent makes its subclasses with `new static(...)`, and passes them the arguments of its own constructor.',
  examples: {
    wrong:
      '/** @phpstan-consistent-constructor */\nclass Pet {}\nclass Cat extends Pet { public function __construct(public int $lives) {} }',
    right:
      '/** @phpstan-consistent-constructor */\nclass Pet {}\nclass Cat extends Pet { public function __construct(public int $lives = 9) {} }',
  },
  visit: {
    Method({ name }, context): void {
      const owner = context.scope.class;
      if (!owner?.parent || name.name.toLowerCase() !== '__construct' || !owner.parent.hasConsistentConstructor) return;
      const [own, inherited] = [owner, owner.parent].map((info) => info.findMethod('__construct'));
      // PHP itself holds a constructor to an abstract one.
      if (!own || inherited?.isAbstract) return;
      const needed = own.parameters.filter(({ optional, variadic }) => !optional && !variadic).length;
      const problem = inherited
        ? signatureFault(own, withFields(inherited, { isAbstract: true, visibility: own.visibility }), context)?.message
        : needed > 0 && `it needs ${counted(needed, 'argument')}`;
      if (problem)
        context.report(
          name,
          `${owner.parent.name} promises a consistent constructor, but ${own.fullName} differs: ${problem}.`,
          { help: "accept every call that the parent's constructor does." },
        );
    },
  },
});
