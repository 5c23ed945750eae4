// Which operands arithmetic takes.
import { PHP_8_0, type PhpVersion } from '../../php-version.js';
import type { ArithmeticOperator } from '../../syntax/ast/index.js';
import {
  classNames,
  hierarchy,
  isInstanceOf,
  isLenient,
  isMixed,
  membersOf,
  OBJECT,
  unanimous,
  upperBound,
  type Answer,
  type Type,
} from '../../types/index.js';
import { leadingNumber } from './scalar-values.js';

/** Built-in classes that overload the operators, and give their own kind. */
const NUMBER_CLASSES = ['GMP', 'BcMath\\Number', 'Decimal\\Decimal', 'FFI\\CData'];

export function isOverloaded(member: Type): boolean {
  return member.kind === 'object' && NUMBER_CLASSES.includes(member.name);
}

export function isBitwise(operator: ArithmeticOperator): operator is '&' | '|' | '^' {
  return operator === '&' || operator === '|' || operator === '^';
}

/** Nothing is known of it, or its class cannot be found. */
export function isOpaque(member: Type): boolean {
  return isMixed(member) || (member.kind === 'object' && hierarchy().findClass(member.name) === undefined);
}

function isNumberLike(member: Type, version: PhpVersion): Answer {
  switch (member.kind) {
    case 'null':
    case 'void':
    case 'bool':
    case 'int':
    case 'float':
      return 'yes';
    case 'string':
      return version < PHP_8_0 || member.value === null || leadingNumber(member.value) !== undefined ? 'yes' : 'no';
    case 'array':
      return 'no';
    case 'resource':
      return version < PHP_8_0 ? 'yes' : 'no';
    default:
      if (isOpaque(member) || classNames(member).some((name) => isInstanceOf(name, 'SimpleXMLElement'))) return 'yes';
      return member === OBJECT ? 'maybe' : 'no';
  }
}

export function supportsPair(operator: ArithmeticOperator, a: Type, b: Type, version: PhpVersion): Answer {
  if (a.kind === 'array' || b.kind === 'array') {
    return operator === '+' && [a, b].every((side) => side.kind === 'array' || isOpaque(side)) ? 'yes' : 'no';
  }
  if (isOverloaded(a) || isOverloaded(b)) return 'yes';
  if (isBitwise(operator) && [a, b].every((side) => side.kind === 'string' || isOpaque(side))) return 'yes';
  const answers = [isNumberLike(a, version), isNumberLike(b, version)];
  return answers.includes('no') ? 'no' : answers.includes('maybe') ? 'maybe' : 'yes';
}

function acrossMembers(type: Type, ask: (member: Type) => Answer): Answer {
  const members = membersOf(upperBound(type));
  if (members.length === 0 || (isLenient(type) && members.some((member) => ask(member) === 'yes'))) return 'yes';
  return unanimous(members, ask);
}

/**
 * Whether the operand types suit the operator. `mixed`, unknown classes and strings that are not constant get the
 * benefit of the doubt. Objects are refused in PHP 7 as well, where they count as 1 with a notice.
 */
export function supportsArithmetic(operator: ArithmeticOperator, left: Type, right: Type, version: PhpVersion): Answer {
  return acrossMembers(left, (a) => acrossMembers(right, (b) => supportsPair(operator, a, b, version)));
}
