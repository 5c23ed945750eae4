import {
  defineRule,
  type Expression,
  isMixed,
  type Name,
  type Node,
  type RuleContext,
  UNKNOWN,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';

export const mixedAccess = defineRule({
  id: 'mixed.access',
  level: 'strict',
  severity: 'error',
  summary: 'A method, property, element or call is used on `mixed`.',
  explanation: 'Nothing says that the value supports it, and nothing that follows from it can be checked.',
  examples: {
    wrong: 'function close(mixed $file): void { $file->close(); }',
    right: 'function close(mixed $file): void { if ($file instanceof ZipArchive) { $file->close(); } }',
  },
  visit: {
    MethodCall: (node, context) => check(node.object, node.name, 'A method is called on', context),
    StaticCall: (node, context) => check(node.class, node.name, 'A static method is called on', context),
    FunctionCall: (node, context) => check(node.callee, node.callee, 'A call is made to', context),
    PropertyAccess(node, context): void {
      if (context.accessOf(node) !== 'quiet') check(node.object, node.name, 'A property is used on', context);
    },
    OffsetAccess(node, context): void {
      if (context.accessOf(node) !== 'quiet') check(node.base, node, 'An element is used on', context);
    },
  },
});

function check(subject: Expression | Name, place: Node, action: string, context: RuleContext): void {
  if (subject.kind === 'Name' || !isDeclaredMixed(subject, context) || isReportedAlready(subject, context)) return;
  context.report(briefRange(place), `${action} mixed.`, { help: 'declare its type, or test it first.' });
}

function isDeclaredMixed(node: Expression, context: RuleContext): boolean {
  const type = context.typeOf(node);
  return type !== UNKNOWN && isMixed(type);
}

/** In a chain, only the first step on `mixed` is the cause. */
function isReportedAlready(subject: Expression, context: RuleContext): boolean {
  if (subject.kind === 'OffsetAccess') return isDeclaredMixed(subject.base, context);
  return (
    (subject.kind === 'MethodCall' || subject.kind === 'PropertyAccess') && isDeclaredMixed(subject.object, context)
  );
}
