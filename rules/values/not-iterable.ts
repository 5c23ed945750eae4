import { defineRule, type Expression, isThis, type RuleContext } from '../../src/plugin/index.js';
import { faultyPart, isObject, lacksAncestor } from '../shared/faulty-part.js';

export const notIterable = defineRule({
  id: 'foreach.notIterable',
  level: 'basic',
  severity: 'error',
  summary: 'Something that is not an array or a Traversable is looped over, spread into an array or yielded from.',
  explanation:
    '`foreach` warns and skips the loop; `...` and `yield from` throw. Looping over the properties of an object that is not Traversable works, but is rarely meant, and is a warning.',
  examples: {
    wrong: 'function show(int $count): void { foreach ($count as $n) { echo $n; } }',
    right: 'function show(int $count): void { foreach (range(1, $count) as $n) { echo $n; } }',
  },
  visit: {
    Foreach({ subject }, context): void {
      if (check(subject, 'looped over', false, context) || isThis(subject)) return;
      const fault = faultyPart(
        context.typeOf(subject),
        (member) =>
          member.kind === 'object' &&
          lacksAncestor(member, 'Traversable', context) &&
          !hasPublicState(member.name, context),
      );
      if (fault)
        context.report(subject, `This ${fault.phrase}, which is not Traversable and has no property to loop over.`, {
          level: 'standard',
          severity: 'warning',
          help: 'loop over the collection that it holds.',
        });
    },
    ArrayItem({ spread, value }, context): void {
      if (spread) check(value, 'spread', true, context);
    },
    YieldFrom({ operand }, context): void {
      check(operand, 'yielded from', true, context);
    },
  },
});

function check(node: Expression, use: string, needsTraversable: boolean, context: RuleContext): boolean {
  const fault = faultyPart(context.typeOf(node), (member) => {
    if (isObject(member)) return needsTraversable && lacksAncestor(member, 'Traversable', context);
    return member.kind !== 'array' && member.kind !== 'iterable' && member.kind !== 'callable';
  });
  if (fault)
    context.report(node, `This ${fault.phrase}, which cannot be ${use}.`, {
      level: fault.level,
      help: 'make sure that it is an array or a Traversable first.',
    });
  return fault !== undefined;
}

function hasPublicState(name: string, { codebase, scope }: RuleContext): boolean {
  const info = codebase.findClass(name);
  return (
    !info ||
    info.allowsDynamicProperties ||
    info.classKind === 'interface' ||
    info.name === scope.class?.name ||
    info.properties().some(({ visibility, isStatic }) => visibility === 'public' && !isStatic)
  );
}
