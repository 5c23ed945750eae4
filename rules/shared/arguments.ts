import type { Argument } from '../../src/plugin/index.js';

export function isNamedOrSpread({ name, spread }: Argument): boolean {
  return name !== null || spread;
}
