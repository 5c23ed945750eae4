import {
  classNames,
  defineRule,
  type MethodInfo,
  PHP_8_0,
  type RuleContext,
  type Scope,
  type Type,
} from '../../src/plugin/index.js';

export const methodStaticCall = defineRule({
  id: 'method.staticCall',
  level: 'basic',
  severity: 'error',
  summary: 'An instance method is called with `::` where there is no object of its class.',
  explanation: 'The method would have no `$this`. PHP 8 throws an Error, and PHP 7 deprecates it.',
  examples: {
    wrong: 'class Cat { public function purr(): void {} }\nfunction pet(): void { Cat::purr(); }',
    right: 'class Cat { public function purr(): void {} }\nfunction pet(Cat $cat): void { $cat->purr(); }',
  },
  visit: {
    call({ node, lookup }, context): void {
      if (node.kind !== 'StaticCall' || lookup === undefined) return;
      for (const { member, receiver } of lookup.found) {
        if (
          member.isStatic ||
          member.isMagic ||
          mayHaveObject(context.scope, receiver) ||
          isForwarded(receiver, member, context)
        )
          continue;
        return context.report(node.name, `${member.fullName} is not static, but is called without an object.`, {
          severity: context.phpVersion < PHP_8_0 ? 'warning' : 'error',
          help: 'call it on an object, or declare it static.',
        });
      }
    },
  },
});

function mayHaveObject({ class: caller, thisType, isRebound }: Scope, receiver: Type): boolean {
  if (thisType === undefined) return false;
  if (caller === undefined || isRebound || caller.classKind === 'trait' || caller.hasUnknownAncestor) return true;
  return classNames(receiver).some((name) => caller.isSubclassOf(name));
}

/** The method of a `@mixin` is reached through `__callStatic`. */
function isForwarded(receiver: Type, method: MethodInfo, { codebase }: RuleContext): boolean {
  return classNames(receiver).some((name) => codebase.findClass(name)?.findMethod(method.name) === undefined);
}
