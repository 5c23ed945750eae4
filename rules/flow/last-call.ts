import type { Expression, FunctionLike, RuleContext } from '../../src/plugin/index.js';

/** The call that a body ends in, if its callee is not known: it may be one that never returns. */
export function lastUnresolvedCall({ body }: FunctionLike, context: RuleContext): Expression | undefined {
  const last = body?.at(-1);
  const call = last?.kind === 'ExpressionStatement' ? last.expression : undefined;
  if (call?.kind !== 'FunctionCall' && call?.kind !== 'MethodCall' && call?.kind !== 'StaticCall') return undefined;
  return context.callSite(call)?.targets.length === 0 ? call : undefined;
}
