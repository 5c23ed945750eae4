import type * as Ast from '../../syntax/ast/index.js';
import { intersect, MIXED, NEVER, objectType, unionOf, UNKNOWN } from '../../types/index.js';
import { assignTo } from '../expressions/assignments.js';
import { detach } from '../expressions/references.js';
import { globalType } from '../expressions/variables.js';
import type { Frame } from '../frame.js';
import { referencedClass } from '../members/class-references.js';

export function bindCatch(frame: Frame, node: Ast.Catch): void {
  frame.facts.edit(node).reach = frame.state.reach;
  if (node.variable === null) return;
  const caught = unionOf(node.classes.map((name) => referencedClass(frame, name)));
  const throwable = intersect(caught, objectType('Throwable'));
  const isKnown = node.classes.every(({ name }) => frame.codebase.findClass(name));
  assignTo(frame, node.variable, !isKnown ? caught : throwable === NEVER ? UNKNOWN : throwable);
}

/** A `global` or `static` variable holds whatever other code, or an earlier call, left in it. */
export function bindShared(frame: Frame, variable: Ast.Expression, isGlobal: boolean): void {
  if (variable.kind !== 'Variable') return;
  const slot = frame.slots.variable(variable.name);
  detach(frame, slot);
  const type = (isGlobal ? globalType(frame, variable.name) : undefined) ?? MIXED;
  frame.escaped.set(slot, frame.annotatedType(variable) ?? type);
  assignTo(frame, variable, type);
}
