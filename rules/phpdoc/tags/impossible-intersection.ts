import {
  classNames,
  defineRule,
  describeType,
  NEVER,
  relate,
  type RuleContext,
  type Type,
} from '../../../src/plugin/index.js';
import { whyNoObjectIsAll } from '../../shared/impossible-intersection.js';
import { onDocs, tagRange } from '../docs.js';

export const phpdocImpossibleIntersection = defineRule({
  id: 'phpdoc.impossibleIntersection',
  level: 'standard',
  severity: 'error',
  summary: 'A PHPDoc intersection has no value.',
  explanation: 'Nothing can be passed for it, and code that uses it counts as unreachable. Often a union was meant.',
  examples: {
    wrong: '/** @param list<int&string> $ids */\nfunction load(array $ids): void {}',
    right: '/** @param list<int|string> $ids */\nfunction load(array $ids): void {}',
  },
  visit: onDocs((doc, _, context) => {
    for (const { tag, members } of doc.intersections) {
      const reason = whyEmpty(members, context);
      if (reason)
        context.report(
          tagRange(doc, tag),
          `No value is ${members.map((member) => describeType(member)).join('&')}: ${reason}.`,
          {
            help: 'write | if either will do.',
          },
        );
    }
  }),
});

function whyEmpty(members: readonly Type[], { codebase }: RuleContext): string | undefined {
  if (members.every(({ kind }) => kind === 'object'))
    return whyNoObjectIsAll(
      members.flatMap((member) => classNames(member)),
      codebase,
    );
  if (
    members.some(
      (member) => member === NEVER || member.isOpen || classNames(member).some((name) => !codebase.findClass(name)),
    )
  )
    return undefined;
  // Shapes are joined with & to add keys, and `Collection&Foo[]` gives the elements.
  const isIdiom =
    members.some(({ kind }) => kind === 'array') && members.every(({ kind }) => kind === 'array' || kind === 'object');
  return !isIdiom && members.some((a) => members.some((b) => relate(a, b) === 'no'))
    ? 'they have nothing in common'
    : undefined;
}
