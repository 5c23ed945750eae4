import type * as Ast from '../../syntax/ast/index.js';
import { NULL, relate, union } from '../../types/index.js';
import type { Frame } from '../frame.js';

/** The objects to the left of each `?->` in the chain that ends at this node. */
export function nullsafeObjects(node: Ast.Expression | Ast.Name): Ast.Expression[] {
  switch (node.kind) {
    case 'PropertyAccess':
    case 'MethodCall':
      return node.nullsafe ? [node.object, ...nullsafeObjects(node.object)] : nullsafeObjects(node.object);
    case 'OffsetAccess':
      return nullsafeObjects(node.base);
    case 'StaticCall':
    case 'StaticPropertyAccess':
      return nullsafeObjects(node.class);
    default:
      return [];
  }
}

export function endChain(frame: Frame, node: Ast.Expression): void {
  const mayShortCircuit = nullsafeObjects(node).some(
    (object) => frame.presenceOf(object) !== 'present' || relate(NULL, frame.typeOf(object)) !== 'no',
  );
  if (mayShortCircuit) frame.facts.edit(node).type = union(frame.typeOf(node), NULL);
  frame.facts.edit(node).reach = frame.state.reach;
}
