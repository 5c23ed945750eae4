import type { FunctionLike, Range, Statement } from '../../src/plugin/index.js';

/** The part of a statement that is enough to point at it, so that an edit inside its body does not change the finding. */
export function headOf(statement: Statement): Range {
  switch (statement.kind) {
    case 'If':
      return statement.branches[0]?.condition ?? statement;
    case 'While':
      return statement.condition;
    case 'Switch':
    case 'Foreach':
      return statement.subject;
    case 'For':
    case 'Try':
      return { start: statement.start, end: statement.start + statement.kind.length };
    case 'DoWhile':
      return { start: statement.start, end: statement.start + 'do'.length };
    default:
      return statement;
  }
}

/** The name of a function, or what there is of a closure's signature. */
export function nameRangeOf(node: FunctionLike): Range {
  if (node.kind !== 'Closure' && node.kind !== 'ArrowFunction') return node.name;
  return (
    node.returnType ?? {
      start: node.start,
      end:
        node.parameters.at(-1)?.end ??
        node.start + (node.static ? 'static' : node.kind === 'Closure' ? 'function' : 'fn').length,
    }
  );
}
