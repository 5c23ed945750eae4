import {
  defineRule,
  type Expression,
  isThis,
  type ListPattern,
  PHP_8_1,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { briefRange } from '../../shared/brief-range.js';
import { type Fault, fault, reportFault } from '../fault.js';
import { hasNullsafeLink } from './chains.js';

export const invalidTarget = defineRule({
  id: 'assignment.invalidTarget',
  level: 'basic',
  severity: 'error',
  summary: 'Something is assigned, unset or referenced that PHP does not let you write.',
  explanation:
    'The result of a call, a chain with `?->`, a constant, `$this` and the whole of `$GLOBALS` cannot be written, and a destructuring list must be well formed. PHP refuses to compile the file.',
  examples: {
    wrong: 'function rename_to(?stdClass $cat): void { $cat?->name = "Tom"; }',
    right: 'function rename_to(?stdClass $cat): void { if ($cat !== null) { $cat->name = "Tom"; } }',
  },
  supersedes: ['variable.undefined', 'null.access', 'offset.notAccessible'],
  visit: {
    Assign({ target, value, byRef }, context): void {
      checkRebinding(target, context);
      if (byRef) checkReferenced(value, context);
      if (target.kind !== 'ListPattern') return;
      if (byRef)
        context.report(briefRange(target), 'A list cannot be assigned by reference.', {
          help: 'put & before its elements.',
        });
      else if (value.kind === 'ArrayLiteral' && target.items.some((item) => item?.byRef))
        context.report(briefRange(value), 'The elements of an array literal cannot be referenced.', {
          help: 'put the array in a variable first.',
        });
    },
    CompoundAssign: ({ target, operator }, context) =>
      (operator === '??' ? checkRebinding : checkWritten)(target, context),
    Increment: ({ target }, context) => checkWritten(target, context),
    Unset({ targets }, context): void {
      for (const target of targets) checkRebinding(target, context);
    },
    Foreach({ key, value }, context): void {
      if (key) checkRebinding(key, context);
      checkRebinding(value, context);
    },
    Global({ variables }, context): void {
      for (const variable of variables) checkNotThis(variable, context);
    },
    StaticVariable: ({ variable }, context) => checkNotThis(variable, context),
    Catch({ variable }, context): void {
      if (variable) checkNotThis(variable, context);
    },
    ArrayLiteral({ items }, context): void {
      for (const { byRef, value } of items) if (byRef) checkWritten(value, context);
    },
    Return({ value }, context): void {
      if (value && context.scope.function?.returnsRef && hasNullsafeLink(value)) checkReferenced(value, context);
    },
    ListPattern(node, context): void {
      reportFault(briefRange(node), listFault(node, context), context);
      for (const item of node.items) if (item) checkRebinding(item.value, context);
    },
  },
});

function checkNotThis(target: Expression, context: RuleContext): void {
  if (isThis(target))
    context.report(target, '$this cannot be given another value, or unset.', { help: 'use another variable.' });
}

function checkRebinding(target: Expression, context: RuleContext): void {
  checkNotThis(target, context);
  checkWritten(target, context);
}

function checkWritten(target: Expression, context: RuleContext): void {
  const found = writeFault(target, context);
  if (found) reportFault(briefRange(target), found, context);
}

function checkReferenced(value: Expression, context: RuleContext): void {
  if (hasNullsafeLink(value))
    context.report(briefRange(value), 'A chain with ?-> cannot be referenced.', {
      help: 'test for null first, and use ->.',
    });
  else if (value.kind === 'Variable') checkWritten(value, context);
}

function writeFault(target: Expression, context: RuleContext): Fault | undefined {
  switch (target.kind) {
    case 'Variable':
      return target.name === 'GLOBALS' && context.phpVersion >= PHP_8_1
        ? fault('$GLOBALS as a whole cannot be written or referenced since PHP 8.1.', 'write to its elements.')
        : undefined;
    case 'DynamicVariable':
    case 'ListPattern':
      return undefined;
    case 'FunctionCall':
    case 'MethodCall':
    case 'StaticCall':
      return fault('The result of a call cannot be written.', 'put it in a variable first.');
    case 'OffsetAccess':
    case 'PropertyAccess':
    case 'StaticPropertyAccess':
      if (hasNullsafeLink(target))
        return fault('A chain with ?-> cannot be written.', 'test for null first, and use ->.');
      return isTemporary(target)
        ? fault('A part of a constant or temporary value cannot be written.', 'put the value in a variable first.')
        : undefined;
    default:
      return fault('Only a variable, property or array element can be written.');
  }
}

function isTemporary(node: Expression): boolean {
  switch (node.kind) {
    case 'OffsetAccess':
      return isTemporary(node.base);
    case 'PropertyAccess':
      return isTemporary(node.object);
    case 'Variable':
    case 'DynamicVariable':
    case 'StaticPropertyAccess':
    case 'FunctionCall':
    case 'MethodCall':
    case 'StaticCall':
      return false;
    default:
      return true;
  }
}

function isBracketed({ start }: ListPattern, context: RuleContext): boolean {
  return context.codeOf({ start, end: start + 1 }) === '[';
}

function listFault(node: ListPattern, context: RuleContext): Fault | undefined {
  const { items } = node;
  if (
    items.some(
      (item) => item?.value.kind === 'ListPattern' && isBracketed(item.value, context) !== isBracketed(node, context),
    )
  )
    return fault('Nested lists cannot mix [...] and list(...).', 'use one of them throughout.');
  if (items.every((item) => item === null)) return fault('A list must assign at least one variable.');
  if (items.some((item) => item?.spread))
    return fault('A list cannot collect the rest with "...".', 'use array_slice().');
  if (items.some((item) => item?.key) && !items.every((item) => item?.key))
    return fault('A list cannot mix keys with plain or skipped positions.', 'give each element a key.');
  return undefined;
}
