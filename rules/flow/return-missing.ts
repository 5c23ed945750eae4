import { defineRule, describeType, isMixed, isReachable, someMember } from '../../src/plugin/index.js';
import { describeFunction, onFunctions } from '../shared/functions.js';
import { nameRangeOf } from '../shared/ranges.js';
import { lastUnresolvedCall } from './last-call.js';

export const returnMissing = defineRule({
  id: 'return.missing',
  level: 'basic',
  severity: 'error',
  summary: 'A function that declares a result can reach its end without returning one.',
  explanation:
    'With a native return type PHP throws a TypeError, even if the type allows null. With a PHPDoc type the caller gets a null that it was not told of.',
  examples: {
    wrong: 'function sign(int $n): string { echo $n; }',
    right: "function sign(int $n): string { return $n < 0 ? '-' : '+'; }",
  },
  visit: onFunctions((node, context) => {
    const returns = context.scope.signature?.returns;
    const body = context.bodyOf(node);
    if (!returns || !body || node.isGenerator || !isReachable(body.end)) return;
    // A constructor's `@return static` describes `new`.
    if (node.kind === 'Method' && node.name.name.toLowerCase() === '__construct') return;
    const { type, nativeType } = returns;
    const allowsNothing = someMember(
      nativeType ?? type,
      (member) =>
        member.kind === 'void' || (nativeType === null && (member.kind === 'null' || member.kind === 'derived')),
    );
    if (type.kind === 'never' || allowsNothing || (nativeType === null && isMixed(type) && type.kind !== 'template'))
      return;
    const lastCall = lastUnresolvedCall(node, context);
    if (lastCall && context.typeOf(lastCall).kind === 'unknown') return;
    context.report(
      nameRangeOf(node),
      `The end of ${describeFunction(node, context)} can be reached, but it must return ${describeType(type)}.`,
      {
        level: body.returns.length > 0 ? 'standard' : 'basic',
        help: 'return a value or throw on every path.',
      },
    );
  }),
});
