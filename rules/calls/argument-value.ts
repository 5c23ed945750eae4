import {
  arrayCount,
  type CallTarget,
  comparisonType,
  defineRule,
  describeType,
  intValue,
  NEVER,
  relate,
  type RuleContext,
  TRUE,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { argumentAt, builtInFunctionName, calleeRange } from './callees.js';
import { VALUE_LIMITS } from './value-limits.js';

const SORT_ORDERS: ReadonlySet<bigint> = new Set([3n, 4n]);

export const argumentValue = defineRule({
  id: 'argument.value',
  level: 'basic',
  severity: 'error',
  summary: 'A built-in function is given arguments of the right types, but with values that it refuses.',
  explanation:
    'PHP 8 throws for a negative count, an empty separator, bounds in the wrong order, or keys and values that differ in number.',
  examples: {
    wrong: 'function letters(string $word): array { return explode("", $word); }',
    right: 'function letters(string $word): array { return str_split($word); }',
  },
  supersedes: ['argument.type'],
  visit: {
    call(site, context): void {
      const name = builtInFunctionName(site);
      const target = site.targets[0];
      if (name === undefined || target === undefined || site.node.firstClass || target.hasOpenSpread) return;
      checkLimits(name, target, context);
      const problem = jointProblem(name, target, context);
      if (problem) context.report(calleeRange(site.node), `${name}() ${problem}.`);
    },
  },
});

function checkLimits(name: string, target: CallTarget, context: RuleContext): void {
  const limits = VALUE_LIMITS.get(name);
  if (limits === undefined) return;
  for (const { node, parameter, type } of target.arguments) {
    const allowed = parameter && limits[parameter.name];
    if (parameter && allowed?.kind === type.kind && relate(type, allowed) === 'no')
      context.report(
        briefRange(node.value),
        `Parameter $${parameter.name} of ${name}() must be ${describeType(allowed)}, but the value is ${describeType(type)}.`,
      );
  }
}

/** What is wrong with the arguments taken together. */
function jointProblem(name: string, target: CallTarget, context: RuleContext): string | undefined {
  switch (name) {
    case 'array_combine': {
      const [keys, values] = [0, 1].map((position) => arrayCount(argumentAt(target, position)?.type ?? NEVER));
      return keys?.kind === 'int' && values?.kind === 'int' && relate(keys, values) === 'no'
        ? `needs as many keys as values, but is given ${describeType(keys)} and ${describeType(values)}`
        : undefined;
    }
    case 'random_int':
    case 'mt_rand': {
      const [min, max] = [0, 1].map((position) => argumentAt(target, position)?.type);
      return min?.kind === 'int' && max?.kind === 'int' && comparisonType('>', min, max, context.phpVersion) === TRUE
        ? 'is given a minimum that is greater than its maximum'
        : undefined;
    }
    case 'array_multisort':
      return repeatedSortOption(target);
    case 'get_class':
    case 'get_called_class': {
      const { class: owner, function: body } = context.scope;
      return target.arguments.length === 0 && !owner && body?.kind !== 'Closure' && body?.kind !== 'ArrowFunction'
        ? 'is called without an object, outside a class'
        : undefined;
    }
    default:
      return undefined;
  }
}

function repeatedSortOption({ arguments: args }: CallTarget): string | undefined {
  const seen = new Set<string>();
  for (const { type } of args) {
    const value = intValue(type);
    const option = value === undefined ? undefined : SORT_ORDERS.has(value) ? 'order' : 'flags';
    if (option === undefined) seen.clear();
    else if (seen.has(option)) return `is given the sort ${option} twice for one array`;
    else seen.add(option);
  }
  return undefined;
}
