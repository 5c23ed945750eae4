// `@assert` and its if-true and if-false forms.
import type { Assertion } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  BOOL,
  boolLiteral,
  falsyPart,
  intersect,
  isMixed,
  NEVER,
  NULL,
  subtract,
  truthyPart,
  type Type,
  unionOf,
} from '../../types/index.js';

import { signatureReturn } from '../calls/templates.js';
import type { CallTarget } from '../facts.js';
import { claimSlot, memberSlot } from '../flow/paths.js';
import type { Slot } from '../flow/slots.js';
import { typeOfValue } from '../flow/state.js';
import type { Frame } from '../frame.js';
import { lookupMethod, lookupProperty } from '../members/lookup.js';
import { propertyTypeOf } from '../members/member-types.js';
import { currentType } from './members.js';
import { assumeSet } from './presence.js';
import { assumeTruth, refine } from './refine.js';

type Mapping = (type: Type) => Type;

export function applyAssertions(frame: Frame, node: Ast.Call, target: CallTarget, outcome: Assertion['when']): void {
  const { assertions } = target.signature;
  if (assertions.length === 0 || !frame.trusts(target.symbol)) return;
  const reachBefore = frame.state.reach;
  for (const assertion of assertions) {
    const isStated = assertion.when === outcome;
    if (isStated || (outcome !== 'always' && isReversible(assertion, assertions)))
      apply(frame, node, target, assertion, isStated);
  }
  // A failed assertion is a fault of its own. The code after it is not hidden for that.
  if (outcome === 'always') frame.state.reach = reachBefore;
}

/** Whether the opposite result proves the opposite. With several claims on one value, any of them may be the false one. */
function isReversible(assertion: Assertion, all: readonly Assertion[]): boolean {
  if (assertion.when === 'always' || assertion.oneWay) return false;
  return !all.some(
    (other) =>
      other !== assertion &&
      other.when !== 'always' &&
      other.parameter === assertion.parameter &&
      other.path[0]?.name === assertion.path[0]?.name,
  );
}

export function assertedType(type: Type, assertion: Assertion, holds: boolean, resolve: Mapping): Type {
  const isPositive = holds !== assertion.negated;
  if (assertion.type === 'truthy') return isPositive ? truthyPart(type) : falsyPart(type);
  const asserted = resolve(assertion.type);
  if (isPositive) return intersect(type, asserted);
  return isMixed(asserted) || (assertion.oneWay && asserted.kind === 'union') ? type : subtract(type, asserted);
}

function apply(frame: Frame, call: Ast.Call, target: CallTarget, assertion: Assertion, holds: boolean): void {
  const narrow = (type: Type): Type => assertedType(type, assertion, holds, (open) => target.resolve(open));
  if (assertion.parameter === 'this' && call.kind !== 'MethodCall') {
    const slot = frame.slots.variable('this');
    const type = typeOfValue(frame.state.get(slot));
    return type && narrowPath(frame, slot, type, assertion.path, narrow);
  }
  const subjects =
    assertion.parameter === 'this' && call.kind === 'MethodCall'
      ? [call.object]
      : target.arguments
          .filter(({ parameter, node }) => parameter?.name === assertion.parameter && !node.spread)
          .map(({ node }) => node.value);
  for (const subject of subjects) {
    const type = currentType(frame, subject);
    if (assertion.path.length > 0) narrowPath(frame, claimSlot(frame, subject), type, assertion.path, narrow);
    else if (assertion.type === 'truthy') assumeTruth(frame, subject, holds !== assertion.negated);
    else if (assertion.type === NULL && holds === assertion.negated && subject.kind !== 'Variable')
      assumeSet(frame, subject);
    else refine(frame, subject, narrow(type));
  }
}

function narrowPath(frame: Frame, slot: Slot | undefined, type: Type, path: Assertion['path'], narrow: Mapping): void {
  if (slot === undefined) return;
  const [step, ...rest] = path;
  if (step === undefined) return frame.state.set(slot, narrow(type));
  const child = memberSlot(frame, slot, step.name, step.isCall);
  const declared = step.isCall
    ? unionOf(
        lookupMethod(frame, type, step.name).found.map(({ member, receiver }) =>
          signatureReturn(frame, member, [], member, receiver),
        ),
      )
    : propertyTypeOf(frame, lookupProperty(frame, type, step.name), step.name);
  narrowPath(frame, child, typeOfValue(frame.state.get(child)) ?? declared, rest, narrow);
}

/** A test such as `is_string` is decided where its argument's type leaves only one answer. */
export function assertedResult(target: CallTarget): Type {
  const { assertions } = target.signature;
  if (assertions.length === 0) return BOOL;
  const resolve = (type: Type): Type => target.resolve(type);
  for (const assertion of assertions) {
    const type = target.arguments.find(({ parameter }) => parameter?.name === assertion.parameter)?.type;
    if (
      assertion.when === 'always' ||
      assertion.path.length > 0 ||
      type === undefined ||
      type === NEVER ||
      isMixed(type)
    )
      continue;
    const result = assertion.when === 'true';
    if (assertedType(type, assertion, true, resolve) === NEVER) return boolLiteral(!result);
    if (isReversible(assertion, assertions) && assertedType(type, assertion, false, resolve) === NEVER)
      return boolLiteral(result);
  }
  return BOOL;
}
