import { defineRule } from '../../../src/plugin/index.js';
import { keywordRange } from '../fault.js';

export const invalidStatement = defineRule({
  id: 'statement.invalid',
  level: 'basic',
  severity: 'error',
  summary:
    'A `try` has neither `catch` nor `finally`, a `catch` names `static`, or a `switch` or `match` has two defaults.',
  explanation: 'PHP refuses to compile the file.',
  examples: {
    wrong: 'try { echo random_int(1, 6); }',
    right: 'try { echo random_int(1, 6); } finally { echo PHP_EOL; }',
  },
  supersedes: ['match.unreachableArm'],
  visit: {
    Try(node, context): void {
      if (node.catches.length === 0 && node.finally === null)
        context.report(keywordRange(node, 'try'), 'This `try` has neither `catch` nor `finally`.', {
          help: 'add one, or remove the `try`.',
        });
    },
    Catch({ classes }, context): void {
      for (const name of classes)
        if (name.name === 'static') context.report(name, '`static` cannot be caught.', { help: 'name the class.' });
    },
    Switch({ cases }, context): void {
      const second = cases.filter(({ test }) => test === null)[1];
      if (second)
        context.report(keywordRange(second, 'default'), 'A switch can have only one default.', { help: 'merge them.' });
    },
    Match({ arms }, context): void {
      const second = arms.filter(({ conditions }) => conditions === null)[1];
      if (second)
        context.report(keywordRange(second, 'default'), 'A match can have only one default.', { help: 'remove one.' });
    },
  },
});
