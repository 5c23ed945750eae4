import { classNames, defineRule } from '../../src/plugin/index.js';

export const methodAbstractCall = defineRule({
  id: 'method.abstractCall',
  level: 'basic',
  severity: 'error',
  summary: 'An abstract method is called through `self`, `parent` or the name of its class.',
  explanation: 'These forms do not look in subclasses, so there is no body to run and PHP throws an Error.',
  examples: {
    wrong:
      'abstract class Shape {\n    abstract public static function sides(): int;\n    public static function corners(): int { return self::sides(); }\n}',
    right:
      'abstract class Shape {\n    abstract public static function sides(): int;\n    public static function corners(): int { return static::sides(); }\n}',
  },
  visit: {
    call({ node, lookup }, context): void {
      if (node.kind !== 'StaticCall' || node.class.kind !== 'Name' || node.class.name === 'static') return;
      const found = lookup?.found[0];
      if (!found?.member.isAbstract || found.member.isMagic || context.isOptional(node)) return;
      const called = context.codebase.findClass(classNames(found.receiver)[0] ?? '');
      // A concrete class that lacks the body is at fault itself, and a trait's `self` is the class that uses it.
      if (called === undefined || called.hasUnknownAncestor || !(called.isAbstract || called.classKind === 'interface'))
        return;
      if (context.scope.class?.classKind === 'trait' && node.class.name === 'self') return;
      context.report(node.name, `${found.member.fullName} is abstract, so there is nothing to call.`, {
        help: node.class.name === 'parent' ? 'remove the call.' : 'call it through `static::` or a concrete class.',
      });
    },
  },
});
