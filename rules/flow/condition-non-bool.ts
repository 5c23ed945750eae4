import { BOOL, defineRule, describeType, isSubtype } from '../../src/plugin/index.js';
import { onConditions } from './conditions.js';

export const conditionNonBool = defineRule({
  id: 'condition.nonBool',
  level: 'strict',
  severity: 'warning',
  summary: 'A condition is not a bool.',
  explanation:
    "PHP counts `0`, `0.0`, `''`, `'0'`, `[]` and null as false, and some of them are often valid values. An explicit comparison says which are meant.",
  examples: {
    wrong: 'function show(string $code): void { if ($code) { echo $code; } }',
    right: "function show(string $code): void { if ($code !== '') { echo $code; } }",
  },
  visit: onConditions((node, context) => {
    const type = context.typeOf(node);
    if (type.kind === 'unknown' || isSubtype(type, BOOL)) return;
    context.report(node, `This condition is ${describeType(type)}, which PHP converts to bool.`, {
      help: 'compare it with the value that means no.',
    });
  }),
});
