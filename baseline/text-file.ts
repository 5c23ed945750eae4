import { readFileSync } from 'node:fs';
import { messageOf, UsageError } from '../src/usage-error.js';

/** UTF-8, or the UTF-16 that a Windows shell writes when it redirects output. A byte order mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}

export function readText(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new UsageError(isMissing ? `${path} does not exist.` : `Cannot read ${path}: ${messageOf(error)}`);
  }
}
