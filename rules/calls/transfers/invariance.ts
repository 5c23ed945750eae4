import { accepts, isSubtype, type RuleContext, type Type, typeArgument } from '../../../src/plugin/index.js';

/** Whether a container of a subclass is offered as an invariant container of its parent, as `Box<Cat>` for `Box<Animal>`. */
export function narrowedArgument(expected: Type, given: Type, context: RuleContext): boolean {
  if (expected.kind !== 'object' || given.kind !== 'object') return false;
  const templates = context.codebase.findClass(expected.name)?.templates ?? [];
  return expected.args.some((wanted, index) => {
    const offered = templates[index]?.variance === 'invariant' ? typeArgument(given, expected.name, index) : undefined;
    return (
      offered?.kind === 'object' &&
      offered.late === null &&
      isSubtype(offered, wanted) &&
      accepts(offered, wanted) !== 'yes'
    );
  });
}
