import {
  builtinAvailability,
  classNames,
  defineRule,
  type Expression,
  type Name,
  type RuleContext,
} from '../../src/plugin/index.js';
import { mayBeElsewhere } from '../shared/unseen-symbols.js';
import { memberName, reportMissing } from './members.js';
import { closestMember, closestToName, versionCure, writtenName } from './suggestions.js';

export const constantNotFound = defineRule({
  id: 'constant.notFound',
  level: 'basic',
  severity: 'error',
  summary: 'A constant, class constant or enum case is read but declared nowhere.',
  explanation:
    'PHP throws an Error. Before 8.0 it took an unknown bare word for a string, which old code uses as an array key. Code behind `defined` is not reported.',
  examples: {
    wrong: 'function colour(array $cat): mixed { return $cat[colour]; }',
    right: 'function limit(): int { return PHP_INT_MAX; }',
  },
  visit: {
    ConstantAccess(node, context): void {
      if (context.constantNamed(node.name) || context.isOptional(node)) return;
      const name = writtenName(node.name);
      if (context.mayExist('constant', node.name.name) || mayBeElsewhere(context, 'constant', name)) return;
      context.report(node, `Constant ${name} is not found.`, {
        help: versionCure(builtinAvailability('constant', name), context) ?? cureFor(node, node.name, context),
      });
    },
    ClassConstantAccess(node, context): void {
      const lookup = context.constantLookup(node);
      if (!lookup?.missing.length || context.isOptional(node)) return;
      const name = memberName(node.name, context);
      // Each PDO driver adds constants of its own to the class.
      if (lookup.missing.flatMap(classNames).includes('PDO') && mayBeElsewhere(context, 'constant', name)) return;
      const closest = closestMember(context, lookup.missing, name, (info) => info.constants());
      reportMissing(context, node.name, lookup, `constant ${name}`, closest && `did you mean ${closest}?`);
    },
  },
});

function cureFor(node: Expression, name: Name, context: RuleContext): string {
  const parent = context.parentOf(node);
  const word = writtenName(name);
  if (
    (parent?.kind === 'ArrayItem' && parent.key === node) ||
    (parent?.kind === 'OffsetAccess' && parent.offset === node)
  )
    return `did you mean the string '${word}'?`;
  if (context.scope.class?.findConstant(word)) return `did you mean self::${word}?`;
  const closest = closestToName(context.codebase, 'constant', name);
  return closest ? `did you mean ${closest}?` : 'define it, test it with `defined`, or pass its folder to --scan.';
}
