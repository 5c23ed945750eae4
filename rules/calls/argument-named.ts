import {
  type Argument,
  type BoundArgument,
  type CallTarget,
  closestName,
  defineRule,
  isSubtype,
  iterableKey,
  NEVER,
  PHP_8_0,
  type Range,
  type RuleContext,
  STRING,
} from '../../src/plugin/index.js';
import { isNamedOrSpread } from '../shared/arguments.js';
import { briefRange } from '../shared/brief-range.js';
import { describeCallee } from './callees.js';

export const argumentNamed = defineRule({
  id: 'argument.named',
  level: 'basic',
  severity: 'error',
  summary:
    'A named argument matches no parameter, repeats another argument, or goes to a function marked `@no-named-arguments`.',
  explanation:
    'PHP throws an Error for an unknown or repeated name. `@no-named-arguments` says that the names may change.',
  examples: {
    wrong: 'function twice(string $text): string { return str_repeat($text, time: 2); }',
    right: 'function twice(string $text): string { return str_repeat($text, times: 2); }',
  },
  visit: {
    call({ node, targets }, context): void {
      if (!node.args.some(isNamedOrSpread)) return;
      for (const target of targets) for (const argument of target.arguments) check(argument, target, context);
    },
  },
});

function check(argument: BoundArgument, target: CallTarget, context: RuleContext): void {
  const { node, parameter } = argument;
  const { signature } = target;
  if (node.name === null) return checkSpreadKeys(node, target, context);
  const { name } = node.name;
  if (parameter === undefined) return reportUnknown(node.name, name, target, context);
  if (!parameter.variadic && target.arguments.find((other) => other.parameter === parameter)?.node.name === null) {
    context.report(
      node.name,
      `Parameter $${name} of ${describeCallee(target)} is given by position and again by name.`,
      { help: 'pass it once.' },
    );
  } else if (!signature.acceptsNamedArguments) {
    context.report(node.name, `Named arguments are not supported by ${describeCallee(target)}.`, {
      level: 'standard',
      help: 'pass it by position.',
    });
  }
}

function checkSpreadKeys(node: Argument, target: CallTarget, context: RuleContext): void {
  const { parameters } = target.signature;
  const type = context.typeOf(node.value);
  if (!node.spread || type.kind !== 'array' || context.phpVersion < PHP_8_0) return;
  if (parameters.at(-1)?.variadic) {
    const key = iterableKey(type);
    const namesParameter = type.entries.some((entry) => parameters.some(({ name }) => name === entry.key));
    if (key === NEVER || namesParameter || !isSubtype(key, STRING) || collectsNames(target)) return;
    return context.report(
      briefRange(node.value),
      `String keys become named arguments, which ${describeCallee(target)} does not take.`,
      { help: 'spread `array_values()` of it.' },
    );
  }
  for (const { key, optional } of type.entries) {
    if (typeof key === 'string' && !optional && !parameters.some(({ name }) => name === key))
      reportUnknown(node, key, target, context);
  }
}

/** Of the variadic built-in functions, only the one that forwards its arguments takes unknown names. */
function collectsNames({ symbol, signature }: CallTarget): boolean {
  const isBuiltInFunction = symbol?.origin.file === null && !('owner' in symbol);
  return isBuiltInFunction ? symbol.name === 'call_user_func' : signature.acceptsNamedArguments;
}

function reportUnknown(range: Range, name: string, target: CallTarget, context: RuleContext): void {
  const names = target.signature.parameters.map((parameter) => parameter.name);
  if (names.includes('')) return;
  const closest = closestName(name, names);
  context.report(range, `There is no parameter $${name} in ${describeCallee(target)}.`, {
    help: closest && `did you mean ${closest}?`,
  });
}
