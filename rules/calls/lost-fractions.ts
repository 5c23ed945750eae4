// Where the language itself, and not a declared type, turns a float into an int.
import { describeType, type Expression, type RuleContext, type Visitors } from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';

const INT_OPERATORS: ReadonlySet<string> = new Set(['%', '<<', '>>', '&', '|', '^']);

function check(node: Expression, use: string, context: RuleContext): void {
  const type = context.typeOf(node);
  if (type.kind === 'float' && type.value !== null && !Number.isInteger(type.value))
    context.report(briefRange(node), `${describeType(type)} loses its fraction as ${use}.`, {
      help: 'round it, or cast it with `(int)`.',
    });
}

function checkOperands(operator: string, left: Expression, right: Expression, context: RuleContext): void {
  if (!INT_OPERATORS.has(operator)) return;
  check(left, 'the operand of an integer operator', context);
  check(right, 'the operand of an integer operator', context);
}

export const lostFractions: Visitors = {
  Arithmetic: ({ operator, left, right }, context) => checkOperands(operator, left, right, context),
  CompoundAssign: ({ operator, target, value }, context) => checkOperands(operator, target, value, context),
  ArrayItem({ key }, context): void {
    if (key) check(key, 'an array key', context);
  },
  OffsetAccess({ base, offset }, context): void {
    if (offset && context.typeOf(base).kind === 'array') check(offset, 'an array key', context);
  },
};
