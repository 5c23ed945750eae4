import type * as Ast from '../../syntax/ast/index.js';
import {
  type Answer,
  BOOL,
  boolLiteral,
  FALSE,
  intersect,
  isMixed,
  NEVER,
  NULL,
  OBJECT,
  relate,
  subtract,
  TRUE,
  type Type,
} from '../../types/index.js';
import type { Frame } from '../frame.js';
import { isExactClass, referencedClass } from '../members/class-references.js';
import { truthOf } from './logic.js';

/** Whether a quietly read expression exists and is not null. */
export function isSet(frame: Frame, node: Ast.Expression): Answer {
  const type = frame.typeOf(node);
  const presence = frame.presenceOf(node);
  if (presence === 'absent' || type === NULL) return 'no';
  return presence === 'present' && type !== NEVER && relate(NULL, type) === 'no' ? 'yes' : 'maybe';
}

export function evaluateIsset(frame: Frame, node: Ast.Isset): Type {
  const answers = node.operands.map((operand) => isSet(frame, operand));
  return answers.includes('no') ? FALSE : answers.includes('maybe') ? BOOL : TRUE;
}

export function evaluateEmpty(frame: Frame, { operand }: Ast.Empty): Type {
  const truth = truthOf(frame.typeOf(operand));
  const presence = frame.presenceOf(operand);
  if (presence === 'absent' || truth === false) return TRUE;
  return truth === true && presence === 'present' ? FALSE : BOOL;
}

export function evaluateInstanceof(frame: Frame, node: Ast.Instanceof): Type {
  const subject = frame.typeOf(node.operand);
  if (subject === NEVER || isMixed(subject)) return BOOL;
  const passes = instanceofPart(frame, node, true) !== NEVER;
  return passes && instanceofPart(frame, node, false) !== NEVER ? BOOL : boolLiteral(passes);
}

/** The part of the operand's type for which the test gives `truth`. */
export function instanceofPart(frame: Frame, node: Ast.Instanceof, truth: boolean): Type {
  const subject = frame.typeOf(node.operand);
  const target = referencedClass(frame, node.class, false);
  if (target.kind === 'unknown') return truth ? target : subject;
  if (truth) return intersect(subject, isMixed(target) && target.kind !== 'template' ? OBJECT : target);
  return isExactClass(frame, node.class) ? subtract(subject, target) : subject;
}
