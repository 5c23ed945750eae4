import { defineRule } from '../../src/plugin/index.js';
import { loudLookup, onProperties } from './members.js';

export const propertyStaticAccess = defineRule({
  id: 'property.staticAccess',
  level: 'basic',
  severity: 'error',
  summary: 'An instance property is used with `::`, or a static property with `->`.',
  explanation:
    'The two kinds are kept apart. With `::` PHP throws an Error, and with `->` it uses another, undeclared property.',
  examples: {
    wrong: 'class Cat { public int $lives = 9; }\nfunction left(): int { return Cat::$lives; }',
    right: 'class Cat { public int $lives = 9; }\nfunction left(Cat $cat): int { return $cat->lives; }',
  },
  visit: onProperties((node, context) => {
    const member = loudLookup(node, context)?.found[0]?.member;
    if (member === undefined || member.isMagic || member.isStatic === (node.kind === 'StaticPropertyAccess')) return;
    if (!member.isStatic)
      context.report(node.name, `${member.fullName} is not static, but is used with \`::\`.`, {
        help: 'use it on an object, with `->`.',
      });
    else if (!member.owner.hasMethod('__get'))
      context.report(node.name, `${member.fullName} is static, but is used with \`->\`.`, {
        help: 'use it on the class, with `::`.',
      });
  }),
});
