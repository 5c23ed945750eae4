import {
  type ClassConstant,
  type ClassInfo,
  defineRule,
  type Method,
  type Modifiers,
  PHP_8_0,
  PHP_8_4,
  type Property,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { type Fault, fault, reportFault } from '../fault.js';
import { classRange, isConstructor, memberName } from '../names.js';

export const modifiers = defineRule({
  id: 'declaration.modifier',
  level: 'basic',
  severity: 'error',
  summary: 'A class or member has modifiers that do not go together, or that do not fit its body or its place.',
  explanation:
    'An abstract method has no body, is not final and is in an abstract class. The members of an interface are public and have no body. PHP refuses to compile anything else.',
  examples: {
    wrong: 'class Shape { abstract public function area(): float; }',
    right: 'abstract class Shape { abstract public function area(): float; }',
  },
  supersedes: ['return.missing', 'unused.privateMember'],
  visit: {
    ClassLike(node, context): void {
      const { abstract, final } = node.modifiers;
      if (node.name === null && (abstract || final))
        context.report(classRange(node), 'An anonymous class cannot be abstract or final.');
      else if (abstract && final)
        context.report(classRange(node), `${node.fullName} cannot be both abstract and final.`, {
          help: 'remove one.',
        });
    },
    Method: checker(methodFault, (name) => `${name}()`),
    Property: checker(propertyFault, (name) => `$${name}`),
    ClassConstant: checker(constantFault, (name) => name),
  },
});

/** `find` gives a message that lacks its subject. */
function checker<Member extends Method | Property | ClassConstant>(
  find: (node: Member, owner: ClassInfo, context: RuleContext) => Fault | undefined,
  label: (name: string) => string,
): (node: Member, context: RuleContext) => void {
  return (node, context) => {
    const found = context.scope.class && find(node, context.scope.class, context);
    if (found)
      reportFault(
        node.name,
        { ...found, message: `${memberName(label(node.name.name), context)} ${found.message}.` },
        context,
      );
  };
}

function isRestricted({ visibility }: Modifiers): boolean {
  return visibility === 'private' || visibility === 'protected';
}

function methodFault(node: Method, owner: ClassInfo, { phpVersion }: RuleContext): Fault | undefined {
  const { abstract, final, readonly, visibility, setVisibility } = node.modifiers;
  if (readonly || setVisibility) return fault('has a modifier that only a property can have', 'remove it.');
  if (owner.classKind === 'interface') {
    if (isRestricted(node.modifiers)) return fault('is in an interface, so it must be public');
    if (abstract || final)
      return fault(
        `is in an interface, so it cannot be marked ${final ? 'final' : 'abstract'}`,
        'remove the modifier.',
      );
    return node.body
      ? fault('is in an interface, so it cannot have a body', 'move the body to a trait or class.')
      : undefined;
  }
  if (!abstract) {
    if (!node.body) return fault('has no body', 'give it one, or declare it abstract.');
    return final && visibility === 'private' && phpVersion >= PHP_8_0 && !isConstructor(node)
      ? { ...fault('is private, so PHP warns that `final` means nothing', 'remove `final`.'), severity: 'warning' }
      : undefined;
  }
  if (final) return fault('cannot be both abstract and final', 'remove one.');
  if (node.body) return fault('is abstract, so it cannot have a body', 'remove the body or `abstract`.');
  if (visibility === 'private' && (owner.classKind !== 'trait' || phpVersion < PHP_8_0))
    return fault('cannot be both abstract and private', 'make it protected.');
  return abstractPlaceFault(owner);
}

function abstractPlaceFault({ isAbstract, classKind }: ClassInfo): Fault | undefined {
  if (isAbstract || classKind === 'trait') return undefined;
  return classKind === 'enum'
    ? fault('is in an enum, so it cannot be abstract')
    : fault('is abstract, but its class is not', 'declare the class abstract.');
}

function propertyFault(node: Property, owner: ClassInfo, { phpVersion }: RuleContext): Fault | undefined {
  const { abstract, final, visibility } = node.modifiers;
  if (owner.classKind === 'interface') {
    if (node.hooks.length === 0)
      return fault(
        'is a plain property in an interface',
        phpVersion >= PHP_8_4 ? 'add `{ get; }`, or declare a method.' : 'declare a method instead.',
      );
    if (isRestricted(node.modifiers)) return fault('is in an interface, so it must be public');
    return abstract || final
      ? fault(`is in an interface, so it cannot be marked ${final ? 'final' : 'abstract'}`, 'remove the modifier.')
      : undefined;
  }
  if (final && visibility === 'private') return fault('cannot be both final and private', 'remove `final`.');
  if (!abstract) return undefined;
  if (final) return fault('cannot be both abstract and final', 'remove one.');
  if (node.hooks.every(({ body }) => body))
    return fault('is abstract, but has no hook without a body', 'remove `abstract`.');
  return visibility === 'private'
    ? fault('cannot be both abstract and private', 'make it protected.')
    : abstractPlaceFault(owner);
}

function constantFault(node: ClassConstant, owner: ClassInfo): Fault | undefined {
  const { abstract, final, readonly, visibility, setVisibility } = node.modifiers;
  if (abstract || readonly || setVisibility || node.modifiers.static)
    return fault('is a constant, so it can only have a visibility and `final`', 'remove the other modifiers.');
  if (owner.classKind === 'interface' && isRestricted(node.modifiers))
    return fault('is in an interface, so it must be public');
  return final && visibility === 'private' ? fault('cannot be both final and private', 'remove `final`.') : undefined;
}
