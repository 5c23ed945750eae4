import { defineRule } from '../../../src/plugin/index.js';
import { isIdentityRoute } from '../contract/conditions.js';
import { type Equality, fieldPairOf } from '../contract/equality.js';
import { onHashContracts } from '../contract/hashing.js';
import { computedBy } from '../contract/summary.js';
import { isApplication, isOwnField, partsOf, type Term } from '../contract/term.js';
import { UNSTABLE_FUNCTION } from '../contract/writers.js';

export const hashUnstable = defineRule({
  id: 'hash.unstable',
  level: 'standard',
  severity: 'error',
  summary: 'A hash depends on identity, chance or the clock, so equal objects get different hashes.',
  explanation:
    '`spl_object_id()` suits only what is compared by identity. A random number or a time suits nothing that is compared by value.',
  examples: {
    wrong:
      'final class Book { public function __construct(public readonly int $id) {} public function equals(self $other): bool { return $this->id === $other->id; } public function hash(): int { return spl_object_id($this); } }',
    right:
      'final class Book { public function __construct(public readonly int $id) {} public function equals(self $other): bool { return $this->id === $other->id; } public function hash(): int { return $this->id; } }',
  },
  visit: onHashContracts(({ method, terms, equality }) => {
    if (!equality) return [];
    const parts = partsOf(...terms);
    const inEquals = partsOf(...computedBy(equality));
    const isMemoised = (call: Term): boolean => terms.slice(1).some((stored) => partsOf(stored).includes(call));
    // An entity may fall back on identity, in both methods, until it has been given an id.
    const fallsBack = parts.some(({ kind }) => kind === 'choice') && equality.routes.some(isIdentityRoute);
    const equals = `${equality.method.name}()`;
    return parts.flatMap((call) => {
      if (call.kind !== 'apply' || inEquals.some((part) => isApplication(part, call.name))) return [];
      const isByChance = UNSTABLE_FUNCTION.test(call.name) && (equality.peerRoutes.length > 0 || !isMemoised(call));
      const isByIdentity =
        /^spl_object_(id|hash)$/.test(call.name) && !fallsBack && isComparedByValue(call.operands[0], equality);
      if (!isByChance && !isByIdentity) return [];
      return {
        cause: call.name,
        at: call.at,
        message: `${method.name}() depends on ${call.name}(), which differs between objects that ${equals} finds equal.`,
        help: `hash the values that ${equals} compares.`,
      };
    });
  }),
});

function isComparedByValue(object: Term | undefined, { peerRoutes }: Equality): boolean {
  if (object?.kind === 'object') return peerRoutes.length > 0;
  if (!object || !isOwnField(object)) return false;
  return peerRoutes.flat().some(({ match, holds }) => {
    const pair = holds && match ? fieldPairOf(match) : undefined;
    return pair?.mine === object.name && pair.through.some((step) => step.startsWith('->'));
  });
}
