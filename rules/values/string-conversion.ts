import { defineRule, type Expression, type MemberName, type RuleContext } from '../../src/plugin/index.js';
import { type Fault, faultyPart, isObject } from '../shared/faulty-part.js';

export const stringConversion = defineRule({
  id: 'cast.toString',
  level: 'basic',
  severity: 'error',
  summary:
    'An array, or an object without `__toString()`, is printed, interpolated, used as a name or cast to a string.',
  explanation: 'For an object PHP throws. For an array it warns and gives the word "Array".',
  examples: {
    wrong: 'function show(DateTime $day): void { echo $day; }',
    right: "function show(DateTime $day): void { echo $day->format('c'); }",
  },
  visit: {
    Echo: ({ values }, context) => values.forEach((value) => check(value, context)),
    Print: ({ operand }, context) => check(operand, context),
    Exit: ({ operand }, context) => void (operand && check(operand, context)),
    Include: ({ operand }, context) => check(operand, context),
    PropertyAccess: checkName,
    MethodCall: checkName,
    Concat({ parts, interpolated }, context): void {
      if (interpolated) for (const part of parts) check(part, context);
    },
    Cast({ to, operand }, context): void {
      if (to === 'string') check(operand, context);
    },
  },
});

export const STRING_CURE = 'format it as a string first.';

export function unstringablePart(node: Expression, context: RuleContext): Fault | undefined {
  const type = context.typeOf(node);
  if (type.kind === 'string') return undefined;
  return faultyPart(
    type,
    (member) =>
      member.kind === 'array' || (isObject(member) && context.lookupMethod(member, '__toString').missing.length > 0),
  );
}

function checkName({ name }: { readonly name: MemberName }, context: RuleContext): void {
  if (name.kind !== 'Identifier') check(name, context);
}

function check(node: Expression, context: RuleContext): void {
  const fault = unstringablePart(node, context);
  if (fault)
    context.report(node, `This ${fault.phrase}, which cannot be turned into a string.`, {
      level: fault.level,
      help: STRING_CURE,
    });
}
