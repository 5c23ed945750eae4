import { defineRule, type Expression } from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';

const MAY_BE_REFERENCE = /^(?:Variable|VariableVariable|OffsetAccess|(?:Static)?PropertyAccess|\w+Call)$/;

export const returnByRef = defineRule({
  id: 'return.byRef',
  level: 'basic',
  severity: 'error',
  summary: 'A function that returns by reference returns something that is not a variable.',
  explanation: 'PHP raises a notice each time, and what the caller writes through the reference is lost.',
  examples: {
    wrong: 'function &counter(): int { return 0; }',
    right: 'function &counter(): int { static $count = 0; return $count; }',
  },
  visit: {
    Return({ value }, context): void {
      const { signature, function: body } = context.scope;
      if (value && signature?.returnsRef && !body?.isGenerator && !mayBeReference(value))
        context.report(briefRange(value), 'The function returns by reference, but this is not a variable.', {
          help: 'return a variable, or drop the `&`.',
        });
    },
  },
});

function mayBeReference(value: Expression): boolean {
  return MAY_BE_REFERENCE.test(value.kind) || (value.kind === 'Assign' && value.byRef);
}
