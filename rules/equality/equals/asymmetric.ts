import { defineRule } from '../../../src/plugin/index.js';
import { classesRequiredBy, isIdentityRoute, type Route } from '../contract/conditions.js';
import { equalityOf, onEqualsMethods } from '../contract/equality.js';
import { isApplication, isSide, partsOf, wholeObjectUses } from '../contract/term.js';

const EXACT_CLASS = /^(get_class|::class|get_debug_type)$/;

export const equalsAsymmetric = defineRule({
  id: 'equals.asymmetric',
  level: 'standard',
  severity: 'warning',
  summary: 'A parent can equal its child while the child does not equal the parent.',
  explanation:
    'The parent accepts any subclass, and the override accepts only its own. The answer then depends on which object is asked.',
  examples: {
    wrong:
      'class Pet { public int $id = 0; public function equals(object $other): bool { return $other instanceof self && $this->id === $other->id; } } final class Cat extends Pet { public int $lives = 9; public function equals(object $other): bool { return $other instanceof self && parent::equals($other) && $this->lives === $other->lives; } }',
    right:
      'class Pet { public int $id = 0; public function equals(object $other): bool { return $other instanceof self && $other::class === static::class && $this->id === $other->id; } } final class Cat extends Pet { public int $lives = 9; public function equals(object $other): bool { return $other instanceof self && parent::equals($other) && $this->lives === $other->lives; } }',
  },
  visit: onEqualsMethods(({ method, owner, routes }, context, node) => {
    let parent = owner.parent;
    while (parent?.isAbstract) parent = parent.parent;
    const overridden = parent?.findMethod(method.name);
    const ofParent = parent && overridden && equalityOf(overridden, parent, context);
    if (!ofParent) return;
    const { owner: base, followed, peerRoutes } = ofParent;
    // The parent may ask the other object something that the child answers differently, as with `canEqual()`.
    if ([...followed].some((name) => owner.findMethod(name)?.owner !== base.findMethod(name)?.owner)) return;
    const rejectsParent = (route: Route): boolean =>
      needsSameClass(route) || classesRequiredBy(route).some((name) => !base.isSubclassOf(name));
    const byValue = routes.filter((route) => !isIdentityRoute(route));
    if (!peerRoutes.some(ignoresSubclass) || byValue.length === 0 || !byValue.every(rejectsParent)) return;
    context.report(
      node.name,
      `${base.name}::${method.name}() can accept a ${owner.name}, but this override never accepts a ${base.name}.`,
      {
        help: `make ${base.name}::${method.name}() require the very same class, with get_class().`,
      },
    );
  }),
});

function needsSameClass(route: Route): boolean {
  return route.some(
    ({ match, holds }) =>
      holds &&
      match &&
      [match.left, match.right].every(
        (side) => isApplication(side, EXACT_CLASS) && side.operands[0]?.kind === 'object',
      ),
  );
}

function ignoresSubclass(route: Route): boolean {
  const terms = route.map(({ term }) => term);
  return (
    wholeObjectUses(...terms).length === 0 &&
    !partsOf(...terms).some((part) => isApplication(part, EXACT_CLASS) && part.operands[0]?.kind === 'object') &&
    !route.some(({ term, holds }) => isApplication(term, 'instanceof') && (!holds || isSide(term.operands[0], 'this')))
  );
}
