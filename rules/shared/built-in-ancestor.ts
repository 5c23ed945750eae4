import type { ClassInfo } from '../../src/plugin/index.js';

/** The class itself if it is built in, and else the nearest parent that is. */
export function builtInAncestor(info: ClassInfo | undefined): ClassInfo | undefined {
  let current = info;
  while (current !== undefined && current.origin.file !== null) current = current.parent;
  return current;
}
