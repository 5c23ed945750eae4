import {
  type ClassInfo,
  defineRule,
  type Identifier,
  type MemberInfo,
  type Method,
  type Parameter,
  type Property,
  type Range,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { isConstructor } from '../names.js';
import { isConstructorInfo, prototypesOf } from './overrides.js';
import { type Heir, heirOf, realMember } from './supertypes.js';

export const overrideAttribute = defineRule({
  id: 'override.nothing',
  level: 'basic',
  severity: 'error',
  summary: 'A member is marked `#[Override]`, but overrides nothing.',
  explanation:
    'The name is misspelt, or the parent has changed. PHP refuses to load the class from 8.3. Private methods, and constructors that are not abstract, cannot be overridden in this sense.',
  examples: {
    wrong:
      'class Pet { public function feed(): void {} }\nclass Cat extends Pet { #[Override] public function fed(): void {} }',
    right:
      'class Pet { public function feed(): void {} }\nclass Cat extends Pet { #[Override] public function feed(): void {} }',
  },
  visit: {
    ClassLike(node, context): void {
      const info = context.scope.class;
      if (!info || info.hasUnknownAncestor || node.classKind === 'trait') return;
      const marked = node.members
        .flatMap((member): readonly Candidate[] => {
          if (member.kind === 'Method')
            return isConstructor(member)
              ? [member, ...member.parameters.filter(({ promotion }) => promotion)]
              : [member];
          return member.kind === 'Property' ? [member] : [];
        })
        .filter(({ attributes }) => attributes.some(({ name }) => isOverride(name.name)));
      const heir = marked.length > 0 || info.traits.length > 0 ? heirOf(node, context) : undefined;
      if (!heir) return;
      for (const { kind, name } of marked) {
        if (kind === 'Method' ? !overridesMethod(heir, name.name) : !overridesProperty(heir, name))
          report(name, `${info.fullName}::${kind === 'Method' ? `${name.name}()` : `$${name.name}`}`, context);
      }
      checkTraitMethods(heir, context);
    },
  },
});

type Candidate = Method | Property | Parameter;

function isOverride(attribute: string): boolean {
  return attribute.toLowerCase() === 'override';
}

function report(range: Range, fullName: string, context: RuleContext): void {
  context.report(range, `${fullName} is marked #[Override], but there is nothing of that name to override.`, {
    help: 'correct the name, or remove the attribute.',
  });
}

function overridesMethod({ supertypes }: Heir, name: string): boolean {
  // Having `__toString()` makes a class Stringable.
  if (name.toLowerCase() === '__tostring') return true;
  return prototypesOf(name, supertypes).some(
    (each) => each.isAbstract || (each.visibility !== 'private' && !isConstructorInfo(each)),
  );
}

function overridesProperty({ supertypes }: Heir, { name }: Identifier): boolean {
  const find = (owner: ClassInfo): MemberInfo | undefined => owner.findProperty(name);
  return supertypes.some(({ info }) => (realMember(info, find)?.visibility ?? 'private') !== 'private');
}

function checkTraitMethods(heir: Heir, context: RuleContext): void {
  for (const { link, name, info } of heir.supertypes) {
    if (link !== 'trait') continue;
    for (const method of info.methods()) {
      if (
        method.attributes.some(isOverride) &&
        heir.info.findMethod(method.name)?.trait &&
        !overridesMethod(heir, method.name)
      )
        report(name, method.fullName, context);
    }
  }
}
