import {
  type Argument,
  defineRule,
  type Expression,
  type Node,
  PHP_8_0,
  PHP_8_1,
  type RuleContext,
  type Yield,
  type YieldFrom,
} from '../../../src/plugin/index.js';
import { briefRange } from '../../shared/brief-range.js';
import { keywordRange } from '../fault.js';
import { hasNullsafeLink } from './chains.js';

const TESTABLE: ReadonlySet<Expression['kind']> = new Set([
  'Variable',
  'DynamicVariable',
  'OffsetAccess',
  'PropertyAccess',
  'StaticPropertyAccess',
]);

export const invalidExpression = defineRule({
  id: 'expression.invalid',
  level: 'basic',
  severity: 'error',
  summary: 'An expression parses, but PHP refuses to compile it.',
  explanation:
    '`$a[]` can only be written, `isset` takes only variables, properties and elements, the `(unset)` cast is gone since PHP 8.0, `yield` needs a function, and `(...)` makes no closure from `new` or `?->`.',
  examples: {
    wrong: "function has_home(): bool { return isset(getenv('HOME')); }",
    right: "function has_home(): bool { return getenv('HOME') !== false; }",
  },
  supersedes: ['nullCheck.needless', 'offset.notFound'],
  visit: {
    OffsetAccess(node, context): void {
      if (node.offset !== null) return;
      if (!mayBeWritten(node, context))
        context.report(briefRange(node), '[] appends an element, so it cannot be read or unset.', {
          help: 'give a key.',
        });
      else if (node.base.kind === 'Variable' && node.base.name === 'GLOBALS' && context.phpVersion >= PHP_8_1)
        context.report(node, '$GLOBALS cannot be appended to since PHP 8.1.', { help: 'give a key.' });
    },
    Isset({ operands }, context): void {
      for (const operand of operands) {
        if (TESTABLE.has(operand.kind)) continue;
        context.report(briefRange(operand), 'isset() takes only a variable, property or array element.', {
          help: operand.kind === 'ConstantAccess' ? 'use defined().' : 'compare the value with null.',
        });
      }
    },
    Cast(node, context): void {
      if (node.to === 'unset' && context.phpVersion >= PHP_8_0)
        context.report(briefRange(node), 'The (unset) cast was removed in PHP 8.0.', { help: 'write null.' });
    },
    Yield: checkYield,
    YieldFrom: checkYield,
    New(node, context): void {
      if (node.firstClass)
        context.report(briefRange(node), '(...) cannot make a closure from `new`.', {
          help: 'write an arrow function.',
        });
    },
    MethodCall(node, context): void {
      if (node.firstClass && hasNullsafeLink(node))
        context.report(briefRange(node), '(...) cannot make a closure from a chain with ?->.', {
          help: 'test for null first.',
        });
    },
  },
});

function checkYield(node: Yield | YieldFrom, context: RuleContext): void {
  const body = context.scope.function;
  if (!body) context.report(keywordRange(node, 'yield'), '`yield` can only be used inside a function.');
  else if (node.kind === 'YieldFrom' && body.returnsRef)
    context.report(keywordRange(node, 'yield'), 'A generator that yields references cannot use `yield from`.', {
      help: 'loop and yield each element.',
    });
}

function mayBeWritten(node: Node, context: RuleContext): boolean {
  const parent = context.parentOf(node);
  switch (parent?.kind) {
    case 'OffsetAccess':
      return parent.base === node && mayBeWritten(parent, context);
    case 'PropertyAccess':
      return parent.object === node && mayBeWritten(parent, context);
    case 'Assign':
      return parent.target === node || parent.byRef || parent.target.kind === 'ListPattern';
    case 'CompoundAssign':
      return parent.target === node && parent.operator !== '??';
    case 'Increment':
      return true;
    case 'Foreach':
      return parent.subject !== node || parent.byRef;
    case 'ArrayItem':
      return parent.value === node && context.parentOf(parent)?.kind === 'ListPattern';
    case 'Return':
    case 'Yield':
      return context.scope.function?.returnsRef ?? false;
    case 'Argument':
      return mayGoByReference(parent, context);
    default:
      return false;
  }
}

function mayGoByReference(argument: Argument, context: RuleContext): boolean {
  const call = context.parentOf(argument);
  // The call is inferred by now, with the rest of its body.
  const targets = call && 'firstClass' in call ? (context.callSite(call)?.targets ?? []) : [];
  return (
    targets.length === 0 ||
    targets.some((target) => target.arguments.find(({ node }) => node === argument)?.parameter?.byRef !== false)
  );
}
