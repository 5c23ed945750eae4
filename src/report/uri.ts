/** A relative path as a URI reference. */
export function encodePath(path: string): string {
  // The round trip replaces lone surrogates, on which encodeURIComponent() throws.
  return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
}
