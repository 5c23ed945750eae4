import { builtinAvailability, defineRule, type Name, type RuleContext } from '../../src/plugin/index.js';
import { mayBeElsewhere } from '../shared/unseen-symbols.js';
import { closestToName, versionCure, writtenName } from './suggestions.js';

export const functionNotFound = defineRule({
  id: 'function.notFound',
  level: 'basic',
  severity: 'error',
  summary: 'A function is called but declared nowhere.',
  explanation:
    'PHP throws an Error. Code behind `function_exists`, `extension_loaded` or a test of the PHP version is not reported.',
  examples: {
    wrong: 'function size(string $text): int { return strlne($text); }',
    right: 'function size(string $text): int { return strlen($text); }',
  },
  visit: {
    FunctionCall(node, context): void {
      const { callee } = node;
      if (callee.kind !== 'Name' || context.callSite(node)?.targets.length || context.functionNamed(callee)) return;
      const name = writtenName(callee);
      if (
        context.isOptional(node) ||
        context.mayExist('function', callee.name) ||
        mayBeElsewhere(context, 'function', name)
      )
        return;
      context.report(callee, `Function ${name}() is not found.`, {
        help: versionCure(builtinAvailability('function', name), context) ?? cureFor(callee, context),
      });
    },
  },
});

function cureFor(callee: Name, context: RuleContext): string {
  const method = context.scope.class?.findMethod(writtenName(callee));
  if (method) return `did you mean ${method.isStatic ? 'self::' : '$this->'}${method.name}()?`;
  const closest = closestToName(context.codebase, 'function', callee);
  return closest ? `did you mean ${closest}()?` : 'import it with `use function`, or pass its folder to --scan.';
}
