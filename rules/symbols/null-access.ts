import {
  containsNull,
  defineRule,
  describeType,
  type Expression,
  isLenient,
  type MemberLookup,
  type Name,
  NULL,
  type Range,
  type RuleContext,
  type Type,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { loudLookup, memberName } from './members.js';

export const nullAccess = defineRule({
  id: 'null.access',
  level: 'basic',
  severity: 'error',
  summary: 'A method, property, element or call is used on null or, from `standard`, on a value that may be null.',
  explanation:
    'Calling a method on null throws an Error. Reading a property or an element of null warns and gives null, which then fails somewhere else.',
  examples: {
    wrong: 'function year(): string { $day = null; return $day->format("Y"); }',
    right: 'function year(?DateTime $day): ?string { return $day?->format("Y"); }',
  },
  visit: {
    call({ node, lookup }, context): void {
      if (node.kind === 'MethodCall') {
        if (failsOnNullAlone(lookup))
          report(
            context,
            node.name,
            node.object,
            `Method ${memberName(node.name, context)}() is called on`,
            'test for null first, or use `?->`.',
          );
        return;
      }
      const subject = node.kind === 'FunctionCall' ? node.callee : node.class;
      if (subject.kind !== 'ClassLike')
        checkOperand(subject, node.kind === 'FunctionCall' ? 'A call is made to' : 'A class is taken from', context);
    },
    PropertyAccess(node, context): void {
      if (failsOnNullAlone(loudLookup(node, context)))
        report(context, node.name, node.object, `Property $${memberName(node.name, context)} is used on`);
    },
    StaticPropertyAccess(node, context): void {
      if (context.accessOf(node) !== 'quiet') checkOperand(node.class, 'A class is taken from', context);
    },
    ClassConstantAccess: (node, context) => checkOperand(node.class, 'A class is taken from', context),
    OffsetAccess(node, context): void {
      if (isNullable(context.typeOf(node.base)) && context.accessOf(node) === 'read')
        report(
          context,
          briefRange(node),
          node.base,
          'An element is read from',
          'test for null first, or give a default with `??`.',
        );
    },
  },
});

/** With other non-objects beside it, null is part of their finding. */
function failsOnNullAlone(lookup: MemberLookup<unknown> | undefined): boolean {
  return lookup?.nonObjects.length === 1 && lookup.nonObjects[0] === NULL;
}

function isNullable(type: Type): boolean {
  return containsNull(type) && !isLenient(type);
}

function checkOperand(operand: Expression | Name, action: string, context: RuleContext): void {
  if (operand.kind !== 'Name' && isNullable(context.typeOf(operand)))
    report(context, briefRange(operand), operand, action);
}

function report(
  context: RuleContext,
  range: Range,
  subject: Expression,
  action: string,
  help = 'test for null first.',
): void {
  const type = context.typeOf(subject);
  if (type === NULL) context.report(range, `${action} null.`);
  else context.report(range, `${action} ${describeType(type)}, which may be null.`, { level: 'standard', help });
}
