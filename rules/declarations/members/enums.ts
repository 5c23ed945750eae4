import {
  accepts,
  type ClassLike,
  defineRule,
  describeType,
  type EnumCase,
  finiteValues,
  type RuleContext,
  type Type,
} from '../../../src/plugin/index.js';
import { briefRange } from '../../shared/brief-range.js';
import { classRange } from '../names.js';
import { isKeyword, printHint } from '../../shared/hints.js';

const FORBIDDEN_METHODS = new Set(
  '__construct __destruct __clone __get __set __unset __isset __tostring __debuginfo __serialize __unserialize __sleep __wakeup __set_state'.split(
    ' ',
  ),
);

export const enumMember = defineRule({
  id: 'enum.invalidMember',
  level: 'basic',
  severity: 'error',
  summary: 'An enum has a property, a magic method that implies state, or its own `cases()`, `from()` or `tryFrom()`.',
  explanation:
    'The cases of an enum are single objects without state, which PHP creates, compares and serialises itself.',
  examples: {
    wrong: 'enum Suit { case Hearts; public function __toString(): string { return $this->name; } }',
    right: 'enum Suit { case Hearts; public function label(): string { return $this->name; } }',
  },
  visit: {
    ClassLike(node, context): void {
      if (node.classKind !== 'enum') return;
      for (const member of node.members) {
        if (member.kind === 'Property')
          context.report(member.name, `The enum ${node.fullName} cannot have properties.`, {
            help: 'use a constant or a method.',
          });
        if (member.kind !== 'Method') continue;
        const name = member.name.name.toLowerCase();
        if (FORBIDDEN_METHODS.has(name))
          context.report(member.name, `The enum ${node.fullName} cannot have ${member.name.name}().`);
        else if (name === 'cases' || (node.backingType && (name === 'from' || name === 'tryfrom')))
          context.report(member.name, `PHP itself declares ${node.fullName}::${member.name.name}().`, {
            help: 'choose another name.',
          });
      }
      for (const trait of context.scope.class?.traits ?? []) {
        const property = trait.properties().find(({ isMagic }) => !isMagic);
        const method = trait
          .methods()
          .find(({ name, isMagic }) => !isMagic && FORBIDDEN_METHODS.has(name.toLowerCase()));
        const forbidden = property ?? method;
        if (forbidden)
          context.report(
            classRange(node),
            `The enum ${node.fullName} cannot have ${forbidden.fullName}, which its trait brings.`,
          );
      }
    },
  },
});

export const enumCase = defineRule({
  id: 'enum.invalidCase',
  level: 'basic',
  severity: 'error',
  summary: 'An enum case has a missing, needless, mistyped or repeated value, or is not in an enum.',
  explanation:
    'An enum is backed by int or string, and then each case has a value of its own of that type; or it is not, and none has.',
  examples: {
    wrong: 'enum Size: int { case Small = 1; case Large = 1; }',
    right: 'enum Size: int { case Small = 1; case Large = 2; }',
  },
  visit: {
    ClassLike(node, context): void {
      const { backingType } = node;
      if (backingType && !isKeyword(backingType, 'int') && !isKeyword(backingType, 'string'))
        return context.report(
          backingType,
          `An enum can be backed by int or string, but not by ${printHint(backingType)}.`,
        );
      let taken: Map<Type, string> | undefined;
      for (const member of node.members)
        if (member.kind === 'EnumCase') checkCase(member, node, (taken ??= new Map<Type, string>()), context);
    },
  },
});

function checkCase({ name, value }: EnumCase, owner: ClassLike, taken: Map<Type, string>, context: RuleContext): void {
  const fullName = `${owner.fullName}::${name.name}`;
  const backing = context.scope.class?.backingType;
  if (owner.classKind !== 'enum')
    return context.report(name, `${fullName} is a case, but ${owner.fullName} is not an enum.`, {
      help: 'write `const`.',
    });
  if (!backing) {
    if (value)
      context.report(name, `${fullName} has a value, but its enum is not backed.`, {
        help: 'add `: int` or `: string` after the name of the enum.',
      });
    return;
  }
  if (!value) return context.report(name, `${fullName} needs a value, as its enum is backed.`);
  const type = context.typeOf(value);
  if (accepts(backing, type) === 'no')
    return context.report(
      briefRange(value),
      `${fullName} is ${describeType(type)}, but its enum is backed by ${describeType(backing)}.`,
    );
  if (finiteValues(type)?.length !== 1) return;
  const earlier = taken.get(type);
  if (earlier === undefined) taken.set(type, fullName);
  else
    context.report(name, `${fullName} has the same value as ${earlier}.`, {
      help: 'for a second name, declare a constant that holds the case.',
    });
}
