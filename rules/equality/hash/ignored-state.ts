import { defineRule } from '../../../src/plugin/index.js';
import { onHashContracts } from '../contract/hashing.js';
import { computedBy } from '../contract/summary.js';
import { fieldsOf, listFields, wholeObjectUses } from '../contract/term.js';
import { mayDeriveFrom } from '../contract/writers.js';

export const hashIgnoredState = defineRule({
  id: 'hash.ignoredState',
  level: 'standard',
  severity: 'error',
  summary: 'A hash depends on state that the equality method ignores.',
  explanation:
    'Equal objects must have the same hash, or a set holds both and a map misses the key. Both methods are followed through getters, helpers, traits and parents. Hashing fewer fields than are compared is fine, and so is a field that is computed from the compared ones.',
  examples: {
    wrong:
      'final class Book { public function __construct(public readonly int $id, public readonly string $title) {} public function equals(self $other): bool { return $this->id === $other->id; } public function hash(): string { return $this->id . $this->title; } }',
    right:
      'final class Book { public function __construct(public readonly int $id, public readonly string $title) {} public function equals(self $other): bool { return $this->id === $other->id; } public function hash(): int { return $this->id; } }',
  },
  supersedes: ['hash.mutableState'],
  visit: onHashContracts(({ owner, method, state, equality }, context) => {
    if (!equality || equality.peerRoutes.length === 0) return [];
    const tests = computedBy(equality);
    if (wholeObjectUses(...tests).length > 0) return [];
    const compared = fieldsOf(...tests);
    const equals = `${equality.method.name}()`;
    return [...state]
      .filter(([field]) => !compared.has(field) && !mayDeriveFrom(field, compared, owner, context))
      .map(([field, at]) => ({
        cause: field,
        at,
        message: `${method.name}() depends on $${field}, which ${equals} ignores: a set can hold two equal objects.`,
        help:
          compared.size > 0
            ? `hash only what ${equals} compares (${listFields(compared)}).`
            : `compare $${field} in ${equals}.`,
      }));
  }),
});
