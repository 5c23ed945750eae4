import { builtinAvailability, defineRule, type Name, type Node, type RuleContext } from '../../src/plugin/index.js';
import { mayBeElsewhere } from '../shared/unseen-symbols.js';
import { classUser, isRelativeName } from './class-names.js';
import { closestSymbol, shortName, versionCure } from './suggestions.js';

/** Words from PHPDoc and other languages, which PHP takes for class names. */
const PSEUDO_TYPES: ReadonlyMap<string, string> = new Map([
  ['noreturn', 'did you mean never?'],
  ['integer', 'did you mean int?'],
  ['boolean', 'did you mean bool?'],
  ['double', 'did you mean float?'],
  ['resource', 'PHP has no native type for resources: say `resource` in PHPDoc instead.'],
]);

/** Attributes that only editors read, and that projects therefore do not install. */
const EDITOR_ATTRIBUTES = 'JetBrains\\PhpStorm\\';

export const classNotFound = defineRule({
  id: 'class.notFound',
  level: 'basic',
  severity: 'error',
  summary: 'A class, interface, trait or enum is named but declared nowhere.',
  explanation:
    'PHP throws an Error when it needs the class, and no value fits a type that names it. Where PHP does not load the class (`::class`, `instanceof`, `catch`), the finding is a warning. Code behind `class_exists` is not reported.',
  examples: {
    wrong: 'function today(): object { return new DateTimeImutable(); }',
    right: 'function today(): object { return new DateTimeImmutable(); }',
  },
  visit: {
    Name(node, context): void {
      const user = classUser(node, context);
      if (user === undefined || isRelativeName(node) || context.codebase.findClass(node.name)) return;
      if (
        context.isOptional(node) ||
        mayBeElsewhere(context, 'class', node.name) ||
        isMeantToBeAbsent(node, user, context)
      )
        return;
      context.report(node, `Class ${node.name} is not found.`, {
        severity: isHarmless(user) ? 'warning' : 'error',
        help: cureFor(node.name, context),
      });
    },
  },
});

function isClassNameConstant(user: Node): boolean {
  return user.kind === 'ClassConstantAccess' && user.name.kind === 'Identifier' && user.name.name === 'class';
}

function isHarmless(user: Node): boolean {
  return user.kind === 'Instanceof' || user.kind === 'Catch' || isClassNameConstant(user);
}

/** An attribute of a later PHP is ignored by earlier ones, and `class_exists(X::class)` asks this very question. */
function isMeantToBeAbsent({ name }: Name, user: Node, context: RuleContext): boolean {
  if (user.kind === 'Attribute')
    return name.startsWith(EDITOR_ATTRIBUTES) || builtinAvailability('class', name) !== undefined;
  const argument = isClassNameConstant(user) ? context.parentOf(user) : undefined;
  const call = argument && context.parentOf(argument);
  return (
    call?.kind === 'FunctionCall' && call.callee.kind === 'Name' && /(_exists|\bclass_alias)$/i.test(call.callee.name)
  );
}

function cureFor(name: string, context: RuleContext): string {
  const short = shortName(name);
  const known = PSEUDO_TYPES.get(short.toLowerCase()) ?? versionCure(builtinAvailability('class', name), context);
  if (known) return known;
  const global = context.codebase.findClass(short);
  if (global) return `did you mean \\${global.name}? Import it with \`use\`, or write the backslash.`;
  const closest = closestSymbol(context.codebase, 'class', name);
  return closest
    ? `did you mean ${closest}?`
    : 'import it with `use`, install its package, or pass its folder to --scan.';
}
