import { PHP_8_4 } from '../../php-version.js';
import type { Modifiers, Visibility } from '../ast/index.js';
import { fail } from '../failure.js';
import { matchEnd } from '../lexer/characters.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';

export const NO_MODIFIERS: Modifiers = {
  visibility: null,
  setVisibility: null,
  static: false,
  abstract: false,
  final: false,
  readonly: false,
};

export const VISIBILITIES = new Map<Token, Visibility>([
  [Token.Public, 'public'],
  [Token.Protected, 'protected'],
  [Token.Private, 'private'],
]);

const FLAGS = new Map<Token, 'static' | 'abstract' | 'final' | 'readonly'>([
  [Token.Static, 'static'],
  [Token.Abstract, 'abstract'],
  [Token.Final, 'final'],
  [Token.Readonly, 'readonly'],
]);

const SET_SUFFIX = /\(set\)/iy;

/** Gives `NO_MODIFIERS` itself if there are none. */
export function readModifiers(p: Parser): Modifiers {
  if (!VISIBILITIES.has(p.kind) && !FLAGS.has(p.kind)) return NO_MODIFIERS;
  const modifiers: { -readonly [Key in keyof Modifiers]: Modifiers[Key] } = { ...NO_MODIFIERS };
  for (const lexer = p.lexer; ; p.next()) {
    const visibility = VISIBILITIES.get(p.kind);
    if (visibility) {
      const suffixEnd = lexer.source[lexer.offset] === '(' ? matchEnd(SET_SUFFIX, lexer.source, lexer.offset) : -1;
      const field = suffixEnd < 0 ? 'visibility' : 'setVisibility';
      if (suffixEnd >= 0) p.uses('asymmetric visibility', PHP_8_4, p.start, (lexer.offset = suffixEnd));
      if (modifiers[field]) fail(p.start, lexer.offset, 'Only one visibility is allowed.', 'remove one of them.');
      modifiers[field] = visibility;
      continue;
    }
    const flag = FLAGS.get(p.kind);
    if (!flag) return modifiers;
    if (modifiers[flag]) fail(p.start, lexer.offset, `The modifier "${flag}" is repeated.`, 'remove one of them.');
    modifiers[flag] = true;
  }
}
