import {
  type Attribute,
  type ClassInfo,
  type ClassLike,
  defineRule,
  type Node,
  PHP_8_2,
  PHP_8_5,
  type PhpVersion,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { type Fault, fault, reportFault } from '../fault.js';
import { kindWithArticle } from '../names.js';

/** In the order of the bits of `Attribute::TARGET_*`. */
const TARGETS = ['class', 'function', 'method', 'property', 'class constant', 'parameter', 'constant'] as const;
type Target = (typeof TARGETS)[number];

export const attributeUse = defineRule({
  id: 'attribute.invalid',
  level: 'basic',
  severity: 'error',
  summary: 'An attribute is not an attribute class, is on the wrong kind of declaration, or is repeated.',
  explanation:
    'The `#[Attribute]` of its class says where it may stand and whether it may repeat. PHP checks its own attributes when it compiles the file, and throws for the others when they are instantiated.',
  examples: {
    wrong: '#[Attribute(Attribute::TARGET_METHOD)] class Route {}\n#[Route] class Home {}',
    right:
      '#[Attribute(Attribute::TARGET_METHOD)] class Route {}\nclass Home { #[Route] public function show(): void {} }',
  },
  visit: {
    Attribute(node, context): void {
      const declared = context.codebase.findClass(node.name.name);
      const holder = context.parentOf(node);
      if (declared && holder)
        reportFault(node.name, classFault(declared) ?? placeFault(node, declared, holder, context), context);
    },
  },
});

function classFault(declared: ClassInfo): Fault | undefined {
  const { name, classKind, isAbstract, attributeFlags } = declared;
  if (classKind !== 'class' || isAbstract)
    return fault(
      `${name} is ${isAbstract ? 'abstract' : kindWithArticle(declared)}, so it cannot be used as an attribute.`,
    );
  return attributeFlags === null
    ? fault(`${name} is not an attribute class.`, 'put #[Attribute] on it: that of a parent does not count.')
    : undefined;
}

function targetsOf(holder: Node): readonly Target[] {
  switch (holder.kind) {
    case 'ClassLike':
      return ['class'];
    case 'Method':
    case 'PropertyHook':
      return ['method'];
    case 'Property':
      return ['property'];
    case 'ClassConstant':
    case 'EnumCase':
      return ['class constant'];
    case 'Parameter':
      return holder.promotion ? ['parameter', 'property'] : ['parameter'];
    case 'ConstantStatement':
      return ['constant'];
    default:
      return ['function'];
  }
}

function placeFault(
  node: Attribute,
  { name, attributeFlags }: ClassInfo,
  holder: Node,
  { phpVersion }: RuleContext,
): Fault | undefined {
  const flags = attributeFlags ?? 0;
  const known = phpVersion >= PHP_8_5 ? TARGETS : TARGETS.slice(0, -1);
  const allowed = known.filter((_, bit) => flags & (1 << bit));
  const targets = targetsOf(holder);
  if (allowed.length > 0 && !targets.some((target) => allowed.includes(target)))
    return fault(`#[${name}] cannot be put on a ${targets[0]}.`, `it is for a ${allowed.join(' or ')}.`);
  const isRepeatable = flags & (1 << known.length);
  const first =
    'attributes' in holder
      ? holder.attributes.find((other) => other.name.name.toLowerCase() === node.name.name.toLowerCase())
      : node;
  if (first !== node && !isRepeatable)
    return fault(`#[${name}] cannot be repeated.`, 'remove one, or give its class Attribute::IS_REPEATABLE.');
  return holder.kind === 'ClassLike' ? holderFault(name, holder, phpVersion) : undefined;
}

function isHiddenConstructor(member: ClassLike['members'][number]): boolean {
  return (
    member.kind === 'Method' &&
    member.name.name.toLowerCase() === '__construct' &&
    (member.modifiers.visibility ?? 'public') !== 'public'
  );
}

function holderFault(attribute: string, holder: ClassLike, phpVersion: PhpVersion): Fault | undefined {
  const { classKind, modifiers } = holder;
  if (attribute === 'AllowDynamicProperties' && phpVersion >= PHP_8_2 && (classKind !== 'class' || modifiers.readonly))
    return fault(
      `#[${attribute}] cannot be put on ${modifiers.readonly ? 'a readonly class' : kindWithArticle(holder)}.`,
    );
  if (attribute === 'Attribute' && (classKind !== 'class' || (modifiers.abstract && phpVersion >= PHP_8_5)))
    return fault(
      `#[${attribute}] cannot be put on ${modifiers.abstract ? 'an abstract class' : kindWithArticle(holder)}.`,
    );
  if (attribute === 'Attribute' && !modifiers.abstract && holder.members.some(isHiddenConstructor))
    return fault('An attribute class needs a public constructor, or it can never be instantiated.');
  return attribute === 'Deprecated' && classKind !== 'trait'
    ? fault(`#[${attribute}] cannot be put on ${kindWithArticle(holder)}.`, 'use the @deprecated tag.')
    : undefined;
}
