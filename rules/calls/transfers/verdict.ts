// The one verdict on a transfer, which decides the rule that reports it and its words.
import {
  accepts,
  callableType,
  describeType,
  isLenient,
  isMixed,
  isSubtype,
  membersOf,
  NEVER,
  type Node,
  PHP_8_1,
  type Range,
  type RuleContext,
  signatureOf,
  someMember,
  type Type,
  unionOf,
  upperBound,
  VOID,
} from '../../../src/plugin/index.js';
import { briefRange, isBrief } from '../../shared/brief-range.js';
import { callableProblem } from '../callable-names.js';
import { capitalised } from '../callees.js';
import { extraKey, rejectedByCallback, rejectedElement, uncertainKey } from './elements.js';
import { type Outcome, outcomeOf, OUTCOMES } from './outcomes.js';
import { type Fault, type Transfer, type TransferKind, valueOf } from './transfer.js';
import { isWhole } from './whole-floats.js';

type Verdict = Omit<Fault, 'range'>;

const TYPE_RULES: Readonly<Record<TransferKind, string>> = {
  argument: 'argument.type',
  return: 'return.type',
  property: 'property.type',
  default: 'default.type',
  constant: 'constant.type',
  yield: 'yield.type',
  output: 'argument.outType',
};

export function judge(transfer: Transfer, context: RuleContext): Fault | undefined {
  const verdict =
    isMixed(transfer.given) && accepts(transfer.expected, transfer.given) === 'yes'
      ? mixedVerdict(transfer)
      : typeVerdict(transfer, context);
  return verdict && { ...verdict, range: rangeOf(transfer.node) };
}

function rangeOf(node: Node): Range {
  if (node.kind !== 'Return') return briefRange(node);
  return node.value && isBrief(node) ? node.value : { start: node.start, end: node.start + 'return'.length };
}

function mixedVerdict(transfer: Transfer): Verdict | undefined {
  const { kind, expected, given } = transfer;
  if (isSubtype(given, expected) || isMixed(expected) || expected === VOID) return undefined;
  return {
    rule: `mixed.${kind}`,
    message: `${demand(transfer)}, but the value is mixed.`,
    help: 'declare its type, or test it first.',
  };
}

function typeVerdict(transfer: Transfer, context: RuleContext): Verdict | undefined {
  const members = alternativesOf(transfer);
  const ranks = members.map((member) => OUTCOMES.indexOf(outcomeOf(member, transfer, context)));
  const rank = isLenient(transfer.given) ? Math.min(...ranks) : Math.max(...ranks);
  const culprits = members.filter((_, index) => ranks[index] === rank);
  const outcome = OUTCOMES[rank];
  if (outcome === undefined || outcome === 'fits') return undefined;
  const verdict = verdictFor(outcome, culprits, culprits.length === members.length, transfer, context);
  return verdict && culprits.length < members.length ? { ...verdict, level: 'standard' } : verdict;
}

/** A template that does not fit stands for the alternatives of its bound. */
function alternativesOf({ given, expected }: Transfer): readonly Type[] {
  return membersOf(given).flatMap((member) => {
    const bound = upperBound(member);
    return bound.kind === 'union' && !isLenient(bound) && accepts(expected, member) !== 'yes' ? bound.members : member;
  });
}

/** The name of a function says nothing of why it does not fit a signature. */
function asCompared(given: Type, expected: Type): Type {
  const signature =
    given.kind !== 'callable' && someMember(expected, ({ kind }) => kind === 'callable') && signatureOf(given);
  return signature ? callableType({ isClosure: false, isPure: false, signature }) : given;
}

function demand({ kind, receiver, expected }: Transfer): string {
  const type = describeType(expected);
  if (kind === 'return') return `${capitalised(receiver)} must return ${expected === VOID ? 'nothing' : type}`;
  if (kind === 'output') return `${receiver} must be left as ${type}`;
  return `${receiver} ${kind === 'argument' ? 'expects' : 'must be'} ${type}`;
}

