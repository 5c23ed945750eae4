import { defineRule, type Expression, isPlace, type RuleContext } from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { describeCallee, describeParameter } from './callees.js';

export const argumentByRef = defineRule({
  id: 'argument.byRef',
  level: 'basic',
  severity: 'error',
  summary: 'Something that is not a variable is passed by reference.',
  explanation:
    'PHP throws an Error for a literal or an operation. For the result of a call it gives a notice, and the change is lost.',
  examples: {
    wrong: 'function extension(string $path): mixed { return end(explode(".", $path)); }',
    right: 'function extension(string $path): mixed { $parts = explode(".", $path); return end($parts); }',
  },
  visit: {
    call({ targets }, context): void {
      for (const target of targets) {
        for (const { node, parameter } of target.arguments) {
          if (!parameter?.byRef || parameter.prefersRef || node.spread || mayBeReference(node.value, context)) continue;
          context.report(
            briefRange(node.value),
            `Parameter ${describeParameter(parameter, target.signature)} of ${describeCallee(target)} is passed by reference, but this is not a variable.`,
            { help: 'store the value in a variable first.' },
          );
        }
      }
    },
  },
});

function mayBeReference(value: Expression, context: RuleContext): boolean {
  if (value.kind === 'FunctionCall' || value.kind === 'MethodCall' || value.kind === 'StaticCall') {
    const targets = context.callSite(value)?.targets ?? [];
    return (
      targets.length === 0 || targets.some(({ symbol, signature }) => symbol === undefined || signature.returnsRef)
    );
  }
  return isPlace(value) || (value.kind === 'Assign' && value.byRef);
}
