import {
  type ClassConstantInfo,
  type ClassInfo,
  classNames,
  PHP_8_0,
  defineRule,
  finiteValues,
  type MemberInfo,
  type MethodInfo,
  type PropertyInfo,
  type RuleContext,
  type TraitAlias,
  type TraitPrecedence,
} from '../../../src/plugin/index.js';
import { type Fault, fault, reportFault } from '../fault.js';
import { isNativeSubtype } from './native-subtype.js';
import { type Heir, isSoundLink, onHeirs, type Supertype } from './supertypes.js';

type Adaptation = TraitAlias | TraitPrecedence;

export const traitConflict = defineRule({
  id: 'trait.conflict',
  level: 'basic',
  severity: 'error',
  summary: 'Traits bring members that clash, or an `as` or `insteadof` names something that is not there.',
  explanation:
    'Of two trait methods with one name, `insteadof` must choose, unless the class has its own. A property or constant that comes twice must be declared alike. PHP refuses to load the class.',
  examples: {
    wrong:
      'trait Walks { public function move(): void {} }\ntrait Swims { public function move(): void {} }\nclass Duck { use Walks, Swims; }',
    right:
      'trait Walks { public function move(): void {} }\ntrait Swims { public function move(): void {} }\nclass Duck { use Walks, Swims { Walks::move insteadof Swims; } }',
  },
  visit: onHeirs((heir, context) => {
    const traits = heir.supertypes.filter((supertype) => supertype.link === 'trait' && isSoundLink(supertype));
    if (traits.length === 0) return;
    const adaptations = heir.node.members.flatMap((member) => (member.kind === 'TraitUse' ? member.adaptations : []));
    if (!heir.info.hasUnknownAncestor)
      for (const adaptation of adaptations)
        reportFault(adaptation.method, adaptationFault(adaptation, heir.info, context), context);
    if (traits.length > 1) checkMethods(heir, traits, adaptations, context);
    checkValues(
      heir.info,
      traits,
      (owner) => owner.properties(),
      (name) => heir.info.findProperty(name),
      context,
    );
    checkValues(
      heir.info,
      traits,
      (owner) => owner.constants(),
      (name) => heir.info.findConstant(name),
      context,
    );
  }),
});

function adaptationFault(adaptation: Adaptation, heir: ClassInfo, { codebase }: RuleContext): Fault | undefined {
  const { name } = adaptation.method;
  const excluded = adaptation.kind === 'TraitPrecedence' ? adaptation.insteadOf : [];
  const named = [...(adaptation.trait ? [adaptation.trait] : []), ...excluded].map(
    (each) => codebase.findClass(each.name)?.name,
  );
  if (named.includes(undefined)) return undefined;
  const stranger = named.find((each) => !heir.traits.some((trait) => trait.name === each));
  if (stranger) return fault(`${heir.fullName} does not use the trait ${stranger}.`, 'add it to `use`.');
  const [chosen, ...others] = named;
  if (others.includes(chosen)) return fault(`${chosen}::${name}() is both chosen and excluded.`);
  const offers = heir.traits.filter(
    (trait) => (chosen ?? trait.name) === trait.name && trait.findMethod(name)?.isMagic === false,
  );
  if (offers.length === 0)
    return fault(
      chosen ? `${chosen} has no method ${name}().` : `No trait of ${heir.fullName} has a method ${name}().`,
    );
  return offers.length > 1 && codebase.phpVersion >= PHP_8_0
    ? fault(
        `${name}() is in both ${offers.map((trait) => trait.name).join(' and ')}.`,
        `name the trait, as in Trait::${name}.`,
      )
    : undefined;
}

function sourceOf({ trait, owner }: MemberInfo): ClassInfo {
  return trait ?? owner;
}

