import { PHP_8_0 } from '../../php-version.js';
import type { Argument, ClassLike, ClassReference, New } from '../ast/index.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { FIRST_CLASS, readArguments } from './arguments.js';
import { continuesChain, readMember, readOffset, readSimpleVariable, staticProperty } from './chains.js';
import { readAnonymousClass } from './classes.js';
import { NONE } from './lists.js';
import { readClassName } from './names.js';
import { readParenthesised } from './operands.js';
import { unexpected } from './unexpected.js';

export function readNew(p: Parser): New {
  const start = p.start;
  const token = p.next().kind;
  let created: ClassReference | ClassLike;
  let args: readonly Argument[] = NONE;
  if (token === Token.Class || token === Token.Attribute || token === Token.Readonly) {
    ({ created, args } = readAnonymousClass(p));
  } else {
    created = readClassReference(p);
    if (p.kind === Token.OpenParen) args = readArguments(p);
    else if (continuesChain(p.kind))
      unexpected(p, undefined, 'put parentheses around the new object, as in (new Cat)->meow().');
  }
  return { kind: 'New', id: p.nextId++, start, end: p.end, class: created, args, firstClass: args === FIRST_CLASS };
}

/** What follows `new` or `instanceof`: a name, a variable without calls, or an expression in parentheses. */
export function readClassReference(p: Parser): ClassReference {
  const start = p.start;
  if (p.kind === Token.OpenParen) {
    const inner = readParenthesised(p);
    p.uses('an expression in place of a class name', PHP_8_0, start, p.end);
    return inner;
  }
  let node: ClassReference =
    p.kind === Token.Variable || p.kind === Token.Dollar ? readSimpleVariable(p) : readClassName(p);
  for (;;) {
    if (p.accept(Token.DoubleColon)) node = staticProperty(p, node, readSimpleVariable(p), start);
    else if (node.kind === 'Name') return node;
    else if (p.at(Token.OpenBracket)) node = readOffset(p, node, start);
    else if (p.at(Token.Arrow) || p.at(Token.NullsafeArrow)) node = readMember(p, node, start, false);
    else return node;
    p.reach(p.deepest + 1);
  }
}
