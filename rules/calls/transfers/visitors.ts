// Several rules visit a node in a row, so its faults are worked out for the first and kept for the rest.
import {
  defineRule,
  describeType,
  NEVER,
  type Parameter,
  type Return,
  type Rule,
  type RuleContext,
  type Visitors,
  VOID,
} from '../../../src/plugin/index.js';
import { describeFunction } from '../../shared/functions.js';
import { capitalised } from '../callees.js';
import { offsetTransfers } from './implicit.js';
import {
  argumentTransfers,
  initialTransfer,
  outputTransfer,
  propertyTransfers,
  returnTransfer,
  yieldTransfers,
} from './sources.js';
import { type Emit, type Fault, type TransferKind } from './transfer.js';
import { judge } from './verdict.js';

let lastSubject: unknown;
let lastContext: RuleContext | undefined;
const faults: Fault[] = [];

const emit: Emit = (transfer) => {
  const fault = lastContext && judge(transfer, lastContext);
  // The alternatives of a receiver each have a transfer, for the same value.
  if (fault && !faults.some(({ range }) => range.start === fault.range.start)) faults.push(fault);
};

function visitor<Subject>(
  rule: string,
  collect: (subject: Subject, context: RuleContext, emit: Emit) => void,
): (subject: Subject, context: RuleContext) => void {
  return (subject, context) => {
    if (subject !== lastSubject || context !== lastContext) {
      lastSubject = subject;
      lastContext = context;
      faults.length = 0;
      collect(subject, context, emit);
    }
    for (const fault of faults) if (fault.rule === rule) context.report(fault.range, fault.message, fault);
  };
}

function collectReturn(node: Return, context: RuleContext): void {
  const { function: body, signature } = context.scope;
  const native = body?.returnType && !body.isGenerator ? signature?.returns.nativeType : null;
  if (!body || !native || native === NEVER || (native === VOID) === (node.value === null))
    return returnTransfer(node, context, emit);
  // PHP refuses these forms when it compiles them, whatever the value.
  const name = capitalised(describeFunction(body, context));
  faults.push({
    rule: 'return.type',
    range: { start: node.start, end: body.kind === 'ArrowFunction' ? node.end : node.start + 'return'.length },
    message:
      native === VOID
        ? `${name} is void, but returns a value.`
        : `${name} must return ${describeType(native)}, but this returns nothing.`,
    help:
      native === VOID ? 'write a bare `return;`, or change the return type.' : 'return a value, even if it is null.',
  });
}

function collectParameter(node: Parameter, context: RuleContext): void {
  initialTransfer(node, context, emit);
  outputTransfer(node, context, emit);
}

function visitorsFor(rule: string, kind: TransferKind): Visitors {
  switch (kind) {
    case 'argument':
      // Indexing is too common to be visited for the rare coercion.
      return {
        call: visitor(rule, argumentTransfers),
        ...(rule === 'argument.type' && { OffsetAccess: visitor(rule, offsetTransfers) }),
      };
    case 'return':
      return { Return: visitor(rule, collectReturn) };
    case 'property':
      return {
        PropertyAccess: visitor(rule, propertyTransfers),
        StaticPropertyAccess: visitor(rule, propertyTransfers),
      };
    case 'default':
      return { Parameter: visitor(rule, collectParameter), Property: visitor(rule, initialTransfer) };
    case 'constant':
      return { ClassConstant: visitor(rule, initialTransfer) };
    case 'yield':
      return { Yield: visitor(rule, yieldTransfers), YieldFrom: visitor(rule, yieldTransfers) };
    case 'output':
      return { Parameter: visitor(rule, collectParameter) };
  }
}

/** A rule that reports the transfers of these kinds whose verdict names it. */
export function defineTransferRule(
  kinds: readonly TransferKind[],
  rule: Omit<Rule, 'visit'> & Partial<Pick<Rule, 'visit'>>,
): Rule {
  return defineRule({
    ...rule,
    visit: kinds.reduce<Visitors>((all, kind) => ({ ...all, ...visitorsFor(rule.id, kind) }), rule.visit ?? {}),
  });
}
