// What becomes of each alternative of a value that does not plainly fit.
import {
  accepts,
  CALLABLE,
  classNames,
  containsType,
  everyMember,
  FALSE,
  isInstanceOf,
  isSubtype,
  type Node,
  NULL,
  OBJECT,
  type RuleContext,
  signatureOf,
  someMember,
  StringTrait,
  TRUE,
  type Type,
  upperBound,
} from '../../../src/plugin/index.js';
import { callableProblem } from '../callable-names.js';
import { coercionOf, isScalarTarget } from './coercion.js';
import { extraKey, rejectedByCallback, rejectedElement, uncertainKey } from './elements.js';
import { narrowedArgument } from './invariance.js';
import { type Transfer, valueOf } from './transfer.js';

/** From harmless to worst. The worst outcome of a transfer is the one that is reported. */
export const OUTCOMES = [
  'fits',
  'wider',
  'converted',
  'mayNotBeNumeric',
  'mayLoseFraction',
  'mayBeAmbiguous',
  'nullToBuiltIn',
  'losesFraction',
  'ambiguous',
  'unproven',
  'invariant',
  'extraKey',
  'mayLackKey',
  'badCallback',
  'holdsRejected',
  'notCallable',
  'rejected',
] as const;
export type Outcome = (typeof OUTCOMES)[number];

export function outcomeOf(member: Type, transfer: Transfer, context: RuleContext): Outcome {
  const { expected, native } = transfer;
  const answer = accepts(expected, member);
  // PHP allows a `callable` no default but null.
  if (transfer.kind === 'default' && native === CALLABLE) return 'rejected';
  if (isOfferedAsCallable(member, expected)) {
    if (callableProblem(member, context, transfer.callingScope))
      return context.isOptional(transfer.node) ? 'fits' : 'notCallable';
    if (signatureOf(member) === undefined) return 'fits';
  }
  // A wider record may stand in for a narrower one. Only a key that is written out for this very place is a mistake.
  if (answer === 'yes')
    return valueOf(transfer).kind === 'ArrayLiteral' && extraKey(expected, member) !== undefined ? 'extraKey' : 'fits';
  const converted = mayConvert(transfer, context) ? conversionOutcome(member, transfer, context) : undefined;
  if (converted) return converted;
  if (answer === 'no') return 'rejected';
  if (rejectedElement(expected, member)) return 'holdsRejected';
  if (rejectedByCallback(expected, member)) return 'badCallback';
  if (uncertainKey(expected, member)) return 'mayLackKey';
  // `new $name` is of whatever class the programmer knows the name to be.
  if (member === OBJECT) return valueOf(transfer).kind === 'New' ? 'fits' : 'wider';
  if (isShared(transfer, context) && narrowedArgument(expected, member, context)) return 'invariant';
  if (isExactClass(valueOf(transfer)) && isNeverInstance(expected, member)) return 'rejected';
  const canThrow = native !== null && accepts(native, member) !== 'yes';
  return canThrow || breaksPromise(expected, member) ? 'unproven' : 'wider';
}

/** Whether a string or array can only be meant as the name of something to call. */
function isOfferedAsCallable(member: Type, expected: Type): boolean {
  if (member.kind === 'string' ? member.value === '' : member.kind !== 'array') return false;
  return (
    someMember(expected, (part) => part.kind === 'callable' && !part.isClosure) &&
    !someMember(expected, (part) => part.kind === member.kind || part.kind === 'iterable')
  );
}

/** Whether other code keeps the object, and so sees what is put into it. A local variable that is returned is nobody's. */
function isShared(transfer: Transfer, { scope }: RuleContext): boolean {
  const value = valueOf(transfer);
  if (transfer.kind !== 'argument' && transfer.kind !== 'return') return false;
  if (value.kind !== 'Variable') return value.kind === 'PropertyAccess';
  return transfer.kind === 'argument' || (scope.signature?.parameters.some(({ name }) => name === value.name) ?? false);
}

function isExactClass(value: Node): boolean {
  return value.kind === 'New' && value.class.kind === 'Name' && value.class.name !== 'static';
}

/** For an object that is known to be of its very class, and not of a subclass. */
function isNeverInstance(expected: Type, given: Type): boolean {
  return (
    given.kind === 'object' &&
    everyMember(
      expected,
      (part) => part.kind === 'null' || (part.kind === 'object' && !isInstanceOf(given.name, part.name)),
    )
  );
}

function mayConvert({ kind }: Transfer, context: RuleContext): boolean {
  return !context.file.strictTypes && (kind === 'argument' || kind === 'return' || kind === 'property');
}

function conversionOutcome(
  member: Type,
  { given, expected, native, isToBuiltIn }: Transfer,
  context: RuleContext,
): Outcome | undefined {
  const bound = upperBound(member);
  if (someMember(expected, (part) => part.kind === 'string' && part.value === null) && isStringable(bound, context))
    return isToBuiltIn || context.level !== 'strict' ? 'fits' : 'converted';
  if (native === null || accepts(native, bound) === 'yes') return undefined;
  if (bound === NULL) return isToBuiltIn && isScalarTarget(native) ? 'nullToBuiltIn' : undefined;
  if (bound === FALSE && isFailureValue(given)) return undefined;
  const coercion = coercionOf(bound, native);
  if (coercion === undefined) return undefined;
  if (coercion.outcome === 'exact') return 'fits';
  const isLossy = coercion.outcome === 'lossy';
  if (coercion.to === 'bool') return isLossy ? 'ambiguous' : 'mayBeAmbiguous';
  if (isLossy) return 'losesFraction';
  if (bound.kind === 'string' && (bound.traits & StringTrait.Numeric) === 0) return 'mayNotBeNumeric';
  return coercion.to === 'int' && bound.kind === 'float' ? 'mayLoseFraction' : 'converted';
}

/** The false of `string|false`, as against that of `bool`. */
function isFailureValue(given: Type): boolean {
  return given !== FALSE && !isSubtype(TRUE, given);
}

function isStringable(type: Type, context: RuleContext): boolean {
  if (type.kind !== 'object' && type.kind !== 'intersection' && type.kind !== 'objectShape') return false;
  if (type.kind === 'objectShape') return type.methods.includes('__tostring');
  return type.kind === 'intersection'
    ? type.members.some((part) => isStringable(part, context))
    : (context.codebase.findClass(type.name)?.hasMethod('__toString') ?? false);
}

/** Tells a value that is known to be able to break the type from one of which less is known than the type asks. */
function breaksPromise(expected: Type, given: Type): boolean {
  if (expected.kind === 'template' || expected.kind === 'derived') return true;
  if (expected.kind === 'intersection')
    return expected.members.some((part) => accepts(part, given) !== 'yes' && breaksPromise(part, given));
  if (!given.isOpen && given.kind === 'object' && containsType(expected, ({ kind }) => kind === 'template'))
    return true;

  if (given.kind === 'string')
    return (
      (given.traits & StringTrait.Literal) === 0 &&
      someMember(
        expected,
        (part) => part.kind === 'string' && part.value === null && (part.traits & StringTrait.Literal) !== 0,
      )
    );
  return (given.kind === 'object' || given.kind === 'intersection') && isUnrelated(expected, given);
}

/** An object of neither the wanted class nor an ancestor of it fits only if some third class joins the two. */
function isUnrelated(expected: Type, given: Type): boolean {
  const wanted = classNames(expected);
  const offered = classNames(given);
  return (
    wanted.length > 0 &&
    !wanted.some((name) => offered.some((other) => isInstanceOf(name, other) || isInstanceOf(other, name)))
  );
}
