import { isFunctionLike, type Node, type RuleContext, type Statement } from '../../../src/plugin/index.js';

/** A statement that jumps cannot cross freely: a loop, a switch, or a `try` whose `finally` block holds the place. */
export type Enclosure = Extract<Statement, { kind: 'While' | 'DoWhile' | 'For' | 'Foreach' | 'Switch' | 'Try' }>;

/** Those around a node within its function, innermost first. */
export function enclosuresOf(node: Node, context: RuleContext): Enclosure[] {
  const found: Enclosure[] = [];
  let child = node;
  for (let parent = context.parentOf(child); parent && !isFunctionLike(parent); parent = context.parentOf(child)) {
    switch (parent.kind) {
      case 'While':
      case 'DoWhile':
      case 'For':
      case 'Foreach':
      case 'Switch':
        found.push(parent);
        break;
      case 'Try':
        if (parent.finally?.includes(child as Statement)) found.push(parent);
    }
    child = parent;
  }
  return found;
}

export function isBreakable({ kind }: Enclosure): boolean {
  return kind !== 'Try';
}
