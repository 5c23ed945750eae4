import {
  closestName,
  defineRule,
  forEachChild,
  type Node,
  type RuleContext,
  type Expression,
} from '../../src/plugin/index.js';
import { oncePerBody } from '../shared/once-per-body.js';

const isFirstReport = oncePerBody();

export const variableUndefined = defineRule({
  id: 'variable.undefined',
  level: 'basic',
  severity: 'error',
  summary: 'A variable is read where it has not been set, on all paths or, from `standard`, on some.',
  explanation:
    'PHP warns and goes on with null. Top-level code may get its variables from the file that includes it, so one that it never sets is reported at `strict` only. Nothing is reported after `include` or `extract`.',
  examples: {
    wrong: 'function total(int $net): int { return $net + $tax; }',
    right: 'function total(int $net, int $tax): int { return $net + $tax; }',
  },
  visit: {
    Variable(node, context): void {
      if (context.presenceOf(node) === 'present') return;
      const access = context.accessOf(node);
      if (access === 'read' || access === 'update') check(node, node.name, context);
    },
    FunctionCall({ callee, args }, context): void {
      if (callee.kind !== 'Name' || (callee.fallback ?? callee.name) !== 'compact') return;
      for (const { value } of args) if (value.kind === 'StringLiteral') check(value, value.value, context);
    },
  },
});

function check(node: Expression, name: string, context: RuleContext): void {
  const presence = context.presenceOf(node);
  if (presence === 'present' || presence === 'unknowable' || !isFirstReport(name, context)) return;
  if (name === 'this') {
    context.report(node, '$this does not exist here, as this is not an instance method.', {
      help: 'pass the object as a parameter, or drop `static`.',
    });
  } else if (presence === 'external') {
    context.report(node, `Variable $${name} is not set in this file.`, {
      level: 'strict',
      help: 'if the including file sets it, say so with /** @var Type $name */.',
    });
  } else if (presence === 'maybe') {
    context.report(node, `Variable $${name} is not set on every path that leads here.`, {
      level: 'standard',
      help: 'give it a value before the branch or loop that sets it.',
    });
  } else {
    context.report(node, `Variable $${name} is not set.`, { help: cureFor(name, context) });
  }
}

function cureFor(name: string, context: RuleContext): string {
  const names = new Set<string>();
  const collect = (node: Node): void => {
    if (node.kind === 'Parameter') names.add(node.name.name);
    if (node.kind === 'Variable' && node.name !== name) names.add(node.name);
    forEachChild(node, collect);
  };
  if (context.scope.function) collect(context.scope.function);
  const closest = closestName(name, names);
  if (closest) return `did you mean $${closest}?`;
  return context.scope.function?.kind === 'Closure'
    ? 'set it first, or capture it with `use`.'
    : 'set it before it is read.';
}
