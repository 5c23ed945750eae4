import {
  defineRule,
  forEachChild,
  isMixed,
  type Node,
  OBJECT,
  type RuleContext,
  type Variable,
  withoutNull,
} from '../../../src/plugin/index.js';
import { declaredEquals } from '../contract/equality.js';
import { globalNameOf, isDsKey } from '../names.js';

export const equalsUnguarded = defineRule({
  id: 'equals.unguarded',
  level: 'standard',
  severity: 'warning',
  summary: 'An equality method accepts anything, and uses it without testing its class.',
  explanation:
    'Another kind of value makes it warn or throw, or passes for equal if it has properties of the same names. ext-ds calls `equals()` only with an object of the very same class, so its keys are reported at `strict` alone.',
  examples: {
    wrong:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function equals(mixed $other): bool { return $this->w === $other->w && $this->h === $other->h; } }',
    right:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function equals(self $other): bool { return $this->w === $other->w && $this->h === $other->h; } }',
  },
  supersedes: ['mixed.access', 'property.notFound', 'method.notFound'],
  visit: {
    Method(node, context): void {
      const method = declaredEquals(node, context);
      const parameter = method?.parameters[0];
      if (
        !method ||
        !parameter ||
        !(isMixed(parameter.type) || withoutNull(parameter.type) === OBJECT) ||
        parameter.type.kind === 'unknown'
      )
        return;
      const first = mentionsOf(parameter.name, node).find((mention) => !provesNothing(mention, context));
      const use = first && context.parentOf(first);
      if ((use?.kind !== 'PropertyAccess' && use?.kind !== 'MethodCall') || use.object !== first) return;
      const type = context.typeOf(first);
      if (
        context.accessOf(use) === 'quiet' ||
        !(isMixed(type) || withoutNull(type) === OBJECT) ||
        isInTry(use, context)
      )
        return;
      context.report(
        use,
        `${method.name}() uses $${parameter.name} without testing its class, so it can fail when given anything else.`,
        {
          level: isDsKey(method.owner) ? 'strict' : 'standard',
          help: `start with $${parameter.name} instanceof self, or declare the parameter as self.`,
        },
      );
    },
  },
});

function mentionsOf(name: string, node: Node, found: Variable[] = []): Variable[] {
  if (node.kind === 'Variable' && node.name === name) found.push(node);
  forEachChild(node, (child) => void mentionsOf(name, child, found));
  return found;
}

/** An identity shortcut, a test for null and `is_object()` leave the class open. Any other use may be a guard. */
function provesNothing(mention: Variable, context: RuleContext): boolean {
  const parent = context.parentOf(mention);
  const call = parent?.kind === 'Argument' ? context.parentOf(parent) : undefined;
  return (
    parent?.kind === 'Comparison' ||
    parent?.kind === 'Not' ||
    (call?.kind === 'FunctionCall' && /^is_(object|null)$/.test(globalNameOf(call) ?? ''))
  );
}

function isInTry(node: Node, context: RuleContext): boolean {
  const parent = context.parentOf(node);
  return parent !== undefined && parent.kind !== 'Method' && (parent.kind === 'Try' || isInTry(parent, context));
}
