import { createHash } from 'node:crypto';

/** Tells contents apart. It guards against accidents, not against an attacker. */
export function hashOf(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url');
}
