import { defineRule } from '../../../src/plugin/index.js';
import { fieldPairOf, onEqualsMethods } from '../contract/equality.js';

export const equalsWrongField = defineRule({
  id: 'equals.wrongField',
  level: 'basic',
  severity: 'error',
  summary: 'An equality method compares one field with a different field of the other object.',
  explanation:
    'An object is then not even equal to a copy of itself. Comparing two fields crosswise in both directions, as an unordered pair does, is fine.',
  examples: {
    wrong:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function equals(self $other): bool { return $this->w === $other->w && $this->h === $other->w; } }',
    right:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function equals(self $other): bool { return $this->w === $other->w && $this->h === $other->h; } }',
  },
  supersedes: ['equals.notTransitive', 'hash.ignoredState'],
  visit: onEqualsMethods(({ peerRoutes, method, owner }, context) => {
    const pairs = peerRoutes.flat().flatMap(({ match, holds, term }) => {
      const pair = holds && match && fieldPairOf(match);
      return pair ? { ...pair, at: term.at } : [];
    });
    for (const { mine, theirs, at } of pairs) {
      if (mine === theirs || !owner.findProperty(mine) || !owner.findProperty(theirs)) continue;
      if (pairs.some((pair) => pair.mine === theirs && pair.theirs === mine)) continue;
      const intended = pairs.some((pair) => pair.mine === mine && pair.theirs === mine) ? theirs : mine;
      context.report(at, `${method.name}() compares $${mine} of this object with $${theirs} of the other.`, {
        help: `compare $${intended} on both sides.`,
      });
    }
  }),
});
