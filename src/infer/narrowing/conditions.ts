// Expressions of which only the truth tells anything.
import type * as Ast from '../../syntax/ast/index.js';
import { truthOf } from '../expressions/logic.js';
import { instanceofPart } from '../expressions/type-tests.js';
import type { Frame } from '../frame.js';
import { referencedClass } from '../members/class-references.js';
import { assumeComparison } from './comparisons.js';
import { assumeEmpty, assumeIsset } from './presence.js';
import { assumeTruth, refine } from './refine.js';

export function assumeCondition(frame: Frame, node: Ast.Expression, truth: boolean): void {
  switch (node.kind) {
    case 'Comparison':
      return assumeComparison(frame, node, truth);
    case 'Instanceof':
      return assumeInstanceof(frame, node, truth);
    case 'Isset':
      return assumeIsset(frame, node, truth);
    case 'Empty':
      return assumeEmpty(frame, node.operand, truth);
    case 'Not':
      return assumeTruth(frame, node.operand, !truth);
    case 'Cast':
      if (node.to === 'bool') assumeTruth(frame, node.operand, truth);
      return;
    case 'Logical':
      if (node.operator !== (truth ? '&&' : '||')) return;
      assumeTruth(frame, node.left, truth);
      return assumeTruth(frame, node.right, truth);
    case 'Ternary':
      return assumeTernary(frame, node, truth);
  }
}

function assumeInstanceof(frame: Frame, node: Ast.Instanceof, truth: boolean): void {
  refine(frame, node.operand, instanceofPart(frame, node, truth), truth || undefined);
  const target = truth ? referencedClass(frame, node.class) : undefined;
  if (target?.kind === 'object' && !frame.codebase.findClass(target.name)) frame.markOptional();
}

/** If one arm cannot have this truth, the other was taken. */
function assumeTernary(frame: Frame, node: Ast.Ternary, truth: boolean): void {
  const then = node.then ?? node.condition;
  const tookThen = truthOf(frame.typeOf(node.else)) === !truth;
  if (!tookThen && truthOf(frame.typeOf(then)) !== !truth) return;
  assumeTruth(frame, node.condition, tookThen);
  assumeTruth(frame, tookThen ? then : node.else, truth);
}
