import type * as Ast from '../../syntax/ast/index.js';
import { filterMembers, NEVER, NULL, stringValue, type Type } from '../../types/index.js';
import type { Frame } from '../frame.js';
import { narrowByComparison } from '../operators/index.js';
import { currentType } from './members.js';
import { assumeSet } from './presence.js';
import { assumeTruth, refine } from './refine.js';

export type Relation = Exclude<Ast.ComparisonOperator, '<=>'>;

export const NEGATED: Readonly<Record<Relation, Relation>> = {
  '==': '!=',
  '!=': '==',
  '===': '!==',
  '!==': '===',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};
const MIRRORED: Readonly<Record<Relation, Relation>> = {
  '==': '==',
  '!=': '!=',
  '===': '===',
  '!==': '!==',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

export function assumeComparison(frame: Frame, { operator, left, right }: Ast.Comparison, truth: boolean): void {
  if (operator !== '<=>') assumeRelation(frame, truth ? operator : NEGATED[operator], left, frame.typeOf(left), right);
}

/** Gives what is left of `leftType`. */
export function assumeRelation(
  frame: Frame,
  relation: Relation,
  left: Ast.Expression,
  leftType: Type,
  right: Ast.Expression,
): Type {
  const rightType = frame.typeOf(right);
  assumeSide(frame, MIRRORED[relation], right, rightType, leftType);
  return assumeSide(frame, relation, left, leftType, rightType);
}

function assumeSide(frame: Frame, relation: Relation, node: Ast.Expression, type: Type, other: Type): Type {
  if (other === NEVER) return type;
  const narrowed = narrowByComparison(relation, type, other, frame.version);
  if (other.kind === 'bool' && (relation === '==' || relation === '!='))
    assumeTruth(frame, node, other.value === (relation === '=='));
  else if (narrowed !== type)
    refine(frame, node, narrowed, narrowed === NEVER && type.kind === 'bool' ? !type.value : undefined);
  else if (other === NULL && (relation === '!==' || relation === '!=') && node.kind !== 'Variable')
    assumeSet(frame, node);
  if (relation === '!==' || relation === '!=') excludeFinalClass(frame, node, other);
  return narrowed;
}

/** `$object::class !== Foo::class` rules `Foo` out only if it has no subclass. */
function excludeFinalClass(frame: Frame, node: Ast.Expression, name: Type): void {
  if (
    node.kind !== 'ClassConstantAccess' ||
    node.class.kind === 'Name' ||
    node.name.kind !== 'Identifier' ||
    node.name.name !== 'class'
  )
    return;
  const info = frame.codebase.findClass(stringValue(name) ?? '');
  if (info?.isFinal)
    refine(
      frame,
      node.class,
      filterMembers(currentType(frame, node.class), (member) => member.kind !== 'object' || member.name !== info.name),
    );
}
