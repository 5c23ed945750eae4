import { defineRule } from '../../../src/plugin/index.js';
import { classesIn } from '../classes.js';
import { equalityOf } from '../contract/equality.js';
import { equalsMethodOf, isDsKey } from '../names.js';
import { isDsCollection, onKeyUses } from './key-uses.js';

export const keyNotHashable = defineRule({
  id: 'key.notHashable',
  level: 'standard',
  severity: 'warning',
  summary: 'A `Ds\\Set` or `Ds\\Map` is keyed by a class whose equality method it will not call.',
  explanation:
    'ext-ds compares objects by identity unless their class implements `Ds\\Hashable` (`Ds\\Key` from version 2). Equal values then count as different keys.',
  examples: {
    wrong:
      'final class Id { public int $value = 0; public function equals(self $other): bool { return $this->value === $other->value; } } /** @param Ds\\Set<Id> $seen */ function note(Ds\\Set $seen, Id $id): void { $seen->add($id); }',
    right:
      'final class Id { public int $value = 0; public function equals(self $other): bool { return $this->value === $other->value; } } /** @param Ds\\Set<int> $seen */ function note(Ds\\Set $seen, Id $id): void { $seen->add($id->value); }',
  },
  supersedes: ['equality.freshObject'],
  visit: onKeyUses((use, context) => {
    const classes = isDsCollection(use) ? classesIn(use.type, context) : [];
    if (classes.some(isDsKey)) return;
    for (const owner of classes) {
      if (owner.classKind !== 'class' || owner.isAbstract || owner.hasUnknownAncestor) continue;
      const equals = equalsMethodOf(owner, context);
      if (!equals || equalityOf(equals, owner, context)?.peerRoutes.length === 0) continue;
      return context.report(
        use.key,
        `${use.collection} compares ${owner.name} by identity and never calls its ${equals.name}(), so equal values count as different keys.`,
        {
          help: `make ${owner.name} implement Ds\\Hashable, or Ds\\Key from ext-ds 2 on.`,
        },
      );
    }
  }),
});
