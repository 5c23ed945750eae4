import {
  classNames,
  defineRule,
  describeType,
  PHP_8_1,
  PHP_8_5,
  type PropertyInfo,
  type RuleContext,
  type Type,
} from '../../../src/plugin/index.js';
import { type Fault, fault } from '../fault.js';
import { VISIBILITY_RANK } from '../members/properties.js';
import { isConstructor } from '../names.js';
import { isNativeSubtype } from './native-subtype.js';
import { isSoundLink, onHeirs, realMember } from './supertypes.js';

export const overrideProperty = defineRule({
  id: 'override.property',
  level: 'basic',
  severity: 'error',
  summary: 'A property is declared again in a way that does not match the inherited one.',
  explanation:
    'It is both read and written, so its type must stay the same; only a virtual or abstract property with one hook may vary. It keeps `static` and `readonly`, and is at least as visible. PHP refuses to load the class.',
  examples: {
    wrong: 'class Pet { public ?int $age = null; }\nclass Cat extends Pet { public int $age = 0; }',
    right: 'class Pet { public ?int $age = null; }\nclass Cat extends Pet { public ?int $age = 0; }',
  },
  visit: onHeirs(({ node, info, supertypes }, context) => {
    const names = node.members.flatMap((member) => {
      if (member.kind === 'Property') return member.name;
      return member.kind === 'Method' && isConstructor(member)
        ? member.parameters.flatMap(({ promotion, name }) => (promotion ? name : []))
        : [];
    });
    for (const name of names) {
      for (const supertype of supertypes) {
        if (supertype.link === 'trait' || !isSoundLink(supertype)) continue;
        const inherited = realMember(supertype.info, (owner) => owner.findProperty(name.name));
        const own = inherited && inherited.visibility !== 'private' ? info.findProperty(name.name) : undefined;
        if (!inherited || !own) continue;
        const found = modifierFault(own, inherited) ?? typeFault(own, inherited, context);
        if (found)
          context.report(name, `${own.fullName} cannot override ${inherited.fullName}: ${found.message}.`, found);
      }
    }
  }),
});

function modifierFault(own: PropertyInfo, inherited: PropertyInfo): Fault | undefined {
  if (inherited.isFinal) return fault('that one is final');
  if (inherited.setVisibility === 'private') return fault('that one is private(set), and so final');
  if (own.isStatic !== inherited.isStatic) return fault(`it ${inherited.isStatic ? 'must' : 'cannot'} be static`);
  if (VISIBILITY_RANK[own.visibility] < VISIBILITY_RANK[inherited.visibility])
    return fault(
      `it is ${own.visibility}, and that one is ${inherited.visibility}`,
      `make it ${inherited.visibility}.`,
    );
  const isReadonly = own.readonly === 'native';
  if (
    !inherited.isAbstract &&
    isReadonly !== (inherited.readonly === 'native') &&
    own.owner.isReadonly === inherited.owner.isReadonly
  )
    return fault(`it ${isReadonly ? 'cannot' : 'must'} be readonly`);
  if (inherited.isAbstract && inherited.hooks?.isVirtual) {
    if (inherited.hooks.get && onlyHook(own) === 'set') return fault('it must be readable', 'add a get hook.');
    if (inherited.hooks.set && onlyHook(own) === 'get' && !own.isAbstract)
      return fault('it must be writable', 'add a set hook.');
  }
  if (onlyHook(inherited) === 'get' || inherited.readonly === 'native') return undefined;
  const setVisibility = isReadonly && own.setVisibility === 'public' ? 'protected' : own.setVisibility;
  return VISIBILITY_RANK[setVisibility] < VISIBILITY_RANK[inherited.setVisibility]
    ? fault(`writing it is ${setVisibility}, and writing that one is ${inherited.setVisibility}`)
    : undefined;
}

function onlyHook({ hooks }: PropertyInfo): 'get' | 'set' | undefined {
  if (!hooks?.isVirtual || hooks.get === hooks.set) return undefined;
  return hooks.get ? 'get' : 'set';
}

function typeFault(
  { nativeType: own }: PropertyInfo,
  inherited: PropertyInfo,
  context: RuleContext,
): Fault | undefined {
  // PHP's own properties had no types before 8.1.
  const declared = inherited.origin.file === null && context.phpVersion < PHP_8_1 ? null : inherited.nativeType;
  if (own === declared) return undefined;
  if (!declared) return fault('that one has no type, so it cannot have one', 'give the type in PHPDoc.');
  const hook = onlyHook(inherited);
  const fits =
    own &&
    (hook === 'set' || isNativeSubtype(own, declared, context)) &&
    (hook === 'get' || isNativeSubtype(declared, own, context));
  if (fits || (own && mayBothSaySelf(own, inherited, context))) return undefined;
  return fault(
    `its type must be ${describeType(declared)}`,
    'declare the same type, and narrow it in PHPDoc if need be.',
  );
}

/** Some versions compare the names as written, so that `self` in both counts as one type. */
function mayBothSaySelf(own: Type, { nativeType, owner }: PropertyInfo, { phpVersion, scope }: RuleContext): boolean {
  if (phpVersion < PHP_8_1 || phpVersion >= PHP_8_5 || !nativeType || !scope.class) return false;
  return classNames(own).includes(scope.class.name) && classNames(nativeType).includes(owner.name);
}
