import {
  accepts,
  type CallTarget,
  defineRule,
  describeType,
  NEVER,
  type Node,
  objectType,
  relate,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { classesIn } from '../classes.js';
import { classesRequiredBy, isIdentityRoute } from '../contract/conditions.js';
import { equalityOf } from '../contract/equality.js';
import { isApplication, isSide } from '../contract/term.js';
import { methodNames } from '../names.js';

export const equalsIncompatible = defineRule({
  id: 'equals.incompatible',
  level: 'standard',
  severity: 'warning',
  summary: 'An equality method is given a value that it can never find equal.',
  explanation: 'The parameter accepts the value, but every path that returns true needs an instance of another class.',
  examples: {
    wrong:
      'final class Id { public int $value = 0; public function equals(mixed $other): bool { return $other instanceof self && $this->value === $other->value; } } function same(Id $a, Id $b): bool { return $a->equals($b->value); }',
    right:
      'final class Id { public int $value = 0; public function equals(mixed $other): bool { return $other instanceof self && $this->value === $other->value; } } function same(Id $a, Id $b): bool { return $a->equals($b); }',
  },
  visit: {
    call({ node, targets }, context): void {
      if (node.kind !== 'MethodCall' || node.args.length !== 1 || node.name.kind !== 'Identifier') return;
      if (!methodNames(context).equalsMethods.has(node.name.name.toLowerCase())) return;
      const [target] = targets;
      const argument = target?.arguments[0];
      if (
        !target?.receiver ||
        !argument ||
        !targets.every((each) => alwaysRejects(each, context)) ||
        isAsserted(node, context)
      )
        return;
      context.report(
        argument.node,
        `${node.name.name}() is always false here: ${describeType(target.receiver)} never equals ${describeType(argument.type)}.`,
        {
          help: 'compare two values of the same kind.',
        },
      );
    },
  },
});

function alwaysRejects({ symbol, receiver, arguments: [argument] }: CallTarget, context: RuleContext): boolean {
  if (!symbol || !('owner' in symbol) || !receiver || !argument || argument.type === NEVER) return false;
  const excludes = (name: string): boolean =>
    context.codebase.findClass(name) !== undefined && relate(argument.type, objectType(name)) === 'no';
  const [owner] = classesIn(receiver, context);
  if (!owner || !excludes(owner.name) || accepts(argument.expected, argument.type) === 'no') return false;
  const routes = equalityOf(symbol, owner, context)?.routes ?? [];
  return (
    routes.length > 0 &&
    routes.every(
      (route) =>
        isIdentityRoute(route) ||
        classesRequiredBy(route).some(excludes) ||
        route.some(
          ({ match, holds }) =>
            holds &&
            match &&
            [match.left, match.right].every((side) => isApplication(side, /^(get_class|::class)$/)) &&
            [match.left, match.right].some((side) => isSide(side.operands[0], 'this')),
        ),
    )
  );
}

/** A test may check just this. */
function isAsserted(node: Node, context: RuleContext): boolean {
  const parent = context.parentOf(node);
  if (parent?.kind === 'Not' || parent?.kind === 'Argument') return isAsserted(parent, context);
  const name =
    parent?.kind === 'FunctionCall'
      ? parent.callee
      : parent?.kind === 'MethodCall' || parent?.kind === 'StaticCall'
        ? parent.name
        : undefined;
  return (name?.kind === 'Name' || name?.kind === 'Identifier') && /(^|\\)(assert|expect)\w*$/i.test(name.name);
}
