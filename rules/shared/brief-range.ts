import { forEachChild, type Node, type Range } from '../../src/plugin/index.js';
import { nameRangeOf } from './ranges.js';

/** Longer code is likely to span lines, and to change for reasons that have nothing to do with a finding. */
const MAX_BRIEF_LENGTH = 80;

/** About what a name or an operator takes up. */
const NODE_LENGTH = 4;

/** Measured on the tree. The choice of range identifies a finding in a baseline, so layout must play no part in it. */
export function isBrief(node: Node): boolean {
  let length = 0;
  const measure = (part: Node): void => {
    length += NODE_LENGTH + (part.kind === 'StringLiteral' ? part.value.replace(/\s+/g, '').length : 0);
    if (length <= MAX_BRIEF_LENGTH) forEachChild(part, measure);
  };
  measure(node);
  return length <= MAX_BRIEF_LENGTH;
}

/** The expression if it is short, and else a part near its start that is enough to point at it. */
export function briefRange(node: Node): Range {
  if (node.kind === 'Closure' || node.kind === 'ArrowFunction') return nameRangeOf(node);
  if (isBrief(node)) return node;
  switch (node.kind) {
    case 'FunctionCall':
      return briefRange(node.callee);
    case 'MethodCall':
    case 'PropertyAccess':
      return isBrief(node.object) ? { start: node.start, end: node.name.end } : briefRange(node.object);
    case 'StaticCall':
      return { start: node.start, end: node.name.end };
    case 'New':
      return { start: node.start, end: node.class.kind === 'Name' ? node.class.end : node.start + 'new'.length };
    case 'OffsetAccess':
      return briefRange(node.base);
    case 'Ternary':
      return briefRange(node.condition);
    case 'Coalesce':
    case 'Arithmetic':
      return briefRange(node.left);
    case 'Concat':
      return briefRange(node.parts[0] ?? node);
    case 'Match':
      return { start: node.start, end: node.start + 'match'.length };
    default:
      return { start: node.start, end: node.start + 1 };
  }
}
