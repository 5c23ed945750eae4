import { defineRule } from '../../../src/plugin/index.js';
import { type HashFault, onHashContracts } from '../contract/hashing.js';
import { mutatorOf } from '../contract/writers.js';

export const hashMutableState = defineRule({
  id: 'hash.mutableState',
  level: 'standard',
  severity: 'warning',
  summary: 'A hash depends on state that can change.',
  explanation:
    'A set or map files an object under its hash, and no longer finds it once the hash changes. A method that writes to a clone is fine. A property that is merely public and writable is reported at `strict`.',
  examples: {
    wrong:
      'final class Book { public function __construct(private int $id) {} public function setId(int $id): void { $this->id = $id; } public function equals(self $other): bool { return $this->id === $other->id; } public function hash(): int { return $this->id; } }',
    right:
      'final class Book { public function __construct(private readonly int $id) {} public function withId(int $id): self { return new self($id); } public function equals(self $other): bool { return $this->id === $other->id; } public function hash(): int { return $this->id; } }',
  },
  visit: onHashContracts(({ owner, method, state }, context) =>
    [...state].flatMap(([field, at]): HashFault | HashFault[] => {
      const mutator = mutatorOf(field, owner, context);
      const property = owner.findProperty(field);
      if (!mutator && (property?.setVisibility !== 'public' || property.readonly)) return [];
      return {
        cause: field,
        at,
        message: `${method.name}() depends on $${field}, which ${mutator ? `${mutator.name}() changes` : 'any code can change'}: a set or map then loses the object.`,
        help: `make $${field} readonly, and return a changed copy.`,
        level: mutator ? 'standard' : 'strict',
      };
    }),
  ),
});
