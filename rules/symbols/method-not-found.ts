import {
  builtinMethodAvailability,
  classNames,
  defineRule,
  type RuleContext,
  type Type,
} from '../../src/plugin/index.js';
import { memberName, reportMissing } from './members.js';
import { closestMember, versionCure } from './suggestions.js';

export const methodNotFound = defineRule({
  id: 'method.notFound',
  level: 'basic',
  severity: 'error',
  summary: 'A method is called on a class that does not have it.',
  explanation:
    'PHP throws an Error. If the object is always of a subclass that has the method, say so in its type or test it with `instanceof`. Classes with `__call` are not reported.',
  examples: {
    wrong: 'function year(DateTime $day): string { return $day->fromat("Y"); }',
    right: 'function year(DateTime $day): string { return $day->format("Y"); }',
  },
  visit: {
    call({ node, lookup }, context): void {
      if (!lookup?.missing.length || node.kind === 'New' || node.kind === 'FunctionCall' || context.isOptional(node))
        return;
      const name = memberName(node.name, context);
      reportMissing(context, node.name, lookup, `method ${name}()`, cureFor(lookup.missing, name, context));
    },
  },
});

function cureFor(receivers: readonly Type[], name: string, context: RuleContext): string | undefined {
  for (const className of receivers.flatMap(classNames)) {
    const cure = versionCure(builtinMethodAvailability(className, name), context);
    if (cure) return cure;
  }
  const closest = closestMember(context, receivers, name, (info) => info.methods());
  return closest && `did you mean ${closest}()?`;
}
