import { defineRule } from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';

export const knownUnset = defineRule({
  id: 'offset.knownUnset',
  level: 'standard',
  severity: 'warning',
  summary: 'An element is returned just after `isset` has found that it is not set.',
  explanation: 'It is missing or null there, so the test is most likely the wrong way round.',
  examples: {
    wrong:
      "function host(array $url): mixed { if (!isset($url['host'])) { return $url['host']; } return 'localhost'; }",
    right: "function host(array $url): mixed { if (isset($url['host'])) { return $url['host']; } return 'localhost'; }",
  },
  visit: {
    IfBranch({ condition, body: [first] }, context): void {
      if (condition.kind !== 'Not' || condition.operand.kind !== 'Isset' || first?.kind !== 'Return') return;
      const [tested, other] = condition.operand.operands;
      if (
        !other &&
        tested &&
        first.value?.kind === 'OffsetAccess' &&
        context.codeOf(tested) === context.codeOf(first.value)
      )
        context.report(briefRange(first.value), 'This has just been found not to be set.', {
          help: 'drop the `!`, or return something else.',
        });
    },
  },
});
