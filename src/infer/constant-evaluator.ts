import type { ConstantEvaluator } from '../codebase/symbols.js';
import type { Type } from '../types/index.js';
import { inferExpression } from './bodies.js';
import { literalType } from './expressions/literals.js';
import { ExtensionRegistry } from './extension-registry.js';
import { Facts } from './facts.js';
import { classScope } from './scopes.js';

const NO_EXTENSIONS = new ExtensionRegistry([]);

export const evaluateConstant: ConstantEvaluator = (expression, owner, codebase): Type =>
  literalType(expression) ??
  inferExpression(
    {
      codebase,
      extensions: NO_EXTENSIONS,
      path: owner?.origin.file ?? '',
      facts: new Facts(expression),
      enforcedOnly: false,
      closures: new Map(),
    },
    expression,
    classScope(owner),
  );
