import {
  type ClassInfo,
  type ClassReference,
  defineRule,
  type RuleContext,
  stringValue,
} from '../../src/plugin/index.js';

export const classNotInstantiable = defineRule({
  id: 'class.notInstantiable',
  level: 'basic',
  severity: 'error',
  summary: '`new` is used on an abstract class, an interface, a trait or an enum.',
  explanation: 'Only a concrete class has instances of its own. PHP throws an Error.',
  examples: {
    wrong: 'abstract class Shape {}\nfunction make(): Shape { return new Shape(); }',
    right: 'abstract class Shape {}\nclass Circle extends Shape {}\nfunction make(): Shape { return new Circle(); }',
  },
  visit: {
    call({ node }, context): void {
      if (node.kind !== 'New' || node.class.kind === 'ClassLike') return;
      const info = exactClass(node.class, context);
      if (info === undefined || (info.classKind === 'class' && !info.isAbstract)) return;
      const kind = info.classKind === 'class' ? 'abstract class' : info.classKind;
      context.report(node.class, `The ${kind} ${info.name} cannot be instantiated.`, {
        help: kind === 'enum' ? 'use one of its cases.' : 'instantiate a concrete class.',
      });
    },
  },
});

function exactClass(reference: ClassReference, context: RuleContext): ClassInfo | undefined {
  const name = reference.kind === 'Name' ? reference.name : stringValue(context.typeOf(reference));
  if (name === undefined || name === 'static') return undefined;
  const { class: owner, isRebound } = context.scope;
  if (name !== 'self' && name !== 'parent') return context.codebase.findClass(name);
  if (isRebound || owner?.classKind === 'trait') return undefined;
  return name === 'self' ? owner : owner?.parent;
}
