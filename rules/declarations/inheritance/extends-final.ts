import { defineRule } from '../../../src/plugin/index.js';

export const extendsFinal = defineRule({
  id: 'class.extendsFinal',
  level: 'basic',
  severity: 'error',
  summary: 'A class extends a final class or, from `standard`, one marked `@final`.',
  explanation:
    'PHP refuses to load a subclass of a final class. `@final` is not enforced, but its author may change the class as if it were.',
  examples: {
    wrong: 'final class Money {}\nclass Euro extends Money {}',
    right: 'final class Money {}\nclass Euro { public function __construct(public Money $amount) {} }',
  },
  visit: {
    ClassLike(node, context): void {
      const parent = context.scope.class?.parent;
      if (!node.parent || parent?.classKind !== 'class') return;
      const help = 'hold an instance of it instead.';
      if (parent.isFinal)
        context.report(node.parent, `${node.fullName} cannot extend ${parent.name}, which is final.`, { help });
      else if (parent.isDocFinal)
        context.report(node.parent, `${node.fullName} extends ${parent.name}, which is marked @final.`, {
          help,

          level: 'standard',
        });
    },
  },
});
