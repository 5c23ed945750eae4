import { type ClassConstant, type ClassLike, defineRule, forEachChild, type Node } from '../../../src/plugin/index.js';

export const circularConstant = defineRule({
  id: 'constant.circular',
  level: 'basic',
  severity: 'error',
  summary: 'A class constant is defined in terms of itself, directly or through other constants of its class.',
  explanation:
    'PHP throws an Error when the constant is first used. To build on an inherited constant, write `parent::`.',
  examples: {
    wrong: 'class Pet { public const LEGS = 4; }\nclass Bird extends Pet { public const LEGS = self::LEGS - 2; }',
    right: 'class Pet { public const LEGS = 4; }\nclass Bird extends Pet { public const LEGS = parent::LEGS - 2; }',
  },
  visit: {
    ClassLike(node, context): void {
      const constants = node.members.filter((member) => member.kind === 'ClassConstant');
      if (constants.length === 0) return;
      const needs = new Map(constants.map((constant) => [constant.name.name, neededBy(constant, node)]));
      for (const { name } of constants) {
        if (!needsItself(name.name, needs)) continue;
        context.report(name, `${node.fullName}::${name.name} is defined in terms of itself.`);
        needs.delete(name.name);
      }
    },
  },
});

/** The names of the constants of its own class that are certain to be read for its value. */
function neededBy({ value }: ClassConstant, owner: ClassLike): string[] {
  const names: string[] = [];
  const visit = (node: Node): void => {
    if (node.kind === 'Ternary') visit(node.condition);
    else if (node.kind === 'Coalesce' || node.kind === 'Logical') visit(node.left);
    else if (node.kind === 'ClassConstantAccess' && node.class.kind === 'Name' && node.name.kind === 'Identifier') {
      if (node.class.name === 'self' || node.class.name === owner.fullName) names.push(node.name.name);
    } else if (node.kind !== 'Closure') forEachChild(node, visit);
  };
  visit(value);
  return names;
}

function needsItself(name: string, needs: ReadonlyMap<string, readonly string[]>): boolean {
  const reached = new Set(needs.get(name));
  for (const each of reached) for (const next of needs.get(each) ?? []) reached.add(next);
  return reached.has(name);
}
