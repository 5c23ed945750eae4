import { builtinClassIs, canAccess, defineRule, type RuleContext, type Type } from '../../src/plugin/index.js';
import { builtInAncestor } from '../shared/built-in-ancestor.js';
import { faultyPart, isObject } from '../shared/faulty-part.js';

export const uncloneable = defineRule({
  id: 'clone.uncloneable',
  level: 'basic',
  severity: 'error',
  summary: 'Something that cannot be cloned is cloned.',
  explanation:
    'Exceptions, generators, enum cases, Reflection objects and some other built-in classes refuse it, as does a class whose `__clone()` is out of reach, and anything that is not an object. PHP throws an Error.',
  examples: {
    wrong: 'function copy_of(Exception $error): Exception { return clone $error; }',
    right: 'function copy_of(DateTime $day): DateTime { return clone $day; }',
  },
  visit: {
    Clone({ operand }, context): void {
      const fault = faultyPart(context.typeOf(operand), (member) => refusesClone(member, context));
      if (fault)
        context.report(operand, `This ${fault.phrase}, which cannot be cloned.`, {
          level: fault.level,
          help: 'use the same value, or build a new one.',
        });
    },
  },
});

function refusesClone(type: Type, context: RuleContext): boolean {
  if (type.kind !== 'object')
    return type.kind === 'enumCase' || (!isObject(type) && type.kind !== 'callable' && type.kind !== 'iterable');
  const info = context.codebase.findClass(type.name);
  if (info?.classKind === 'enum' || info?.isSubclassOf('Throwable')) return true;
  const builtIn = builtInAncestor(info);
  if (builtIn && builtinClassIs('uncloneable', builtIn.name, context.phpVersion)) return true;
  const hook = info?.findMethod('__clone');
  return hook !== undefined && !canAccess(context.scope, hook);
}