function checkMethods(
  { node }: Heir,
  traits: readonly Supertype[],
  adaptations: readonly Adaptation[],
  context: RuleContext,
): void {
  const own = new Set(
    node.members.flatMap((member) => (member.kind === 'Method' ? member.name.name.toLowerCase() : [])),
  );
  const taken = new Map<string, MethodInfo>();
  for (const trait of traits) {
    for (const method of trait.info.methods()) {
      const name = method.name.toLowerCase();
      if (method.isAbstract || method.isMagic || own.has(name) || isExcluded(name, trait.info, adaptations, context))
        continue;
      const earlier = taken.get(name);
      if (!earlier) taken.set(name, method);
      else if (sourceOf(earlier) !== sourceOf(method)) {
        context.report(trait.name, `${node.fullName} gets both ${earlier.fullName} and ${method.fullName}.`, {
          help: 'choose one with `insteadof`.',
        });
      }
    }
  }
}

function isExcluded(
  method: string,
  trait: ClassInfo,
  adaptations: readonly Adaptation[],
  { codebase }: RuleContext,
): boolean {
  return adaptations.some(
    (each) =>
      each.kind === 'TraitPrecedence' &&
      each.method.name.toLowerCase() === method &&
      each.insteadOf.some(({ name }) => codebase.findClass(name)?.name === trait.name),
  );
}

type Value = PropertyInfo | ClassConstantInfo;

function checkValues(
  heir: ClassInfo,
  traits: readonly Supertype[],
  list: (trait: ClassInfo) => readonly Value[],
  find: (name: string) => Value | undefined,
  context: RuleContext,
): void {
  for (const trait of traits) {
    for (const offered of list(trait.info)) {
      const kept = offered.isMagic ? undefined : find(offered.name);
      if (!kept || kept.isMagic || kept.owner !== heir || sourceOf(kept) === sourceOf(offered)) continue;
      const difference = differenceOf(kept, offered, context);
      if (difference)
        context.report(
          trait.name,
          `${offered.fullName} differs in ${difference} from the one that ${sourceOf(kept).fullName} declares.`,
          { help: 'declare them alike, or remove one.' },
        );
    }
  }
}

function differenceOf(kept: Value, offered: Value, context: RuleContext): string | undefined {
  if (kept.visibility !== offered.visibility) return 'visibility';
  if (kept.isStatic !== offered.isStatic || kept.isFinal !== offered.isFinal) return 'its modifiers';
  const [one, other] = [kept.nativeType, offered.nativeType];
  // `self` in the trait means the class that uses it.
  const namesTrait = other !== null && classNames(other).includes(offered.owner.name);
  if (
    one && other
      ? !namesTrait && !(isNativeSubtype(one, other, context) && isNativeSubtype(other, one, context))
      : one !== other
  )
    return 'type';
  if ('valueType' in kept && 'valueType' in offered) {
    const areKnown = [kept, offered].every(({ valueType }) => finiteValues(valueType)?.length === 1);
    return areKnown && kept.valueType !== offered.valueType ? 'value' : undefined;
  }
  if ('valueType' in kept || 'valueType' in offered) return undefined;
  if ((kept.readonly === 'native') !== (offered.readonly === 'native') && !kept.owner.isReadonly)
    return 'its modifiers';
  const [first, second] = [plainDefault(kept), plainDefault(offered)];
  return first !== undefined && second !== undefined && first !== second ? 'its default' : undefined;
}

/** A text that is equal for equal defaults; undefined where the default has to be computed. */
function plainDefault({ default: value, nativeType, isPromoted }: PropertyInfo): string | undefined {
  if (isPromoted) return undefined;
  if (value === null) return nativeType ? 'unset' : 'NullLiteral';
  if (value.kind === 'NullLiteral') return value.kind;
  if (value.kind === 'ArrayLiteral') return value.items.length === 0 ? value.kind : undefined;
  const isPlain = value.kind === 'IntLiteral' || value.kind === 'StringLiteral' || value.kind === 'BoolLiteral';
  return isPlain ? `${value.kind} ${value.value}` : undefined;
}
