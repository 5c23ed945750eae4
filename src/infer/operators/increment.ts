import type { PhpVersion } from '../../php-version.js';
import {
  intLiteral,
  lenient,
  mapMembers,
  NON_EMPTY_STRING,
  NUMBER,
  stringLiteral,
  StringTrait,
  union,
  upperBound,
  type Type,
} from '../../types/index.js';
import { arithmeticType } from './arithmetic.js';
import { SOME_NUMBER } from './casts.js';
import { numericValue } from './scalar-values.js';

const WRAPS: Record<string, readonly [digit: string, carry: string]> = { z: ['a', 'a'], Z: ['A', 'A'], 9: ['0', '1'] };

/** Counts as a spreadsheet names its columns: 'Az' is followed by 'Ba', and 'zz' by 'aaa'. */
function nextString(text: string): string {
  let tail = '';
  for (let index = text.length - 1; index >= 0; index--) {
    const character = text.charAt(index);
    if (!/[a-zA-Z0-9]/.test(character)) return text.slice(0, index + 1) + tail;
    const wrap = WRAPS[character];
    if (wrap === undefined) return text.slice(0, index) + String.fromCharCode(character.charCodeAt(0) + 1) + tail;
    tail = (index === 0 ? wrap[1] : '') + wrap[0] + tail;
  }
  return tail || '1';
}

export function incrementType(operator: '++' | '--', operand: Type, version: PhpVersion): Type {
  const step = (number: Type): Type => arithmeticType(operator === '++' ? '+' : '-', number, intLiteral(1), version);
  return mapMembers(upperBound(operand), (member) => {
    switch (member.kind) {
      case 'int':
      case 'float':
        return step(member);
      case 'null':
        return operator === '++' ? intLiteral(1) : member;
      case 'string':
        if (member.value === null)
          return member.traits & StringTrait.Numeric ? SOME_NUMBER : lenient(union(NUMBER, NON_EMPTY_STRING));
        if (numericValue(member.value, version) !== undefined) return step(member);
        if (operator === '++') return stringLiteral(nextString(member.value));
        return member.value === '' ? intLiteral(-1) : member;
      default:
        return member;
    }
  });
}
