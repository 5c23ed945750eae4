// What every kind of call has in common once its callees are known.
import { isPlace } from '../../cfg/index.js';
import type { MethodInfo, ParameterInfo } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import { isThis } from '../../syntax/index.js';
import {
  accepts,
  isMixed,
  merge,
  MIXED,
  NEVER,
  NULL,
  someMember,
  type Type,
  UNKNOWN,
  withoutNull,
} from '../../types/index.js';
import { assignTo } from '../expressions/assignments.js';
import { evaluateClosure, isClosure } from '../expressions/closures.js';
import type { CallSite, MemberLookup } from '../facts.js';
import { refinedByPath } from '../flow/paths.js';
import type { Frame } from '../frame.js';
import { applyAssertions } from '../narrowing/assertions.js';
import { effectsOn } from '../narrowing/effects.js';
import type { Placement } from './arguments.js';
import { voidToNull } from './call-view.js';
import { forgetAfterCall, isProvisional } from './forgetting.js';
import { type Callee, resolveCall, type ResolvedCall } from './resolve.js';

export interface ResolvedSite extends CallSite {
  readonly targets: readonly ResolvedCall[];
}

/** `unresolved` is the result of the callees that are not known; `never` if all are. */
export function completeCall(
  frame: Frame,
  node: Ast.Call,
  callees: readonly Callee[],
  unresolved: Type,
  lookup?: MemberLookup<MethodInfo>,
): Type {
  const targets: ResolvedCall[] = [];
  for (const callee of callees) targets.push(resolveCall(frame, node, callee));
  const site: ResolvedSite = { node, targets, lookup };
  frame.facts.edit(node).call = site;
  let type = unresolved;
  for (const target of targets) type = merge(type, voidToNull(target.returnType));
  const remembered = refinedByPath(frame, node, type);
  if (targets.length === 0) passToUnknown(frame, node.args);
  forgetAfterCall(frame, site);
  const [first] = targets;
  if (first) applyEffects(frame, node, first, targets.length === 1);
  return remembered === undefined || remembered === NEVER ? type : remembered;
}

/** Facts hold these for every call that inference has reached. */
export function resolvedSite(frame: Frame, node: Ast.Call): ResolvedSite | undefined {
  return frame.facts.at(node).call as ResolvedSite | undefined;
}

/** It may take any of them by reference, which is likeliest for one that is unset or a placeholder. */
function passToUnknown(frame: Frame, args: readonly Ast.Argument[]): void {
  for (const { value } of args) {
    if (isClosure(value)) evaluateClosure(frame, value, { args: value.parameters.map(() => UNKNOWN) });
    if (value.kind !== 'Variable' || isThis(value)) continue;
    const type = frame.typeOf(value);
    const isPlaceholder =
      isProvisional(type) && (type.kind === 'array' || type === NULL || frame.environment.enforcedOnly);
    if (isPlaceholder || frame.presenceOf(value) === 'absent') assignTo(frame, value, UNKNOWN);
    else if (frame.presenceOf(value) === 'maybe') assignTo(frame, value, type);
    if (frame.presenceOf(value) !== 'present') frame.setPresence(value, 'unknowable');
  }
}

function applyEffects(frame: Frame, node: Ast.Call, target: ResolvedCall, isOnlyTarget: boolean): void {
  for (const placement of target.arguments) {
    const { parameter, node: argument } = placement;
    if (!parameter?.byRef || argument.spread || !isPlace(argument.value) || isThis(argument.value)) continue;
    markReference(frame, argument.value);
    assignTo(frame, argument.value, outputType(frame, target, parameter, placement));
  }
  if (!isOnlyTarget) return;
  applyAssertions(frame, node, target, 'always');
  if (
    target.signature.selfOut &&
    node.kind === 'MethodCall' &&
    node.object.kind === 'Variable' &&
    frame.trusts(target.symbol)
  ) {
    frame.state.set(frame.slots.variable(node.object.name), target.resolve(target.signature.selfOut));
  }
  const { view } = target;
  if (view) for (const extension of target.extensions) extension.after?.(view, effectsOn(frame));
}

/** The place was evaluated as a read, before its callee was known. */
function markReference(frame: Frame, place: Ast.Expression, isContainer = false): void {
  frame.facts.edit(place).access = isContainer ? 'container' : 'reference';
  if (frame.presenceOf(place) === 'absent' && isContainer) frame.facts.edit(place).type = NULL;
  if (place.kind === 'OffsetAccess' && isPlace(place.base)) markReference(frame, place.base, true);
}

function outputType(frame: Frame, target: ResolvedCall, parameter: ParameterInfo, { type, expected }: Placement): Type {
  if (!frame.trusts(target.symbol)) return MIXED;
  if (parameter.outType) return target.resolve(parameter.outType);
  const isBuiltIn = target.symbol?.origin.file === null;
  if (isMixed(expected) && expected.kind !== 'template')
    return isBuiltIn || target.symbol === undefined ? UNKNOWN : MIXED;
  // An optional output is nullable so that it can be left out or start unset, and is not meant to come back null.
  if (!isBuiltIn && (parameter.default?.kind === 'NullLiteral' || type.kind === 'unknown'))
    return withoutNull(expected);
  // A built-in with no stated output only moves the array's pointer.
  const takesArray = someMember(expected, (member) => member.kind === 'array');
  return isBuiltIn && takesArray && type !== NULL && accepts(expected, type) !== 'no' ? type : expected;
}
