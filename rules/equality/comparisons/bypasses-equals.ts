import { defineRule } from '../../../src/plugin/index.js';
import { builtInAncestor } from '../../shared/built-in-ancestor.js';
import { areRelated, classesIn, mayHoldInstance } from '../classes.js';
import { equalityOf } from '../contract/equality.js';
import { isApplication, wholeObjectUses } from '../contract/term.js';
import { equalsMethodOf } from '../names.js';
import { LOOSE_EQUALITY, onComparisons } from './sites.js';

export const equalityBypassesEquals = defineRule({
  id: 'equality.bypassesEquals',
  level: 'standard',
  severity: 'warning',
  summary: '`==` is used on a class that has an equality method.',
  explanation:
    'PHP never calls that method. `==` compares every property loosely, caches included, so `"1e3"` equals `"1000"` and null equals 0.',
  examples: {
    wrong:
      'final class Id { public string $code = ""; public function equals(self $other): bool { return $this->code === $other->code; } } function same(Id $a, Id $b): bool { return $a == $b; }',
    right:
      'final class Id { public string $code = ""; public function equals(self $other): bool { return $this->code === $other->code; } } function same(Id $a, Id $b): bool { return $a->equals($b); }',
  },
  supersedes: ['equality.juggling'],
  visit: onComparisons(LOOSE_EQUALITY, ({ by, at, leftType, rightType }, context) => {
    if (!mayHoldInstance(leftType) || !mayHoldInstance(rightType)) return;
    const rights = classesIn(rightType, context);
    for (const owner of classesIn(leftType, context)) {
      // A built-in parent, such as DateTime, may give `==` a meaning of its own.
      if (owner.classKind === 'enum' || builtInAncestor(owner) || !rights.some((right) => areRelated(owner, right)))
        continue;
      const equals = equalsMethodOf(owner, context);
      const { function: within, class: inside } = context.scope;
      if (
        !equals ||
        (within?.kind === 'Method' && within.name.name === equals.name && inside && areRelated(inside, owner))
      )
        continue;
      const equality = equalityOf(equals, owner, context);
      const isOperatorItself = equality && wholeObjectUses(equality.result).some((use) => isApplication(use, '=='));
      const isForOtherClass =
        !equality &&
        classesIn(equals.parameters[0]?.type ?? leftType, context).some((taken) => !areRelated(taken, owner));
      if (isOperatorItself || isForOtherClass) continue;
      return context.report(
        at,
        `${by} compares every property of ${owner.name} loosely, and does not call its ${equals.name}().`,
        {
          help: by.endsWith('=') ? `call ${equals.name}().` : `test each candidate with ${equals.name}().`,
        },
      );
    }
  }),
});
