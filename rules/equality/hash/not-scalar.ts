import {
  defineRule,
  describeType,
  filterMembers,
  NEVER,
  relate,
  SCALAR,
  upperBound,
} from '../../../src/plugin/index.js';
import { briefRange } from '../../shared/brief-range.js';
import { isDsKey } from '../names.js';

export const hashNotScalar = defineRule({
  id: 'hash.notScalar',
  level: 'basic',
  severity: 'error',
  summary: 'The hash of a `Ds\\Hashable` or `Ds\\Key` is an array or an object.',
  explanation: '`Ds\\Set` and `Ds\\Map` throw an `UnexpectedValueException` unless `hash()` returns a scalar or null.',
  examples: {
    wrong:
      'final class Book implements Ds\\Hashable { public function __construct(public readonly int $id) {} public function equals(mixed $other): bool { return $other instanceof self && $this->id === $other->id; } public function hash(): mixed { return [$this->id]; } }',
    right:
      'final class Book implements Ds\\Hashable { public function __construct(public readonly int $id) {} public function equals(mixed $other): bool { return $other instanceof self && $this->id === $other->id; } public function hash(): int { return $this->id; } }',
  },
  visit: {
    Method(node, context): void {
      const owner = context.scope.class;
      if (node.name.name.toLowerCase() !== 'hash' || !owner || !isDsKey(owner)) return;
      // A declared scalar type converts the value, or is another rule's to enforce.
      const declared = context.scope.signature?.returns.nativeType;
      if (declared && relate(declared, SCALAR) === 'yes') return;
      for (const { value } of context.bodyOf(node)?.returns ?? []) {
        const type = value ? upperBound(context.typeOf(value)) : NEVER;
        const rejected = filterMembers(
          type,
          (member) => member.kind !== 'null' && member.kind !== 'void' && relate(member, SCALAR) === 'no',
        );
        if (!value || rejected === NEVER) continue;
        context.report(
          briefRange(value),
          `hash() returns ${describeType(rejected)}, but Ds\\Set and Ds\\Map throw unless a hash is a scalar.`,
          {
            level: rejected === type ? 'basic' : 'standard',
            help: 'join the parts into a string, or return one of them.',
          },
        );
      }
    },
  },
});
