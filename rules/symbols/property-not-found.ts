import { defineRule } from '../../src/plugin/index.js';
import { loudLookup, memberName, onProperties, reportMissing } from './members.js';
import { closestMember } from './suggestions.js';

export const propertyNotFound = defineRule({
  id: 'property.notFound',
  level: 'basic',
  severity: 'error',
  summary: 'A property is read, or a static one used, on a class that does not declare it.',
  explanation:
    'PHP warns and goes on with null; for a static property it throws an Error. Classes with `__get` or dynamic properties are not reported.',
  examples: {
    wrong: 'class Cat { public int $lives = 9; }\nfunction left(Cat $cat): int { return $cat->livs; }',
    right: 'class Cat { public int $lives = 9; }\nfunction left(Cat $cat): int { return $cat->lives; }',
  },
  visit: onProperties((node, context) => {
    const lookup = loudLookup(node, context);
    if (!lookup?.missing.length || context.isOptional(node)) return;
    if (node.kind === 'PropertyAccess' && context.accessOf(node) !== 'read') return;
    const name = memberName(node.name, context);
    const closest = closestMember(context, lookup.missing, name, (info) => info.properties());
    reportMissing(context, node.name, lookup, `property $${name}`, closest && `did you mean $${closest}?`);
  }),
});
