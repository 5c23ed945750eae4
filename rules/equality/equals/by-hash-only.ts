import { defineRule } from '../../../src/plugin/index.js';
import { onEqualsMethods } from '../contract/equality.js';
import { computedBy } from '../contract/summary.js';
import { fieldsOf, isApplication, isOwnField, partsOf, type Term, wholeObjectUses } from '../contract/term.js';
import { methodNames } from '../names.js';

const SHORT_CHECKSUM = /^'(crc32|adler32|fnv1a?32|joaat|xxh32|murmur3a)/i;
/** The multipliers of the usual `31 * $hash + $field` recipes, all too small to keep the fields apart. */
const SMALL_PRIME = /^(17|23|31|33|37)$/;

export const equalsByHashOnly = defineRule({
  id: 'equals.byHashOnly',
  level: 'standard',
  severity: 'warning',
  summary: 'An equality method trusts a hash that can collide.',
  explanation:
    'Different values can share a checksum, and then count as equal. A hash that keeps all the information, such as the fields joined into a string, is fine, and so is a long digest.',
  examples: {
    wrong:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function hash(): int { return $this->w ^ $this->h; } public function equals(self $other): bool { return $this->hash() === $other->hash(); } }',
    right:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function equals(self $other): bool { return $this->w === $other->w && $this->h === $other->h; } }',
  },
  visit: onEqualsMethods((equality, context) => {
    const { hashMethods } = methodNames(context);
    for (const route of equality.peerRoutes) {
      const byHash = route.find(
        ({ match, holds }) =>
          holds && match && hashMethods.has(match.left.via ?? '') && match.left.via === match.right.via,
      );
      if (!byHash?.match) continue;
      const rest = route.filter((condition) => condition !== byHash).map(({ term }) => term);
      if (fieldsOf(...rest).size > 0 || wholeObjectUses(...rest).length > 0) continue;
      if (!partsOf(...computedBy({ ...equality, result: byHash.match.left })).some(losesInformation)) continue;
      context.report(
        byHash.term.at,
        `${equality.method.name}() compares only hashes, so different objects whose hashes collide count as equal.`,
        {
          help: 'compare the fields themselves.',
        },
      );
    }
  }),
});

function losesInformation(term: Term): boolean {
  const { operands } = term;
  const hasConstant = (pattern: RegExp): boolean =>
    operands.some(({ kind, name }) => kind === 'constant' && pattern.test(name));
  return (
    isApplication(term, /^(crc32|%|strlen|ord|count)$/) ||
    (isApplication(term, 'hash') && hasConstant(SHORT_CHECKSUM)) ||
    (isApplication(term, '*') && hasConstant(SMALL_PRIME)) ||
    (isApplication(term, /^[+*^]$/) && operands.every(isOwnField))
  );
}
