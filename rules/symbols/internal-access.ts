import {
  type ClassReference,
  defineRule,
  type Node,
  type RuleContext,
  type SymbolInfo,
} from '../../src/plugin/index.js';
import { classUser, isRelativeName } from './class-names.js';
import { onProperties } from './members.js';

export const internalAccess = defineRule({
  id: 'internal.access',
  level: 'standard',
  severity: 'warning',
  summary:
    'A symbol marked `@internal` is used from another Composer package, or one marked `@psalm-internal` from another namespace.',
  explanation: 'Its author may change or remove it in any release.',
  examples: {
    wrong: '/** @psalm-internal Engine */\nfunction drain(): void {}\nfunction stop(): void { drain(); }',
    right: 'function drain(): void {}\nfunction stop(): void { drain(); }',
  },
  visit: {
    Name(node, context): void {
      if (classUser(node, context) && !isRelativeName(node))
        check(node, context.codebase.findClass(node.name), context);
    },
    call({ node, targets }, context): void {
      const symbol = targets[0]?.symbol;
      if (!symbol?.internalTo) return;
      if (node.kind === 'FunctionCall') check(node.callee, symbol, context);
      else if (node.kind === 'MethodCall') check(node.name, symbol, context);
      else if (node.class.kind !== 'ClassLike')
        checkMember(node.class, node.kind === 'New' ? node.class : node.name, symbol, context);
    },
    ClassConstantAccess: (node, context) =>
      checkMember(node.class, node.name, context.constantLookup(node)?.found[0]?.member, context),
    ...onProperties((node, context) => {
      const member = context.propertyLookup(node)?.found[0]?.member;
      if (node.kind === 'PropertyAccess') check(node.name, member, context);
      else checkMember(node.class, node.name, member, context);
    }),
  },
});

/** Where the class is named and is itself off limits, that is the one finding. */
function checkMember(
  reference: ClassReference,
  name: Node,
  member: SymbolInfo | undefined,
  context: RuleContext,
): void {
  if (!member?.internalTo) return;
  const named = reference.kind === 'Name' ? context.codebase.findClass(reference.name) : undefined;
  if (named === undefined || violatedBoundary(reference, named, context) === undefined) check(name, member, context);
}

function check(node: Node, symbol: SymbolInfo | undefined, context: RuleContext): void {
  const boundary = symbol && violatedBoundary(node, symbol, context);
  if (symbol && boundary)
    context.report(node, `${symbol.fullName} is internal to ${boundary}.`, { help: 'use the public API instead.' });
}

function violatedBoundary(node: Node, { internalTo, origin }: SymbolInfo, context: RuleContext): string | undefined {
  if (internalTo === null) return undefined;
  if (internalTo.length === 0)
    return origin.package === null || context.path.includes(`/${origin.package}/`)
      ? undefined
      : `the package ${origin.package}`;
  const here = `${placeOf(node, context)}\\`.toLowerCase();
  const isInside = (name: string): boolean => {
    const prefix = name.replace(/^\\/, '').toLowerCase();
    return here.startsWith(`${prefix}\\`) || here.startsWith(`${prefix}::`);
  };
  return internalTo.some(isInside) ? undefined : internalTo.join(' and ');
}

/** The full name of the innermost named declaration or namespace around the node. */
function placeOf(node: Node, context: RuleContext): string {
  let method = '';
  for (let current: Node | undefined = node; current; current = context.parentOf(current)) {
    if (current.kind === 'Method') method = `::${current.name.name}`;
    if (current.kind === 'ClassLike' && current.name) return current.fullName + method;
    if (current.kind === 'FunctionDeclaration') return current.fullName;
    if (current.kind === 'Namespace') return current.name;
  }
  return '';
}
