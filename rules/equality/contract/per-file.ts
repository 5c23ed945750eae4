import type { RuleContext } from '../../../src/plugin/index.js';

/** A memo that lasts for one file, so that the cache sees each file look up what its findings depend on. */
export function perFile<Key extends object, Value>(
  compute: (key: Key, context: RuleContext) => Value,
): (key: Key, context: RuleContext) => Value {
  const memos = new WeakMap<RuleContext, Map<Key, Value>>();
  return (key, context) => {
    const memo = memos.get(context) ?? new Map<Key, Value>();
    memos.set(context, memo);
    if (!memo.has(key)) memo.set(key, compute(key, context));
    return memo.get(key) as Value;
  };
}
