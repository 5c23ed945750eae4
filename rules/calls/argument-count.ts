import { type Call, type CallTarget, defineRule, type RuleContext, type Type } from '../../src/plugin/index.js';
import { calleeRange, capitalised, counted, describeCallee, describeParameter, isBuiltIn } from './callees.js';

export const argumentCount = defineRule({
  id: 'argument.count',
  level: 'basic',
  severity: 'error',
  summary: 'A call has too few or too many arguments.',
  explanation:
    'PHP throws an ArgumentCountError for too few, and for too many to a built-in. Other functions drop extra arguments without a word, so the value never arrives. Those that call `func_get_args` may take any number.',
  examples: {
    wrong: 'function pad(string $text): string { return str_repeat($text); }',
    right: 'function pad(string $text): string { return str_repeat($text, 2); }',
  },
  visit: {
    call(site, context): void {
      const { node, targets, lookup } = site;
      if (node.kind === 'New' && node.args.length > 0 && lookup?.missing[0])
        return checkNoConstructor(node, lookup.missing[0], context);
      for (const target of targets) {
        const problem = tooFew(target) ?? tooMany(target, targets);
        if (problem === undefined || (isBuiltIn(target) && context.isOptional(node))) continue;
        return context.report(calleeRange(node), `${capitalised(describeCallee(target))} ${problem}.`, {
          level: targets.length > 1 ? 'standard' : 'basic',
        });
      }
    },
  },
});

function tooFew({ signature, arguments: args, hasOpenSpread }: CallTarget): string | undefined {
  if (hasOpenSpread) return undefined;
  let missing: string[] | undefined;
  for (const [position, parameter] of signature.parameters.entries()) {
    if (parameter.optional || parameter.variadic || args[position]?.parameter === parameter) continue;
    if (!args.some((argument) => argument.parameter === parameter))
      (missing ??= []).push(describeParameter(parameter, signature));
  }
  // A misspelt or repeated name is the cause of the gap that it leaves.
  if (
    missing === undefined ||
    args.some(
      ({ node, parameter }, index) =>
        node.name && args.findIndex((other) => other.parameter === parameter) !== (parameter ? index : -1),
    )
  )
    return undefined;
  return `is called without its required ${missing.length === 1 ? 'argument' : 'arguments'} ${missing.join(', ')}`;
}

/** Where the callee is one of several, it is enough that one of them takes the arguments. */
function tooMany(target: CallTarget, all: readonly CallTarget[]): string | undefined {
  if (!hasExtraArguments(target) || (!isBuiltIn(target) && !all.every(hasExtraArguments))) return undefined;
  const { parameters } = target.signature;
  const limit = parameters.some(({ optional }) => optional) ? 'at most ' : '';
  return `takes ${limit}${counted(parameters.length, 'argument')}, but is given ${target.arguments.length}`;
}

function hasExtraArguments({ signature, arguments: args, hasOpenSpread }: CallTarget): boolean {
  if (args.length <= signature.parameters.length || hasOpenSpread || signature.readsExtraArguments) return false;
  return args.some(({ node, parameter }) => parameter === undefined && node.name === null);
}

function checkNoConstructor(node: Call, created: Type, context: RuleContext): void {
  if (created.kind !== 'object' || created.late !== null || node.args.every(({ spread }) => spread)) return;
  context.report(
    calleeRange(node),
    `${created.name} has no constructor, but is given ${counted(node.args.length, 'argument')}.`,
  );
}
