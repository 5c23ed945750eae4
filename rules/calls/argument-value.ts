import {
  type CallSite,
  type CallTarget,
  classNames,
  defineRule,
  describeType,
  isSingleValue,
  relate,
  type RuleContext,
  someMember,
  UNKNOWN,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { builtInFunctionName, calleeRange } from './callees.js';
import { jointProblem } from './joint-limits.js';
import { VALUE_LIMITS } from './value-limits.js';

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
      if (site.node.kind === 'StaticCall') return checkEnumValue(site, context);
      const name = builtInFunctionName(site);
      const target = site.targets[0];
      if (name === undefined || target === undefined || site.node.firstClass || target.hasOpenSpread) return;
      checkLimits(name, target, context);
      checkStream(target, context);
      const problem = jointProblem(name, target, context);
      if (problem) context.report(calleeRange(site.node), `${name}() ${problem}.`);
    },
  },
});

function checkEnumValue({ targets: [target] }: CallSite, context: RuleContext): void {
  const argument = target?.arguments[0];
  if (!argument || target.symbol?.name !== 'from' || !target.receiver || !isSingleValue(argument.type)) return;
  const info = context.codebase.findClass(classNames(target.receiver)[0] ?? '');
  if (argument.type.kind !== info?.backingType?.kind) return;
  if (info.enumCases.every((name) => relate(argument.type, info.enumCaseValue(name) ?? UNKNOWN) === 'no'))
    context.report(
      briefRange(argument.node.value),
      `No case of ${info.name} has the value ${describeType(argument.type)}.`,
    );
}

/** Only in a variable, as a call in between may have reopened what a property holds. */
function checkStream({ arguments: [first] }: CallTarget, context: RuleContext): void {
  if (
    first?.type.kind === 'resource' &&
    first.type.state === 'closed' &&
    first.expected.kind === 'resource' &&
    first.node.value.kind === 'Variable'
  )
    context.report(first.node.value, `$${first.node.value.name} has been closed.`, {
      help: 'close it after its last use.',
    });
}

function checkLimits(name: string, target: CallTarget, context: RuleContext): void {
  const limits = VALUE_LIMITS.get(name);
  if (limits === undefined) return;
  for (const { node, parameter, type } of target.arguments) {
    const allowed = parameter && limits[parameter.name];
    if (parameter && allowed && someMember(allowed, ({ kind }) => kind === type.kind) && relate(type, allowed) === 'no')
      context.report(
        briefRange(node.value),
        `Parameter $${parameter.name} of ${name}() must be ${describeType(allowed)}, but the value is ${describeType(type)}.`,
      );
  }
}
