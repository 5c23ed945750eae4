import { defineRule, describeType, type Expression, type RuleContext } from '../../src/plugin/index.js';
import { faultyPart } from '../shared/faulty-part.js';

export const nullOperand = defineRule({
  id: 'operator.nullOperand',
  level: 'standard',
  severity: 'warning',
  summary: 'A value that may be null or false takes part in arithmetic.',
  explanation: 'PHP silently counts it as 0, so a missing value or a failed call turns into a plausible number.',
  examples: {
    wrong: "function after_dot(string $name): int { return strpos($name, '.') + 1; }",
    right: "function after_dot(string $name): int { $dot = strpos($name, '.'); return $dot === false ? 0 : $dot + 1; }",
  },
  visit: {
    Arithmetic({ operator, left, right }, context): void {
      if (operator === '&' || operator === '|' || operator === '^') return;
      check(left, context);
      check(right, context);
    },
  },
});

function check(node: Expression, context: RuleContext): void {
  const type = context.typeOf(node);
  const isBool =
    type.kind === 'bool' ||
    (type.kind === 'union' && type.members.some((member) => member.kind === 'bool' && member.value));
  const fault = faultyPart(type, (member) => member.kind === 'null' || (member.kind === 'bool' && !isBool));
  if (fault)
    context.report(node, `This ${fault.phrase}, and arithmetic counts ${describeType(fault.part)} as 0.`, {
      help: 'handle that case first.',
    });
}
