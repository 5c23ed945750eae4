import { type ClassInfo, defineRule, type MemberInfo, PHP_8_4, type RuleContext } from '../../../src/plugin/index.js';
import { classRange } from '../names.js';
import { abstractMethodsOf } from './abstract-members.js';
import { isSoundLink, onHeirs, realMember, realMethod } from './supertypes.js';

/** More names than this make a message too long to read. */
const MAX_LISTED = 5;

export const missingMembers = defineRule({
  id: 'class.missingMember',
  level: 'basic',
  severity: 'error',
  summary: 'A class that is not abstract lacks a method or property that a parent, interface or trait demands.',
  explanation: 'PHP refuses to load it. Neither `__call` nor a `@method` tag counts as an implementation.',
  examples: {
    wrong: 'class Litter implements Countable {}',
    right: 'class Litter implements Countable { public function count(): int { return 4; } }',
  },
  visit: onHeirs(({ node, info, supertypes }, context) => {
    if (info.isAbstract || info.hasUnknownAncestor || info.classKind === 'interface' || info.classKind === 'trait')
      return;
    const missing = new Map<string, MemberInfo>();
    for (const supertype of supertypes.filter(isSoundLink))
      for (const member of unmet(info, supertype.info, context)) missing.set(member.name.toLowerCase(), member);
    if (missing.size === 0) return;
    const listed = [...missing.values()].slice(0, MAX_LISTED).map(({ fullName }) => fullName);
    const more = missing.size > MAX_LISTED ? ` and ${missing.size - MAX_LISTED} more` : '';
    const canBeAbstract = info.classKind === 'class' && !info.isFinal;
    context.report(classRange(node), `${info.fullName} does not implement ${listed.join(', ')}${more}.`, {
      help: `add ${missing.size === 1 ? 'it' : 'them'}${canBeAbstract ? ', or declare the class abstract' : ''}.`,
    });
  }),
});

function unmet(heir: ClassInfo, supertype: ClassInfo, { codebase, phpVersion }: RuleContext): readonly MemberInfo[] {
  const methods = abstractMethodsOf(supertype, codebase).filter(({ name }) =>
    isInheritedAbstract(realMethod(heir, name), heir),
  );
  if (phpVersion < PHP_8_4 || (supertype.classKind === 'class' && !supertype.isAbstract)) return methods;
  const properties = supertype.properties().filter(({ name, isAbstract }) => {
    const find = (owner: ClassInfo): MemberInfo | undefined => realMember(owner, (each) => each.findProperty(name));
    return (
      isAbstract && isInheritedAbstract(find(heir), heir) && (heir.parent && find(heir.parent))?.isAbstract !== false
    );
  });
  return [...methods, ...properties];
}

/** An abstract member that the class itself declares is a fault of its modifiers. */
function isInheritedAbstract(member: MemberInfo | undefined, heir: ClassInfo): boolean {
  return member !== undefined && member.isAbstract && (member.owner !== heir || member.trait !== null);
}
