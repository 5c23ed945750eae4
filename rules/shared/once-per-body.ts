import type { Node, RuleContext } from '../../src/plugin/index.js';

/** Makes a test that is true only the first time that a cause comes up in a function: one cause gives one finding. */
export function oncePerBody(): (cause: string, context: RuleContext) => boolean {
  const seen = new WeakMap<Node, Set<string>>();
  return (cause, { scope, file }) => {
    const body = scope.function ?? file;
    const causes = seen.get(body) ?? new Set();
    seen.set(body, causes);
    return causes.size < causes.add(cause).size;
  };
}
