import type { Node } from '../../../src/plugin/index.js';

/** Whether a `?->` in the chain that ends here can cut it short. */
export function hasNullsafeLink(node: Node): boolean {
  switch (node.kind) {
    case 'PropertyAccess':
    case 'MethodCall':
      return node.nullsafe || hasNullsafeLink(node.object);
    case 'OffsetAccess':
      return hasNullsafeLink(node.base);
    case 'StaticPropertyAccess':
    case 'StaticCall':
      return hasNullsafeLink(node.class);
    default:
      return false;
  }
}
