import { PHP_VERSIONS, type PhpVersion } from '../php-version.js';

/** The oldest version that we support and a Composer constraint, such as `^7.4 || ^8.0`, allows. */
export function lowestAllowedVersion(constraint: string): PhpVersion | undefined {
  const bounds = constraint.split(/\|\|?/).map(lowerBound);
  if (bounds.includes(undefined)) return undefined;
  const lowest = Math.min(...bounds.map((bound) => bound ?? 0));
  return PHP_VERSIONS.find((version) => version >= lowest) ?? PHP_VERSIONS.at(-1);
}

/** Undefined if the range has none, like `*` or `<8.0`. */
function lowerBound(range: string): PhpVersion | undefined {
  const [start = ''] = range.split(' - ');
  const bounds = [...start.matchAll(/(<=?|<>|!=|[>=^~]*)\s*v?(\d+)(?:\.(\d+))?[^\s,]*/g)]
    .filter(([, operator = '']) => !/^[<!]/.test(operator))
    .map(([, , major, minor = '0']) => Number(major) * 10000 + Number(minor) * 100);
  return bounds.length > 0 ? Math.max(...bounds) : undefined;
}
