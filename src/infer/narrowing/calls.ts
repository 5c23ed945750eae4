import type * as Ast from '../../syntax/ast/index.js';
import { forEachChild } from '../../syntax/index.js';
import { boolLiteral, filterMembers, intersect, NEVER, relate, subtract, type Type, VOID } from '../../types/index.js';
import { voidToNull } from '../calls/call-view.js';
import { resolvedSite } from '../calls/complete.js';
import type { CallTarget } from '../facts.js';
import type { Frame } from '../frame.js';
import { applyAssertions } from './assertions.js';
import { effectsOn } from './effects.js';
import { currentType } from './members.js';
import { refine, track } from './refine.js';

export function refineCall(
  frame: Frame,
  node: Exclude<Ast.Call, Ast.New>,
  type: Type,
  truth: boolean | undefined,
): void {
  const targets = resolvedSite(frame, node)?.targets ?? [];
  if (targets.length === 0) return;
  // A function's bool result is not worth a slot: a repeated test of it is a guard.
  if (
    (node.kind !== 'FunctionCall' || type.kind !== 'bool') &&
    type !== frame.typeOf(node) &&
    isRepeatable(frame, node)
  )
    track(frame, node, type);
  if (targets.length > 1 && node.kind === 'MethodCall') refineReceiver(frame, node.object, targets, type);
  refineArguments(frame, node, type, truth);
}

export function refineArguments(frame: Frame, node: Ast.Call, type: Type, truth: boolean | undefined): void {
  const targets = resolvedSite(frame, node)?.targets ?? [];
  const [target] = targets;
  if (target === undefined || !targets.every(({ symbol }) => symbol === target.symbol)) return;
  if (truth !== undefined) applyAssertions(frame, node, target, truth ? 'true' : 'false');
  if (type !== NEVER && frame.trusts(target.symbol)) refineByConditional(frame, target, type);
  const { view } = target;
  if (view === undefined) return;
  const result = type === NEVER && truth !== undefined ? boolLiteral(truth) : type;
  for (const extension of target.extensions) extension.narrow?.(view, { result, truth }, effectsOn(frame));
}

/** Whether the expression, evaluated again with nothing written in between, is taken to give the same. */
export function isRepeatable(frame: Frame, node: Ast.Node): boolean {
  if (node.kind === 'Variable' || node.kind === 'Name' || node.kind === 'StringLiteral') return true;
  const site = frame.facts.at(node).call;
  if (
    site &&
    !(site.targets.length > 0
      ? site.targets.every((target) => givesSameResult(frame, target))
      : !frame.environment.enforcedOnly)
  )
    return false;
  let result = true;
  forEachChild(node, (child) => {
    result &&= isRepeatable(frame, child);
  });
  return result;
}

function givesSameResult(frame: Frame, { symbol, signature, returnType }: CallTarget): boolean {
  if (signature.purity === 'impure' || returnType === VOID || signature.parameters.some(({ byRef }) => byRef))
    return false;
  return frame.environment.enforcedOnly
    ? signature.purity === 'pure' && symbol?.origin.file === null
    : symbol !== undefined;
}

/** Keeps the classes of a union whose method can give this result. */
function refineReceiver(frame: Frame, object: Ast.Expression, targets: readonly CallTarget[], result: Type): void {
  const excluded = targets
    .filter(({ returnType }) => relate(voidToNull(returnType), result) === 'no')
    .map(({ receiver }) => receiver);
  if (excluded.length > 0)
    refine(
      frame,
      object,
      filterMembers(currentType(frame, object), (member) => !excluded.includes(member)),
    );
}

/** With `($value is string ? true : false)`, the result tells which branch was taken, and so what `$value` is. */
function refineByConditional(frame: Frame, target: CallTarget, result: Type): void {
  const returns = target.signature.returns.type;
  if (returns.kind !== 'derived' || returns.operation !== 'conditional') return;
  const [subject, tested, then, otherwise] = returns.operands;
  if (!subject || !tested || !then || !otherwise) return;
  const argument = target.arguments.find(
    ({ parameter, node }) =>
      !node.spread && (subject.kind === 'parameter' ? parameter?.name === subject.name : parameter?.type === subject),
  );
  if (argument === undefined) return;
  const type = currentType(frame, argument.node.value);
  if (relate(voidToNull(target.resolve(otherwise)), result) === 'no')
    refine(frame, argument.node.value, intersect(type, target.resolve(tested)));
  else if (relate(voidToNull(target.resolve(then)), result) === 'no')
    refine(frame, argument.node.value, subtract(type, target.resolve(tested)));
}
