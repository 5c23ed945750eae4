import {
  type ArithmeticOperator,
  defineRule,
  describeType,
  type Expression,
  intLiteral,
  NEVER,
  type RuleContext,
  supportsArithmetic,
  type Type,
} from '../../src/plugin/index.js';
import { faultyPart, isObject } from '../shared/faulty-part.js';
import { STRING_CURE, unstringablePart } from './string-conversion.js';

export const operatorUnsupported = defineRule({
  id: 'operator.unsupported',
  level: 'basic',
  severity: 'error',
  summary: 'An operator is applied to types that it does not work on.',
  explanation:
    'Arithmetic on an array, an object or a string that is no number throws a TypeError, as does joining an object without `__toString()`. `GMP` and `BcMath\\Number` have operators, and a plugin can add more.',
  examples: {
    wrong: 'function next_day(DateTime $day): mixed { return $day + 1; }',
    right: "function next_day(DateTime $day): mixed { return $day->modify('+1 day'); }",
  },
  visit: {
    Arithmetic: (node, context) =>
      checkBinary(node, node.operator, context.typeOf(node.left), context.typeOf(node.right), context),
    CompoundAssign(node, context): void {
      if (node.operator === '.') checkJoined([node.target, node.value], context);
      else if (node.operator !== '??')
        checkBinary(node, node.operator, context.typeOf(node.target), context.typeOf(node.value), context);
    },
    Concat({ parts, interpolated }, context): void {
      if (!interpolated) checkJoined(parts, context);
    },
    Unary(node, context): void {
      const type = context.typeOf(node.operand);
      const isFaulty = (member: Type): boolean =>
        node.operator === '~'
          ? member.kind !== 'int' && member.kind !== 'float' && member.kind !== 'string'
          : supportsArithmetic('*', member, intLiteral(1), context.phpVersion) === 'no';
      checkUnary(node, node.operator, type, isFaulty, context);
    },
    Increment: (node, context) =>
      checkUnary(
        node,
        node.operator,
        context.typeOf(node.target),
        (member) => member.kind === 'array' || member.kind === 'resource' || isObject(member),
        context,
      ),
  },
});

function checkBinary(
  node: Expression,
  operator: ArithmeticOperator,
  left: Type,
  right: Type,
  context: RuleContext,
): void {
  if (left === NEVER || right === NEVER || context.isOverloaded(node)) return;
  const answer = supportsArithmetic(operator, left, right, context.phpVersion);
  if (answer === 'yes') return;
  context.report(
    node,
    `${describeType(left)} ${operator} ${describeType(right)} ${answer === 'no' ? 'is' : 'can be'} an operation that PHP does not support.`,
    {
      level: answer === 'no' ? 'basic' : 'standard',
      help: 'turn both sides into numbers first.',
    },
  );
}

function checkUnary(
  node: Expression,
  operator: string,
  type: Type,
  isFaulty: (member: Type) => boolean,
  context: RuleContext,
): void {
  const fault = context.isOverloaded(node) ? undefined : faultyPart(type, isFaulty);
  if (fault)
    context.report(node, `The operand ${fault.phrase}, which ${operator} does not work on.`, {
      level: fault.level,
      help: 'turn it into a number first.',
    });
}

function checkJoined(parts: readonly Expression[], context: RuleContext): void {
  for (const part of parts) {
    const fault = unstringablePart(part, context);
    if (fault)
      context.report(part, `This ${fault.phrase}, which . cannot join to a string.`, {
        level: fault.level,
        help: STRING_CURE,
      });
  }
}
