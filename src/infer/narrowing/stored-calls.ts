// After `$count = count($items)`, a test of `$count` says as much about `$items` as a test of the call would.
import type * as Ast from '../../syntax/ast/index.js';
import { TRUE, type Type } from '../../types/index.js';
import { resolvedSite } from '../calls/complete.js';
import { expressionKey } from '../flow/expression-key.js';
import { claimSlot } from '../flow/paths.js';
import type { Frame } from '../frame.js';
import { refineArguments } from './calls.js';

export function linkToCall(frame: Frame, variable: Ast.Variable, call: Ast.FunctionCall): void {
  const [target] = resolvedSite(frame, call)?.targets ?? [];
  if (!target?.view || frame.environment.enforcedOnly || !target.extensions.some(({ narrow }) => narrow)) return;
  const names: string[] = [];
  if (call.args.some(({ value }) => expressionKey(value, names) === undefined) || names.includes(variable.name)) return;
  const { slots } = frame;
  const inputs = [
    ...names.map((name) => slots.variable(name)),
    ...call.args.flatMap(({ value }) => claimSlot(frame, value) ?? []),
  ];
  const link = slots.child(slots.variable(variable.name), 'temporary', `result of ${call.id}`, inputs);
  link.call = call;
  frame.state.set(link, TRUE);
}

export function refineLinkedCall(frame: Frame, variable: Ast.Variable, type: Type, truth: boolean | undefined): void {
  for (const link of frame.slots.variable(variable.name).children?.values() ?? []) {
    if (link.call?.kind === 'FunctionCall' && frame.state.get(link) !== undefined)
      refineArguments(frame, link.call, type, truth);
  }
}
