import { createRequire } from 'node:module';
import type picomatch from 'picomatch';
import { isWithin, projectPath } from '../paths.js';

export function isGlob(pattern: string): boolean {
  return /[*?[{]/.test(pattern);
}

/** Tests project paths against files, folders and globs. What matches a folder matches all that is in it. */
export function pathMatcher(root: string, patterns: readonly string[]): (path: string) => boolean {
  const paths = patterns.map((pattern) => projectPath(root, pattern));
  const globs = paths.filter(isGlob).flatMap((glob) => [glob, `${glob}/**`]);
  const matchesGlob = globs.length > 0 ? loadPicomatch()(globs, { dot: true }) : undefined;
  return (path) => paths.some((folder) => isWithin(path, folder)) || matchesGlob?.(path) === true;
}

/** Most runs have no glob, and need not pay for loading it. */
function loadPicomatch(): typeof picomatch {
  return createRequire(import.meta.url)('picomatch') as typeof picomatch;
}
