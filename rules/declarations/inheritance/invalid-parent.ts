import { type ClassInfo, defineRule, PHP_8_0, type RuleContext } from '../../../src/plugin/index.js';
import { type Fault, fault, repeats, reportFault } from '../fault.js';
import { kindWithArticle } from '../names.js';
import { type Heir, isSoundLink, onHeirs, type Supertype } from './supertypes.js';

export const invalidParent = defineRule({
  id: 'class.invalidParent',
  level: 'basic',
  severity: 'error',
  summary: 'A class extends, implements or uses something that it cannot.',
  explanation:
    'Classes are extended, interfaces implemented and traits used, never in a circle. A readonly class and its parent are both readonly. Traversable, Throwable, DateTimeInterface and UnitEnum come only through the classes and interfaces that PHP provides.',
  examples: {
    wrong: 'interface Pet {}\nclass Cat extends Pet {}',
    right: 'interface Pet {}\nclass Cat implements Pet {}',
  },
  visit: onHeirs((heir, context) => {
    for (const supertype of heir.supertypes) reportFault(supertype.name, linkFault(heir, supertype, context), context);
    for (const { name } of repeats(heir.supertypes, ({ link, info }) => (link === 'interface' ? info.name : undefined)))
      context.report(name, `${heir.info.fullName} names the interface ${name.name} twice.`, { help: 'remove one.' });
  }),
});

const KEYWORDS = { class: 'extends', interface: 'implements', trait: 'use', enum: undefined } as const;

function linkFault({ info: heir }: Heir, supertype: Supertype, context: RuleContext): Fault | undefined {
  const { link, info } = supertype;
  const verb = link === 'trait' ? 'use' : link === 'parent' || heir.classKind === 'interface' ? 'extend' : 'implement';
  const refusal = (reason: string, help?: string): Fault =>
    fault(`${heir.fullName} cannot ${verb} ${info.name}: ${reason}.`, help);
  if (!isSoundLink(supertype)) {
    const keyword = heir.classKind === 'class' ? KEYWORDS[info.classKind] : undefined;
    return refusal(`it is ${kindWithArticle(info)}`, keyword && `write \`${keyword}\`.`);
  }
  if (link === 'trait' && heir.classKind === 'interface') return refusal('an interface has no traits');
  // A link that closes a cycle is left out of the ancestry.
  if (link === 'parent' ? !heir.parent : !(link === 'trait' ? heir.traits : heir.interfaces).includes(info))
    return info.origin.file === null
      ? undefined
      : refusal(info.name === heir.name ? 'it is the same' : `that leads back to ${heir.fullName}`);
  if (link === 'parent' && heir.isReadonly !== info.isReadonly)
    return refusal('only one of them is readonly', 'make both readonly, or neither.');
  if (link === 'trait' && heir.isReadonly) {
    const mutable = info.properties().find(({ isMagic, readonly }) => !isMagic && readonly !== 'native');
    return mutable && refusal(`the class is readonly, and ${mutable.fullName} is not`);
  }
  const reason =
    link === 'interface' && heir.classKind !== 'interface' ? builtInRestriction(heir, info, context) : undefined;
  return reason && refusal(...reason);
}

function builtInRestriction(
  heir: ClassInfo,
  added: ClassInfo,
  { phpVersion }: RuleContext,
): [reason: string, help?: string] | undefined {
  const is = (...names: string[]): boolean => names.some((name) => heir.isSubclassOf(name));
  if (heir.classKind === 'enum') {
    if (added.name === 'UnitEnum' || (added.name === 'BackedEnum' && heir.backingType))
      return ['PHP adds it to enums itself', 'remove it.'];
    if (added.isSubclassOf('BackedEnum') && !heir.backingType) return ['the enum is not backed'];
    if (added.isSubclassOf('Serializable')) return ['an enum cannot be Serializable'];
  } else if (added.isSubclassOf('UnitEnum')) return ['only an enum can be a UnitEnum'];
  if (heir.hasUnknownAncestor) return undefined;
  if (added.isSubclassOf('Throwable') && !is('Exception', 'Error'))
    return ['only exceptions and errors are Throwable', 'extend Exception.'];
  if (added.isSubclassOf('DateTimeInterface') && !is('DateTime', 'DateTimeImmutable'))
    return ["only PHP's own date classes implement DateTimeInterface", 'extend DateTimeImmutable.'];
  if (!added.isSubclassOf('Traversable')) return undefined;
  if (
    is('Iterator') &&
    is('IteratorAggregate') &&
    !(added.name === 'Traversable' || heir.parent?.isSubclassOf(added.name))
  )
    return ['a class cannot be both an Iterator and an IteratorAggregate'];
  const mayLeaveOpen = (heir.isAbstract && phpVersion >= PHP_8_0) || heir.parent?.isSubclassOf('Traversable');
  return is('Iterator', 'IteratorAggregate') || mayLeaveOpen
    ? undefined
    : ['Traversable comes only with Iterator or IteratorAggregate', 'implement one of them.'];
}
