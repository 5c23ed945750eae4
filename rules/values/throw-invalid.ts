import { defineRule } from '../../src/plugin/index.js';
import { faultyPart, isObject, lacksAncestor } from '../shared/faulty-part.js';

export const throwInvalid = defineRule({
  id: 'throw.notThrowable',
  level: 'basic',
  severity: 'error',
  summary: 'Something that is not a Throwable is thrown.',
  explanation: 'PHP throws an Error in its place, and what was meant to be thrown is lost.',
  examples: { wrong: "throw 'no such user';", right: "throw new RuntimeException('no such user');" },
  visit: {
    Throw({ operand }, context): void {
      const fault = faultyPart(context.typeOf(operand), (member) => {
        if (!isObject(member)) return true;
        // An interface for exceptions often does not extend Throwable, but all its implementations do.
        return (
          lacksAncestor(member, 'Throwable', context) &&
          (member.kind !== 'object' || context.codebase.findClass(member.name)?.classKind !== 'interface')
        );
      });
      if (fault)
        context.report(operand, `This ${fault.phrase}, which cannot be thrown.`, {
          level: fault.level,
          help: 'throw an Exception or an Error.',
        });
    },
  },
});
