import { type Argument, defineRule, PHP_8_1, type RuleContext } from '../../../src/plugin/index.js';
import { isNamedOrSpread } from '../../shared/arguments.js';
import { briefRange } from '../../shared/brief-range.js';
import { type Fault, fault, reportFault } from '../fault.js';

export const argumentOrder = defineRule({
  id: 'argument.order',
  level: 'basic',
  severity: 'error',
  summary: 'Arguments are in an order that PHP refuses, or a name is given twice.',
  explanation: 'Positional arguments come first, then spread ones, then named ones, each name once.',
  examples: {
    wrong: "echo str_repeat(string: '-', 3);",
    right: "echo str_repeat('-', times: 3);",
  },
  supersedes: ['argument.named'],
  visit: { FunctionCall: check, MethodCall: check, StaticCall: check, New: check, Attribute: check },
});

function check({ args }: { readonly args: readonly Argument[] }, context: RuleContext): void {
  if (args.length < 2 || !args.some(isNamedOrSpread)) return;
  for (const [index, argument] of args.entries()) {
    const found = orderFault(argument, args.slice(0, index), context);
    if (found) return reportFault(argument.name ?? briefRange(argument.value), found, context);
  }
}

function orderFault({ name, spread }: Argument, earlier: readonly Argument[], context: RuleContext): Fault | undefined {
  const followsSpread = earlier.some((other) => other.spread);
  if (name) {
    if (earlier.some((other) => other.name?.name === name.name))
      return fault(`The argument ${name.name} is named twice.`, 'pass it once.');
    return followsSpread && context.phpVersion < PHP_8_1
      ? fault('A named argument cannot follow a spread before PHP 8.1.', 'put it in the array that is spread.')
      : undefined;
  }
  if (earlier.some((other) => other.name))
    return fault(
      `A ${spread ? 'spread' : 'positional argument'} cannot follow a named argument.`,
      'put the named arguments last.',
    );
  return followsSpread && !spread
    ? fault('A positional argument cannot follow a spread.', 'spread it too, as in ...[$value].')
    : undefined;
}
