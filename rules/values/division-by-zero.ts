import {
  type ArithmeticOperator,
  containsNull,
  defineRule,
  type Expression,
  type RuleContext,
} from '../../src/plugin/index.js';

export const divisionByZero = defineRule({
  id: 'operator.divisionByZero',
  level: 'basic',
  severity: 'error',
  summary: 'The divisor of `/` or `%` is always zero or, from `standard`, may be null.',
  explanation: 'PHP throws a DivisionByZeroError.',
  examples: {
    wrong: 'function share(int $total): float { $people = 0; return $total / $people; }',
    right: 'function share(int $total): float { $people = 4; return $total / $people; }',
  },
  supersedes: ['operator.nullOperand'],
  visit: {
    Arithmetic: (node, context) => check(node.operator, node.right, context),
    CompoundAssign: (node, context) => check(node.operator, node.value, context),
  },
});

function check(operator: ArithmeticOperator | '.' | '??', divisor: Expression, context: RuleContext): void {
  if (operator !== '/' && operator !== '%') return;
  const type = context.typeOf(divisor);
  if (type.kind === 'union' && !type.lenient && containsNull(type))
    return context.report(divisor, 'This divisor may be null, which counts as zero.', {
      level: 'standard',
      help: 'handle that case first.',
    });
  const isZero = type.kind === 'int' ? type.min === 0n && type.max === 0n : type.kind === 'float' && type.value === 0;
  if (isZero && context.reachOf(divisor) !== 'impossible')
    context.report(divisor, 'This divisor is always zero.', { help: 'fix the value, or test it first.' });
}
