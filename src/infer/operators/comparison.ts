import type { PhpVersion } from '../../php-version.js';
import type { ComparisonOperator } from '../../syntax/ast/index.js';
import {
  BOOL,
  entryAt,
  FALSE,
  floatLiteral,
  intLiteral,
  isSingleValue,
  mapMembers,
  NEVER,
  NULL,
  relate,
  TRUE,
  union,
  upperBound,
  type Answer,
  type ArrayType,
  type Type,
} from '../../types/index.js';
import { EQUAL, GREATER, isFixedShape, LESS, looseOutcomes } from './ordering.js';

/** The values that are identical to some value of the type: 0.0 and -0.0 are, and NAN is to none. */
export function identicalValues(type: Type): Type {
  return mapMembers(type, (member) => {
    if (member.kind === 'void') return NULL;
    if (member.kind !== 'float') return member;
    return member.value === 0 ? union(floatLiteral(0), floatLiteral(-0)) : Number.isNaN(member.value) ? NEVER : member;
  });
}

function areShapesIdentical(a: ArrayType, b: ArrayType): Answer {
  if (a.entries.length !== b.entries.length) return 'no';
  // `===` heeds the order of keys, which a shape does not promise, so another order proves something only of constant arrays.
  const isSameOrder = a.entries.every(({ key }, index) => b.entries[index]?.key === key);
  const answers = a.entries.map(({ key, type }, index) => {
    const other = entryAt(b, key, index)?.type;
    return other === undefined
      ? 'no'
      : type === other && type === floatLiteral(NaN)
        ? 'maybe'
        : areIdentical(type, other);
  });
  if (!isSameOrder && answers.every((answer) => answer === 'yes')) return 'no';
  return answers.includes('no') ? 'no' : answers.includes('maybe') ? 'maybe' : 'yes';
}

function areIdentical(left: Type, right: Type): Answer {
  const a = upperBound(left);
  const b = upperBound(right);
  if (a === NEVER || b === NEVER) return 'maybe';
  if (a.kind === 'array' && b.kind === 'array' && isFixedShape(a) && isFixedShape(b)) return areShapesIdentical(a, b);
  const matching = identicalValues(b);
  if (matching === NEVER || relate(a.kind === 'void' ? NULL : a, matching) === 'no') return 'no';
  return isSingleValue(a) && isSingleValue(b) ? 'yes' : 'maybe';
}

function decide(outcomes: number, wanted: number): Type {
  return outcomes & wanted ? (outcomes & ~wanted ? BOOL : TRUE) : FALSE;
}

/** TRUE or FALSE where the types decide the comparison, else BOOL. `<=>` gives some of -1, 0 and 1. */
export function comparisonType(operator: ComparisonOperator, left: Type, right: Type, version: PhpVersion): Type {
  switch (operator) {
    case '===':
    case '!==': {
      const answer = areIdentical(left, right);
      return answer === 'maybe' ? BOOL : (answer === 'yes') === (operator === '===') ? TRUE : FALSE;
    }
    case '==':
      return decide(looseOutcomes(left, right, version), EQUAL);
    case '!=':
      return decide(looseOutcomes(left, right, version), LESS | GREATER);
    case '<':
      return decide(looseOutcomes(left, right, version), LESS);
    case '<=':
      return decide(looseOutcomes(left, right, version), LESS | EQUAL);
    case '>':
      return comparisonType('<', right, left, version);
    case '>=':
      return comparisonType('<=', right, left, version);
    case '<=>': {
      const outcomes = looseOutcomes(left, right, version);
      return union(
        ...[LESS, EQUAL, GREATER].map((outcome, index) => (outcomes & outcome ? intLiteral(index - 1) : NEVER)),
      );
    }
  }
}
