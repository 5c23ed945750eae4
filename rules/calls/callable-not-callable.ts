import {
  defineRule,
  describeType,
  type Expression,
  isLenient,
  membersOf,
  type RuleContext,
  type Type,
  upperBound,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { callableProblem } from './callable-names.js';

export const callableNotCallable = defineRule({
  id: 'callable.notCallable',
  level: 'basic',
  severity: 'error',
  summary: 'A value is called that is not callable or, from `standard`, may not be.',
  explanation:
    'Closures, objects with `__invoke`, and strings and arrays that name a function or method can be called. PHP throws an Error for anything else.',
  examples: {
    wrong: 'function run(int $task): void { $task(); }',
    right: 'function run(Closure $task): void { $task(); }',
  },
  visit: {
    FunctionCall(node, context): void {
      if (node.callee.kind !== 'Name') check(node.callee, context);
    },
    Pipe: (node, context) => check(node.right, context),
  },
});

function check(callee: Expression, context: RuleContext): void {
  const type = upperBound(context.typeOf(callee));
  const members = membersOf(type);
  const faulty = members.filter((member) => problemOf(member, context) !== undefined);
  const [first] = faulty;
  const isCertain = faulty.length === members.length;
  if (first === undefined || (!isCertain && isLenient(type)) || context.isOptional(callee)) return;
  context.report(
    briefRange(callee),
    `The value that is called ${isCertain ? 'is' : 'may be'} ${describeType(first)}: ${problemOf(first, context)}.`,
    {
      level: isCertain ? 'basic' : 'standard',
    },
  );
}

function problemOf(type: Type, context: RuleContext): string | undefined {
  switch (type.kind) {
    case 'string':
    case 'array':
      return callableProblem(type, context);
    case 'object':
    case 'enumCase':
      return context.lookupMethod(type, '__invoke').missing.length > 0 ? 'it has no __invoke() method' : undefined;
    case 'bool':
    case 'int':
    case 'float':
    case 'resource':
      return 'it is not callable';
    default:
      return undefined;
  }
}
