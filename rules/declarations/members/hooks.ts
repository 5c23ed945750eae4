import {
  defineRule,
  type Modifiers,
  type PropertyHook,
  type PropertyInfo,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { type Fault, fault, repeats } from '../fault.js';
import { isNativeSubtype } from '../inheritance/native-subtype.js';
import { memberName } from '../names.js';
import { onProperties, type PropertyNode } from './properties.js';

export const hooks = defineRule({
  id: 'declaration.hook',
  level: 'basic',
  severity: 'error',
  summary: 'A property hook is declared in a way that PHP refuses.',
  explanation:
    'An instance property has at most one `get`, without parameters, and one `set`, whose one parameter accepts the type of the property. Only abstract and interface properties leave out the bodies. A property whose hooks never touch it is virtual, and has no default.',
  examples: {
    wrong: 'class Cat { public int $legs = 4 { get => 4; } }',
    right: 'class Cat { public int $legs { get => 4; } }',
  },
  visit: onProperties((node, modifiers, context) => {
    if (node.hooks.length === 0) return;
    const property = context.scope.class?.findProperty(node.name.name);
    if (!property) return;
    const name = memberName(`$${node.name.name}`, context);
    const found = propertyFault(node, modifiers, property);
    if (found) return context.report(node.name, `${name} ${found.message}.`, found);
    for (const hook of node.hooks) {
      const problem = hookFault(hook, modifiers, property) ?? parameterFault(hook, property, context);
      if (problem) context.report(hook.name, `The ${hook.name.name} hook of ${name} ${problem.message}.`, problem);
    }
  }),
});

function propertyFault(
  node: PropertyNode,
  modifiers: Modifiers,
  { hooks: has, owner }: PropertyInfo,
): Fault | undefined {
  if (modifiers.static) return fault('is static, so it cannot have hooks');
  const [repeated] = repeats(node.hooks, ({ name }) => name.name.toLowerCase());
  if (repeated) return fault(`has two ${repeated.name.name} hooks`, 'remove one.');
  // A parent's property may give it a value to hold.
  if (!has || owner.hasUnknownAncestor || owner.parent?.findProperty(node.name.name)) return undefined;
  if (!has.isVirtual)
    return has.set && node.hooks.some(({ returnsRef }) => returnsRef)
      ? fault('holds a value and has a set hook, so its get hook cannot return a reference', 'remove the "&".')
      : undefined;
  if (node.kind === 'Property' && node.default)
    return fault('is virtual, as no hook touches it, so it cannot have a default', 'remove the default.');
  return modifiers.setVisibility && has.get !== has.set
    ? fault('is virtual and has only one hook, so it cannot have a `set` visibility', 'remove it.')
    : undefined;
}

function hookFault(hook: PropertyHook, modifiers: Modifiers, { owner }: PropertyInfo): Fault | undefined {
  const { final, ...others } = hook.modifiers;
  if (Object.values(others).some(Boolean)) return fault('can have no modifier but `final`');
  if (final && modifiers.visibility === 'private') return fault('cannot be both final and private', 'remove `final`.');
  if (final && !hook.body) return fault('cannot be both final and abstract', 'remove `final`.');
  if (owner.classKind === 'interface')
    return hook.body ? fault('is in an interface, so it cannot have a body') : undefined;
  return hook.body || modifiers.abstract
    ? undefined
    : fault('has no body', 'give it one, or declare the property abstract.');
}

function parameterFault(
  { name, parameters }: PropertyHook,
  { nativeType, owner }: PropertyInfo,
  context: RuleContext,
): Fault | undefined {
  const [parameter] = parameters;
  if (!parameter) return undefined;
  if (name.name.toLowerCase() === 'get') return fault('cannot have parameters');
  if (parameters.length > 1 || parameter.byRef || parameter.variadic || parameter.default)
    return fault('must have one plain parameter, without a default');
  if (!parameter.type || !nativeType)
    return parameter.type || nativeType
      ? fault('must have a typed parameter if the property has a type, and only then')
      : undefined;
  return isNativeSubtype(
    nativeType,
    context.codebase.resolveHint(parameter.type, { class: owner, templates: [] }),
    context,
  )
    ? undefined
    : fault('must accept every value of the type of the property', 'widen the type of its parameter.');
}
