import {
  type Closure,
  defineRule,
  type FunctionLike,
  type Parameter,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { onFunctions } from '../../shared/functions.js';
import { type Fault, fault, repeats, reportFault } from '../fault.js';
import { isConstructor, SUPERGLOBALS } from '../names.js';
import { allowsNull } from '../../shared/hints.js';

export const parameters = defineRule({
  id: 'declaration.parameter',
  level: 'basic',
  severity: 'error',
  summary: 'A parameter, or a variable that a closure uses, is declared in a way that PHP refuses.',
  explanation:
    'Each has a name of its own, which is not `$this` or a superglobal. A variadic comes last and has no default. Only a constructor with a body promotes parameters, and not a variadic one.',
  examples: {
    wrong: 'function tell(string ...$lines, string $end): void { echo implode($end, $lines); }',
    right: 'function tell(string $end, string ...$lines): void { echo implode($end, $lines); }',
  },
  supersedes: ['variable.undefined'],
  visit: onFunctions((node, context) => {
    for (const parameter of node.parameters) reportFault(parameter.name, parameterFault(parameter, node), context);
    if (node.kind === 'Closure' && node.uses.length > 0) checkUses(node, context);
  }),
});

function isReserved(name: string): boolean {
  return name === 'this' || SUPERGLOBALS.has(name);
}

function parameterFault(parameter: Parameter, owner: FunctionLike): Fault | undefined {
  const { name } = parameter.name;
  if (isReserved(name)) return fault(`$${name} cannot be a parameter.`, 'rename it.');
  for (const other of owner.parameters) {
    if (other === parameter) break;
    if (other.name.name === name) return fault(`There are two parameters named $${name}.`, 'rename one.');
  }
  if (parameter.variadic) {
    if (parameter !== owner.parameters.at(-1))
      return fault(`The variadic parameter $${name} is not the last.`, 'move it to the end.');
    if (parameter.default)
      return fault(
        `The variadic parameter $${name} cannot have a default.`,
        'remove it: without arguments it is an empty array.',
      );
  }
  return parameter.promotion ? promotionFault(parameter, owner) : undefined;
}

function promotionFault(
  { name, variadic, promotion, type, default: initial }: Parameter,
  owner: FunctionLike,
): Fault | undefined {
  const subject = `$${name.name} cannot be promoted to a property`;
  if (owner.kind !== 'Method' || !isConstructor(owner))
    return fault(`${subject} outside a constructor.`, 'remove its modifiers.');
  if (!owner.body) return fault(`${subject} by an abstract constructor.`, 'remove its modifiers.');
  if (variadic) return fault(`${subject}, as it is variadic.`, 'declare an array property, and assign it.');
  if (promotion?.static || promotion?.abstract) return fault(`${subject} that is static or abstract.`);
  return initial?.kind === 'NullLiteral' && type && !allowsNull(type)
    ? fault(
        `The promoted parameter $${name.name} defaults to null, which its type does not allow.`,
        'make the type nullable.',
      )
    : undefined;
}

function checkUses({ uses, parameters: declared }: Closure, context: RuleContext): void {
  const repeated = repeats(uses, ({ variable }) => variable.name);
  for (const use of uses) {
    const { name } = use.variable;
    const help = 'remove it from `use`.';
    if (isReserved(name))
      context.report(use.variable, `A closure has $${name} already, and cannot import it.`, { help });
    else if (declared.some((parameter) => parameter.name.name === name))
      context.report(use.variable, `$${name} is both a parameter of the closure and imported by it.`, { help });
    else if (repeated.includes(use)) context.report(use.variable, `The closure imports $${name} twice.`, { help });
  }
}
