import { accepts, defineRule, describeType, VOID } from '../../../src/plugin/index.js';
import { readingOf, tagRange } from '../docs.js';

export const phpdocMethodMismatch = defineRule({
  id: 'phpdoc.methodMismatch',
  level: 'standard',
  severity: 'error',
  summary: '`@method` gives a real method a result that its native return type rules out.',
  explanation: 'PHP calls the real method and never `__call`, so the tag promises what cannot happen.',
  examples: {
    wrong:
      'class Query { public function count(): int { return 0; } }\n/** @method string count() */\nfinal class Users extends Query {}',
    right:
      'class Query { public function count(): int { return 0; } }\n/** @method int<0, max> count() */\nfinal class Users extends Query {}',
  },
  visit: {
    ClassLike(node, context): void {
      const doc = readingOf(node, context);
      const info = context.scope.class;
      if (!doc || !info) return;
      for (const { tag, type } of doc.tags) {
        if (tag.kind !== 'method' || type === null || type === VOID || type.isOpen) continue;
        const real = [info, info.parent]
          .map((owner) => owner?.findMethod(tag.name))
          .find((method) => method?.isMagic === false);
        // Outsiders reach `__call` in place of a method that they cannot see.
        const native = real?.visibility === 'public' && !real.hasTentativeReturn ? real.returns.nativeType : null;
        if (real && native && !native.isOpen && accepts(native, type) === 'no')
          context.report(
            tagRange(doc, tag),
            `@${tag.written} says that ${real.fullName} returns ${describeType(type)}, but its native type is ${describeType(native)}.`,
            {
              help: 'correct the tag, or remove it.',
            },
          );
      }
    },
  },
});
