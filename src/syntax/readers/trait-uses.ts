import { PHP_8_3 } from '../../php-version.js';
import type { TraitAlias, TraitPrecedence, TraitUse } from '../ast/index.js';
import { Token } from '../lexer/token.js';
import type { Parser } from '../parser.js';
import { VISIBILITIES } from './modifiers.js';
import { readClassName, readIdentifier } from './names.js';

export function readTraitUse(p: Parser): TraitUse {
  const start = p.start;
  const doc = p.doc();
  const traits = p.next().read_name_list();
  const adaptations: (TraitAlias | TraitPrecedence)[] = [];
  if (p.accept(Token.OpenBrace)) while (!p.accept(Token.CloseBrace)) adaptations.push(readAdaptation(p));
  else p.expectEndOfStatement();
  return { kind: 'TraitUse', id: p.nextId++, start, end: p.end, doc, traits, adaptations };
}

function readAdaptation(p: Parser): TraitAlias | TraitPrecedence {
  const start = p.start;
  const trait = p.peek() === Token.DoubleColon ? readClassName(p) : null;
  if (trait) p.next();
  const method = readIdentifier(p);
  if (trait && p.accept(Token.Insteadof)) {
    const insteadOf = p.read_name_list();
    p.expectEndOfStatement();
    return { kind: 'TraitPrecedence', id: p.nextId++, start, end: p.end, trait, method, insteadOf };
  }
  p.consume(Token.As);
  const visibility = VISIBILITIES.get(p.kind) ?? null;
  const isFinal = p.kind === Token.Final;
  if (isFinal) p.uses('"final" in a trait alias', PHP_8_3);
  if (visibility || isFinal) p.next();
  const alias = (visibility || isFinal) && p.kind === Token.Semicolon ? null : readIdentifier(p);
  p.expectEndOfStatement();
  return { kind: 'TraitAlias', id: p.nextId++, start, end: p.end, trait, method, alias, visibility };
}
