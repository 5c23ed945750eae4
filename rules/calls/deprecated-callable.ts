import { defineRule, PHP_8_2, someMember, type Type } from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { isRelativeCallable } from './callable-names.js';

export const deprecatedCallable = defineRule({
  id: 'deprecated.callable',
  level: 'basic',
  severity: 'warning',
  summary: 'A callable is written as `"self::method"`, `["parent", "method"]` or `[$object, "Class::method"]`.',
  explanation: 'Their meaning depends on where they are called, and PHP 8.2 deprecates them.',
  examples: {
    wrong:
      'class Text {\n    public static function clean(string $s): string { return trim($s); }\n    public static function run(): mixed { return call_user_func("self::clean", " a"); }\n}',
    right:
      'class Text {\n    public static function clean(string $s): string { return trim($s); }\n    public static function run(): mixed { return call_user_func([self::class, "clean"], " a"); }\n}',
  },
  visit: {
    call({ targets }, context): void {
      if (context.phpVersion < PHP_8_2 || targets[0] === undefined) return;
      for (const { node, type, expected } of targets[0].arguments) {
        if (someMember(expected, isCallable) && isRelativeCallable(type))
          context.report(briefRange(node.value), 'This form of callable is deprecated since PHP 8.2.', {
            help: "write `self::method(...)` or `[self::class, 'method']`.",
          });
      }
    },
  },
});

function isCallable(type: Type): boolean {
  return type.kind === 'callable' && !type.isClosure;
}
