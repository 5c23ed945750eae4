import { defineRule, isReachable } from '../../src/plugin/index.js';
import { describeFunction, onFunctions } from '../shared/functions.js';
import { nameRangeOf } from '../shared/ranges.js';
import { lastUnresolvedCall } from './last-call.js';

export const neverReturns = defineRule({
  id: 'never.returns',
  level: 'basic',
  severity: 'error',
  summary: 'A function declared as `never` can finish.',
  explanation:
    'Callers rely on it to end the flow, so the code after the call is written as if it could not run. With a native `never`, PHP throws a TypeError when it does finish.',
  examples: {
    wrong: 'function halt(int $code): never { if ($code > 0) { exit($code); } }',
    right: 'function halt(int $code): never { exit($code); }',
  },
  supersedes: ['return.type'],
  visit: onFunctions((node, context) => {
    const signature = context.scope.signature;
    const body = context.bodyOf(node);
    if (!signature || !body || signature.returns.type.kind !== 'never' || node.isGenerator) return;
    // A function that is only found never to return has promised nothing.
    const { nativeType, docType } = signature.returns;
    if (
      nativeType?.kind !== 'never' &&
      docType?.kind !== 'never' &&
      !node.attributes.some(({ name }) => /(^|\\)NoReturn$/i.test(name.name))
    )
      return;
    const name = describeFunction(node, context);
    const help = 'throw or exit on every path, or declare what it returns.';
    if (isReachable(body.end) && lastUnresolvedCall(node, context) === undefined)
      context.report(nameRangeOf(node), `The end of ${name} can be reached, but it is declared never to return.`, {
        help,
      });
    for (const statement of body.returns) {
      const completes =
        isReachable(context.reachOf(statement)) &&
        (statement.value === null || context.typeOf(statement.value).kind !== 'never');
      if (completes)
        context.report(statement, `This returns from ${name}, which is declared never to return.`, { help });
    }
  }),
});
