import {
  type ClassConstantInfo,
  defineRule,
  describeType,
  PHP_8_1,
  PHP_8_3,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { type Fault, fault } from '../fault.js';
import { VISIBILITY_RANK } from '../members/properties.js';
import { isNativeSubtype } from './native-subtype.js';
import { type Heir, isSoundLink, onHeirs, type Supertype } from './supertypes.js';

export const overrideConstant = defineRule({
  id: 'override.constant',
  level: 'basic',
  severity: 'error',
  summary: 'A class constant cannot override the inherited one, or is inherited from two places.',
  explanation:
    'A final constant cannot be overridden, nor before PHP 8.1 that of an interface. An override is at least as visible, and may only narrow the type. PHP refuses to load the class.',
  examples: {
    wrong: 'class Pet { final public const LEGS = 4; }\nclass Bird extends Pet { public const LEGS = 2; }',
    right: 'class Pet { public const LEGS = 4; }\nclass Bird extends Pet { public const LEGS = 2; }',
  },
  visit: onHeirs((heir, context) => {
    const above = heir.supertypes.filter((supertype) => supertype.link !== 'trait' && isSoundLink(supertype));
    for (const member of heir.node.members) {
      if (member.kind !== 'ClassConstant' && member.kind !== 'EnumCase') continue;
      for (const supertype of above) {
        const inherited = supertype.info.findConstant(member.name.name);
        const own =
          inherited && inherited.visibility !== 'private' ? heir.info.findConstant(inherited.name) : undefined;
        if (!inherited || !own) continue;
        const found = constantFault(own, inherited, supertype, context);
        if (found)
          context.report(
            member.name,
            `${own.fullName} cannot override ${inherited.fullName}: ${found.message}.`,
            found,
          );
      }
    }
    if (above.length > 1) checkAmbiguity(heir, above, context);
  }),
});

function constantFault(
  own: ClassConstantInfo,
  inherited: ClassConstantInfo,
  { link }: Supertype,
  context: RuleContext,
): Fault | undefined {
  if (inherited.isFinal) return fault('that one is final', 'choose another name.');
  if (link === 'interface' && context.phpVersion < PHP_8_1)
    return fault('the constants of an interface are final before PHP 8.1', 'choose another name.');
  if (
    VISIBILITY_RANK[own.visibility] < VISIBILITY_RANK[inherited.visibility] &&
    (link === 'parent' || context.phpVersion >= PHP_8_3)
  )
    return fault(
      `it is ${own.visibility}, and that one is ${inherited.visibility}`,
      `make it ${inherited.visibility}.`,
    );
  const declared = context.phpVersion >= PHP_8_3 ? inherited.nativeType : null;
  return declared && !(own.nativeType && isNativeSubtype(own.nativeType, declared, context))
    ? fault(`it must be declared as ${describeType(declared)}, or narrower`)
    : undefined;
}

function checkAmbiguity({ info }: Heir, above: readonly Supertype[], context: RuleContext): void {
  for (const supertype of above.slice(1)) {
    for (const offered of supertype.info.constants()) {
      const kept = info.findConstant(offered.name);
      if (!kept || kept.owner === info || kept.visibility === 'private' || kept.owner.name === offered.owner.name)
        continue;
      if (info.parent?.isSubclassOf(offered.owner.name)) continue;
      context.report(supertype.name, `${info.fullName} inherits both ${kept.fullName} and ${offered.fullName}.`, {
        help: 'declare the constant in the class, or rename one.',
      });
    }
  }
}
