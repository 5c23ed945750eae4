import {
  type CallSite,
  type Comparison,
  defineRule,
  describeType,
  everyMember,
  type Expression,
  FALSE,
  isSingleValue,
  iterableValue,
  NEVER,
  relate,
  type RuleContext,
  TRUE,
  type Type,
  generalize,
} from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';

export const docContradiction = defineRule({
  id: 'phpdoc.contradicted',
  level: 'standard',
  severity: 'warning',
  summary: 'Code counts on a value that PHPDoc rules out.',
  explanation:
    'A guard against a broken promise is defensive code. These are not guards: an `assert()` that fails whenever the PHPDoc is true, a test for a word that is not among the documented ones, for `true` where there is no bool or for an array where there is an object, and a strict search for a value of another type. The code or the PHPDoc is wrong.',
  examples: {
    wrong: "/** @param 'asc'|'desc' $order */\nfunction is_reversed(string $order): bool { return $order === 'dsc'; }",
    right: "/** @param 'asc'|'desc' $order */\nfunction is_reversed(string $order): bool { return $order === 'desc'; }",
  },
  visit: { Comparison: checkComparison, call: checkCall },
});

/** What PHP itself enforces is left to the rules about constant conditions, as is everything at `strict`. */
function restsOnDoc(node: Expression, context: RuleContext): boolean {
  return context.level !== 'strict' && context.enforced.typeOf(node) !== context.typeOf(node);
}

function isWord(type: Type): boolean {
  return type.kind === 'string' && isSingleValue(type);
}

/** Null, false, zero and the empty string are how a missing value shows, so a test for one of them is a guard. */
function isTelling(node: Expression): boolean {
  if (node.kind === 'StringLiteral') return node.value !== '' && node.value !== '0';
  return node.kind === 'ArrayLiteral' || (node.kind === 'BoolLiteral' && node.value);
}

function checkComparison(node: Comparison, context: RuleContext): void {
  const { left, right } = node;
  const [subject, constant] = isTelling(right) ? [left, right] : [right, left];
  if (!isTelling(constant) || !isSingleValue(context.typeOf(node))) return;
  if (subject.kind !== 'Variable' && subject.kind !== 'FunctionCall') return;
  // A built-in such as gettype() has no PHPDoc to contradict, and a test of its result is a guard.
  if (subject.kind === 'FunctionCall' && context.callSite(subject)?.targets[0]?.symbol?.origin.file === null) return;
  const [actual, sought] = [context.typeOf(subject), context.typeOf(constant)];
  const isMisspelt = actual.kind === 'union' && everyMember(actual, isWord) && isWord(sought);
  const isForeign =
    constant.kind === 'ArrayLiteral'
      ? actual.kind === 'object'
      : constant.kind === 'BoolLiteral' && actual.kind !== 'bool' && node.operator.length === 3;
  if (!(isMisspelt || isForeign) || relate(actual, sought) !== 'no' || !restsOnDoc(node, context)) return;
  context.report(
    briefRange(subject),
    `By PHPDoc, this is ${describeType(actual)}, and never ${describeType(sought)}.`,
    { help: 'compare it with the value that is meant, or add this one to the type.' },
  );
}

function checkCall({ node, targets: [target] }: CallSite, context: RuleContext): void {
  if (node.kind !== 'FunctionCall' || target?.symbol?.origin.file !== null) return;
  const [first, second, third] = target.arguments;
  const help = 'correct the code or the PHPDoc.';
  if (target.symbol.name === 'assert' && first?.type === FALSE && restsOnDoc(first.node.value, context))
    context.report(briefRange(first.node.value), 'This assertion fails whenever the PHPDoc is true.', { help });
  if (target.symbol.name !== 'in_array' || !first || second?.type.kind !== 'array' || third?.type !== TRUE) return;
  // A constant is configuration, and may be of another type in another installation.
  if (first.node.value.kind === 'ConstantAccess') return;
  const element = iterableValue(second.type);
  const isForeign =
    element !== NEVER &&
    first.type !== NEVER &&
    first.type.kind !== 'null' &&
    relate(generalize(first.type), generalize(element)) === 'no';
  if (isForeign && restsOnDoc(node, context))
    context.report(
      node.callee,
      `This looks for ${describeType(first.type)} among values that are ${describeType(element)}, so it never finds it.`,
      { help },
    );
}
