import type { Node, Range } from '../../src/plugin/index.js';
import { nameRangeOf } from './ranges.js';

/** Longer code is likely to span lines, and to change for reasons that have nothing to do with a finding. */
const MAX_BRIEF_LENGTH = 80;

export function isBrief({ start, end }: Range): boolean {
  return end - start <= MAX_BRIEF_LENGTH;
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
      return isBrief({ start: node.start, end: node.name.end })
        ? { start: node.start, end: node.name.end }
        : briefRange(node.object);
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
