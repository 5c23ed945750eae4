import { builtinSource } from '../../src/codebase/builtins/index.js';
import { type Codebase, createCodebase } from '../../src/codebase/index.js';
import type { PhpVersion } from '../../src/php-version.js';
import { UNKNOWN } from '../../src/types/index.js';

/** A codebase of PHP's own symbols alone. */
export function builtinCodebase(phpVersion: PhpVersion): Codebase {
  return createCodebase({
    phpVersion,
    sources: [builtinSource(phpVersion)],
    evaluateConstant: () => UNKNOWN,
    readSyntax: () => undefined,
  });
}