function verdictFor(
  outcome: Exclude<Outcome, 'fits'>,
  culprits: readonly Type[],
  isCertain: boolean,
  transfer: Transfer,
  context: RuleContext,
): Verdict | undefined {
  const culprit = describeType(unionOf(culprits.map((type) => asCompared(type, transfer.expected))));
  const noun = transfer.kind === 'default' ? 'its default' : 'the value';
  const fact = `${demand(transfer)}, but ${noun} ${isCertain ? 'is' : 'may be'} ${culprit}`;
  const rule = TYPE_RULES[transfer.kind];
  switch (outcome) {
    case 'rejected':
      return {
        rule,
        message: `${fact}.`,
        help: isCertain ? undefined : `rule out ${culprit} first, or widen the declared type.`,
      };
    case 'holdsRejected': {
      const element = describeType(rejectedElement(transfer.expected, culprits[0] ?? NEVER) ?? NEVER);
      return {
        rule,
        message: `${demand(transfer)}, but an element may be ${element}.`,
        level: 'standard',
        help: `keep ${element} out of it, or widen the declared type.`,
      };
    }
    case 'unproven':
    case 'wider':
      return {
        rule,
        message: `${demand(transfer)}, but ${noun} ${isCertain ? 'is only known to be' : 'may be any'} ${culprit}.`,
        level: 'standard',
        severity: outcome === 'wider' ? 'warning' : 'error',
        help: 'test the value first, or declare the narrower type where it comes from.',
      };
    case 'extraKey':
      return {
        rule,
        message: `${demand(transfer)}, which has no key ${extraKey(transfer.expected, culprits[0] ?? NEVER)}.`,
        level: 'standard',
        help: 'remove the key, add it to the shape, or end the shape with `...`.',
      };
    case 'mayLackKey':
      return {
        rule,
        message: `${demand(transfer)}, but the key ${uncertainKey(transfer.expected, culprits[0] ?? NEVER)} may be missing.`,
        level: 'standard',
        help: 'set the key on every path, or mark it optional with `?`.',
      };
    case 'badCallback':
      return {
        rule,
        message: `${demand(transfer)}, but ${rejectedByCallback(transfer.expected, culprits[0] ?? NEVER)}.`,
        level: 'standard',
        help: 'make the callback handle that case.',
      };
    case 'invariant':
      return {
        rule,
        message: `${fact}, into which a value of the wrong class could then be put.`,
        level: 'standard',
        help: 'make the function generic, or the template `@template-covariant` if it is only read.',
      };
    case 'mayNotBeNumeric':
      return {
        rule: 'coercion.scalar',
        message: `${fact}, which throws a TypeError unless it is numeric.`,
        help: 'test it with is_numeric(), or cast it.',
      };
    case 'notCallable':
      return {
        rule: 'callable.invalid',
        message: `${transfer.kind === 'return' ? demand(transfer) : `${transfer.receiver} needs a callable`}, but ${callableProblem(culprits[0] ?? NEVER, context, transfer.callingScope)}.`,
      };
    case 'nullToBuiltIn':
      if (context.phpVersion < PHP_8_1) return undefined;
      return {
        rule: 'null.toInternal',
        message: `${fact}, which is deprecated since PHP 8.1.`,
        help: 'test for null first, or give a default with `??`.',
      };
    case 'ambiguous':
      return { rule: 'bool.lossyCoercion', message: `${fact}, which becomes true.`, help: 'write true or false.' };
    case 'mayBeAmbiguous':
      return {
        rule: 'bool.lossyCoercion',
        message: `${fact}, of which PHP keeps only whether it is truthy.`,
        level: 'standard',
        severity: 'warning',
        help: 'compare it with the value that you mean, or cast it with `(bool)`.',
      };
    case 'losesFraction':
      return {
        rule: 'int.lossyCoercion',
        message: `${fact}, which loses its fraction.`,
        help: 'round it, or declare float.',
      };
    case 'mayLoseFraction':
      if (isWhole(valueOf(transfer), context)) return undefined;
      return {
        rule: 'int.lossyCoercion',
        message: `${fact}, which loses any fraction.`,
        level: 'standard',
        severity: 'warning',
        help: 'round it and cast it with `(int)`, or declare float.',
      };
    case 'converted':
      return {
        rule: 'coercion.scalar',
        message: `${fact}, which PHP has to convert.`,
        help: 'cast it, or change the declared type.',
      };
  }
}
