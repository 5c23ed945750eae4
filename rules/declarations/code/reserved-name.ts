import {
  defineRule,
  PHP_8_0,
  PHP_8_1,
  type Identifier,
  type PhpVersion,
  type Range,
  type RuleContext,
} from '../../../src/plugin/index.js';

const RESERVED_SINCE: ReadonlyMap<string, PhpVersion> = new Map([
  ...'bool false float int null parent self static string true void iterable object'
    .split(' ')
    .map((name) => [name, 0] as const),
  ['mixed', PHP_8_0],
  ['never', PHP_8_1],
]);

export const reservedName = defineRule({
  id: 'declaration.reservedName',
  level: 'basic',
  severity: 'error',
  summary: 'A declaration or import takes a name that PHP reserves.',
  explanation:
    'The names of built-in types, `self` and `parent` cannot name a class, in any namespace or letter case. `class` cannot name a class constant, nor `true`, `false` or `null` a constant.',
  examples: { wrong: 'class Object {}', right: 'class Entity {}' },
  supersedes: ['class.outOfScope'],
  visit: {
    ClassLike({ name, parent, interfaces }, context): void {
      if (name) checkClassName(name.name, name, context);
      for (const supertype of parent ? [parent, ...interfaces] : interfaces)
        if (/^(self|static|parent)$/.test(supertype.name))
          report(supertype, supertype.name, 'a parent or interface', context);
    },
    Import(node, context): void {
      if (node.of === 'class') checkClassName(node.alias, node, context);
    },
    ClassConstant: checkConstantName,
    EnumCase: checkConstantName,
    ConstantDeclaration({ name }, context): void {
      if (/^(true|false|null)$/i.test(name.name)) report(name, name.name, 'a constant', context);
    },
    FunctionDeclaration({ name, fullName }, context): void {
      const isAutoloader = context.phpVersion >= PHP_8_0 && fullName.toLowerCase() === '__autoload';
      if (isAutoloader)
        context.report(name, '__autoload() was removed in PHP 8.0.', { help: 'use spl_autoload_register().' });
      else if (context.phpVersion >= PHP_8_0 && name.name.toLowerCase() === 'assert')
        report(name, name.name, 'a function', context);
    },
  },
});

function checkClassName(name: string, range: Range, context: RuleContext): void {
  if (context.phpVersion >= (RESERVED_SINCE.get(name.toLowerCase()) ?? Infinity))
    report(range, name, 'a class', context);
}

function checkConstantName({ name }: { readonly name: Identifier }, context: RuleContext): void {
  if (name.name.toLowerCase() === 'class') report(name, name.name, 'a class constant', context);
}

function report(range: Range, name: string, what: string, context: RuleContext): void {
  context.report(range, `${name} is reserved, and cannot name ${what}.`, { help: 'choose another name.' });
}
