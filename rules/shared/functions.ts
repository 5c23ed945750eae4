import type { FunctionLike, RuleContext, Visitors } from '../../src/plugin/index.js';

export function onFunctions(visit: (node: FunctionLike, context: RuleContext) => void): Visitors {
  return { FunctionDeclaration: visit, Method: visit, Closure: visit, ArrowFunction: visit, PropertyHook: visit };
}

/** How a message names the function that the context is in. */
export function describeFunction(node: FunctionLike, { scope }: RuleContext): string {
  switch (node.kind) {
    case 'FunctionDeclaration':
      return `${node.fullName}()`;
    case 'Method':
      return `${scope.class?.name ?? ''}::${node.name.name}()`;
    case 'PropertyHook':
      return `the ${node.name.name} hook`;
    default:
      return 'the closure';
  }
}
