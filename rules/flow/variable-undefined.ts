import {
  closestName,
  defineRule,
  forEachChild,
  type Node,
  type RuleContext,
  type Variable,
} from '../../src/plugin/index.js';
import { oncePerBody } from '../shared/once-per-body.js';

const isFirstReport = oncePerBody();

export const variableUndefined = defineRule({
  id: 'variable.undefined',
  level: 'basic',
  severity: 'error',
  summary: 'A variable is read where it has not been set, on all paths or, from `standard`, on some.',
  explanation:
    'PHP warns and goes on with null. Top-level code, and code after `include` or `extract`, may get its variables from elsewhere, so nothing is reported there.',
  examples: {
    wrong: 'function total(int $net): int { return $net + $tax; }',
    right: 'function total(int $net, int $tax): int { return $net + $tax; }',
  },
  visit: {
    Variable(node, context): void {
      const presence = context.presenceOf(node);
      if (presence === 'present' || presence === 'unknowable') return;
      const access = context.accessOf(node);
      if (access !== 'read' && access !== 'update') return;
      if (!isFirstReport(node.name, context)) return;
      if (node.name === 'this') {
        context.report(node, '$this does not exist here, as this is not an instance method.', {
          help: 'pass the object as a parameter, or drop `static`.',
        });
      } else if (presence === 'maybe') {
        context.report(node, `Variable $${node.name} is not set on every path that leads here.`, {
          level: 'standard',
          help: 'give it a value before the branch or loop that sets it.',
        });
      } else {
        context.report(node, `Variable $${node.name} is not set.`, { help: cureFor(node, context) });
      }
    },
  },
});

function cureFor(variable: Variable, context: RuleContext): string {
  const names = new Set<string>();
  const collect = (node: Node): void => {
    if (node.kind === 'Parameter') names.add(node.name.name);
    if (node.kind === 'Variable' && node.name !== variable.name) names.add(node.name);
    forEachChild(node, collect);
  };
  if (context.scope.function) collect(context.scope.function);
  const closest = closestName(variable.name, names);
  if (closest) return `did you mean $${closest}?`;
  return context.scope.function?.kind === 'Closure'
    ? 'set it first, or capture it with `use`.'
    : 'set it before it is read.';
}
