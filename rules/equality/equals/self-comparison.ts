import { defineRule, isSubtype, FLOAT } from '../../../src/plugin/index.js';
import { matchesIn } from '../contract/conditions.js';
import { onEqualsMethods } from '../contract/equality.js';
import { fieldsOf, isOwnField, listFields, partsOf, sidesOf } from '../contract/term.js';
import { methodNames } from '../names.js';

export const equalsSelfComparison = defineRule({
  id: 'equals.selfComparison',
  level: 'basic',
  severity: 'error',
  summary: 'An equality method compares a field with itself.',
  explanation:
    'Both sides read the same object, so the test always passes and objects that differ in this field count as equal.',
  examples: {
    wrong:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function equals(self $other): bool { return $this->w === $other->w && $this->h === $this->h; } }',
    right:
      'final class Size { public function __construct(public readonly int $w, public readonly int $h) {} public function equals(self $other): bool { return $this->w === $other->w && $this->h === $other->h; } }',
  },
  supersedes: ['comparison.constant', 'condition.constant'],
  visit: onEqualsMethods(({ result, method, owner }, context) => {
    const matches = partsOf(result).flatMap((part) => matchesIn(part, methodNames(context).equalsMethods));
    for (const { left, right, term } of matches) {
      const fields = fieldsOf(left);
      if (left.key !== right.key || fields.size === 0 || sidesOf(left).size !== 1) continue;
      // The argument may stand for `$this` on one path only, as after `$other ??= $this`.
      const isSometimesSound = matches.some(
        (match) =>
          match.term.at === term.at &&
          match.term !== term &&
          match.left.key !== match.right.key &&
          [...fieldsOf(match.left)].join() === [...fields].join(),
      );
      const type = isOwnField(left) ? owner.findProperty(left.name)?.type : undefined;
      const isNanTest =
        type &&
        isSubtype(type, FLOAT) &&
        context.codeOf(term.at).includes('!=') &&
        matches.some((match) => match.left.key !== match.right.key && fieldsOf(match.left).has(left.name));
      if (isSometimesSound || isNanTest) continue;
      context.report(
        term.at,
        `${method.name}() compares ${listFields(fields)} of one object with itself, so a difference there goes unseen.`,
        {
          help: `read one side from $this and the other from $${method.parameters[0]?.name}.`,
        },
      );
    }
  }),
});
