import { qualify } from '../../name-scope.js';
import { PHP_8_1, PHP_8_2, PHP_8_3 } from '../../php-version.js';
import type { Argument, ClassKind, ClassLike, Identifier, Modifiers } from '../ast/index.js';
import { fail } from '../failure.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { readArguments } from './arguments.js';
import { type Preamble, readPreamble } from './attributes.js';
import { NONE } from './lists.js';
import { readMembers } from './members.js';
import { NO_MODIFIERS, readModifiers } from './modifiers.js';
import { readPlainName } from './names.js';
import { readTypeHint } from './type-hints.js';

export function atClassDeclaration(p: Parser): boolean {
  switch (p.kind) {
    case Token.Class:
    case Token.Interface:
    case Token.Trait:
    case Token.Abstract:
    case Token.Final:
      return true;
    case Token.Readonly:
      return p.peek() !== Token.OpenParen;
    default:
      return p.atWord('enum') && p.peek() === Token.Name;
  }
}

function readClassModifiers(p: Parser): Modifiers {
  const start = p.start;
  const modifiers = readModifiers(p);
  if (modifiers.visibility || modifiers.setVisibility || modifiers.static)
    fail(start, p.end, 'A class can only be abstract, final or readonly.');
  return modifiers;
}

export function readClassDeclaration(p: Parser, preamble: Preamble): ClassLike {
  const modifiersStart = p.start;
  const modifiers = readClassModifiers(p);
  if (modifiers.readonly) p.uses('a readonly class', PHP_8_2, modifiersStart, p.end);
  const classKind = modifiers === NO_MODIFIERS ? (p.lexer.word.lower as ClassKind) : 'class';
  if (classKind === 'enum') p.uses('an enum', PHP_8_1);
  if (classKind === 'class') p.consume(Token.Class);
  else p.next();
  return readClassRest(p, preamble, modifiers, classKind, readPlainName(p));
}

export function readAnonymousClass(p: Parser): { created: ClassLike; args: readonly Argument[] } {
  const preamble = readPreamble(p);
  if (p.kind === Token.Readonly) p.uses('a readonly anonymous class', PHP_8_3);
  const modifiers = readClassModifiers(p);
  p.consume(Token.Class);
  const args = p.kind === Token.OpenParen ? readArguments(p) : NONE;
  return { created: readClassRest(p, preamble, modifiers, 'class', null), args };
}

function readClassRest(
  p: Parser,
  { start, doc, attributes }: Preamble,
  modifiers: Modifiers,
  classKind: ClassKind,
  name: Identifier | null,
): ClassLike {
  const backingType = classKind === 'enum' && p.accept(Token.Colon) ? readTypeHint(p) : null;
  const parent = classKind === 'class' ? p.read_extends_from() : null;
  const interfaces =
    (classKind === 'interface'
      ? p.read_interface_extends_list()
      : classKind === 'trait'
        ? null
        : p.read_implements_list()) ?? NONE;
  const fullName = name ? qualify(name.name, p.scope) : `${(parent ?? interfaces[0])?.name ?? 'class'}@anonymous`;
  const members = readMembers(p, classKind);
  return {
    kind: 'ClassLike',
    id: p.nextId++,
    start,
    end: p.end,
    doc,
    attributes,
    classKind,
    name,
    fullName,
    modifiers,
    parent,
    interfaces,
    backingType,
    members,
  };
}
