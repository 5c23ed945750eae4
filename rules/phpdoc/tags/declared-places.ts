import type {
  ClassConstant,
  DeclaredType,
  FunctionLike,
  Property,
  Range,
  RuleContext,
  Visitors,
} from '../../../src/plugin/index.js';
import { describeFunction, onFunctions } from '../../shared/functions.js';
import { readingOf, tagRange, typeTag } from '../docs.js';

type Visit = (
  declared: DeclaredType,
  locate: () => { range: Range; subject: string } | undefined,
  context: RuleContext,
) => void;

/** Visits each parameter, result, property and constant with a comment. `locate` finds its own tag, if it has one. */
export function onDocumentedTypes(visit: Visit): Visitors {
  const checkFunction = (node: FunctionLike, context: RuleContext): void => {
    const { signature } = context.scope;
    const doc = readingOf(node, context);
    if (!doc?.tags.length || !signature) return;
    const check = (declared: DeclaredType, name?: string): void =>
      visit(
        declared,
        () => {
          const own = typeTag(doc, name === undefined ? 'return' : 'param', name);
          const subject = `${name === undefined ? 'the result' : `$${name}`} of ${describeFunction(node, context)}`;
          return own && { range: tagRange(doc, own.tag), subject };
        },
        context,
      );
    for (const parameter of signature.parameters) check(parameter, parameter.name);
    check(signature.returns);
  };
  const checkValue = (node: Property | ClassConstant, context: RuleContext): void => {
    const doc = readingOf(node, context);
    const own = typeTag(doc, 'var', node.name.name);
    if (!doc || !own) return;
    const owner = context.scope.class;
    const member = node.kind === 'Property' ? owner?.findProperty(node.name.name) : owner?.findConstant(node.name.name);
    if (member) visit(member, () => ({ range: tagRange(doc, own.tag), subject: member.fullName }), context);
  };
  return { ...onFunctions(checkFunction), Property: checkValue, ClassConstant: checkValue };
}
