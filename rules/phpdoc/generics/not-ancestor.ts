import {
  type ClassInfo,
  type ClassLike,
  defineRule,
  describeType,
  type RuleContext,
  type TraitUse,
} from '../../../src/plugin/index.js';
import { readingOf, tagRange } from '../docs.js';

export const genericsNotAncestor = defineRule({
  id: 'generics.notAncestor',
  level: 'standard',
  severity: 'error',
  summary: '`@extends`, `@implements` or `@use` names something that the class does not extend, implement or use.',
  explanation: 'The type arguments go nowhere, so the real ancestor is left without them.',
  examples: {
    wrong: '/** @template T */\nclass Box {}\n/** @extends Box<int> */\nfinal class Crate {}',
    right: '/** @template T */\nclass Box {}\n/** @extends Box<int> */\nfinal class Crate extends Box {}',
  },
  visit: { ClassLike: check, TraitUse: check },
});

function check(node: ClassLike | TraitUse, context: RuleContext): void {
  const doc = readingOf(node, context);
  const info = context.scope.class;
  if (!doc || !info || info.hasUnknownAncestor) return;
  for (const { tag, type } of doc.tags) {
    if (type === null || (tag.kind !== 'extends' && tag.kind !== 'implements' && tag.kind !== 'use')) continue;
    if (type.kind === 'object') {
      const named = context.codebase.findClass(type.name);
      if (named === undefined || (named !== info && (info.isSubclassOf(named.name) || usesTrait(info, named))))
        continue;
      // A bare `@use Foo` is a slip for `@uses`, and a trait's tag speaks for the classes that use it.
      if (tag.kind === 'use' ? type.args.length === 0 : info.classKind === 'trait') continue;
    } else if (tag.written === 'use') continue;
    context.report(
      tagRange(doc, tag),
      `@${tag.written} names ${describeType(type)}, which is not an ancestor of ${info.fullName}.`,
      {
        help: 'name the class, interface or trait that the declaration does.',
      },
    );
  }
}

function usesTrait(info: ClassInfo, trait: ClassInfo, seen = new Set<ClassInfo>()): boolean {
  if (seen.size === seen.add(info).size) return false;
  return (
    info.traits.includes(trait) || [info.parent, ...info.traits].some((next) => next && usesTrait(next, trait, seen))
  );
}
