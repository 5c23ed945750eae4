import {
  accepts,
  defineRule,
  describeType,
  forEachChild,
  type FunctionLike,
  isFunctionLike,
  NEVER,
  type Node,
  type RuleContext,
  type Type,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { onFunctions } from '../shared/functions.js';

const declaredTypes = new WeakMap<Node, Map<string, Type>>();

export const staticVariableType = defineRule({
  id: 'variable.staticType',
  level: 'standard',
  severity: 'error',
  summary: 'A `static` variable is given a value that does not fit its `@var` type.',
  explanation: 'The value lives on, and the next call relies on the declared type.',
  examples: {
    wrong:
      'function ticket(): int { /** @var int */ static $last = 0; $next = $last + 1; $last = "#$next"; return $next; }',
    right: 'function ticket(): int { /** @var int */ static $last = 0; return ++$last; }',
  },
  visit: {
    Static({ docs, variables }, { codebase, scope }): void {
      if (docs.length === 0 || !scope.function) return;
      const types = declaredTypes.get(scope.function) ?? new Map<string, Type>();
      for (const { variable, type } of docs.flatMap((doc) => codebase.inlineVars(doc, scope))) {
        const declared = variables.find((each) => variable === null || each.variable.name === variable);
        if (declared) types.set(declared.variable.name, type);
      }
      declaredTypes.set(scope.function, types);
    },
    ...onFunctions(checkAssignments),
  },
});

function checkAssignments(body: FunctionLike, context: RuleContext): void {
  const types = declaredTypes.get(body);
  if (types === undefined) return;
  const visit = (node: Node): void => {
    if (isFunctionLike(node)) return;
    forEachChild(node, visit);
    if (node.kind !== 'Assign' || node.target.kind !== 'Variable') return;
    const expected = types.get(node.target.name);
    const given = context.typeOf(node.value);
    if (expected && given !== NEVER && accepts(expected, given) === 'no')
      context.report(
        briefRange(node.value),
        `Static variable $${node.target.name} must be ${describeType(expected)}, but the value is ${describeType(given)}.`,
        { help: 'assign a value of that type, or widen the @var.' },
      );
  };
  forEachChild(body, visit);
}
