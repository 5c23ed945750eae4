import type { Name, Node, RuleContext } from '../../src/plugin/index.js';

export function isRelativeName({ name }: Name): boolean {
  return name === 'self' || name === 'static' || name === 'parent';
}

/** The node that uses the name, if it names a class and not a function or constant. */
export function classUser(name: Name, context: RuleContext): Node | undefined {
  const parent = context.parentOf(name);
  return parent?.kind === 'FunctionCall' || parent?.kind === 'ConstantAccess' ? undefined : parent;
}
