import {
  defineRule,
  type Expression,
  forEachChild,
  type FunctionLike,
  type Node,
  numericValue,
  type RuleContext,
  someMember,
  type SourceFile,
  type Type,
} from '../../../src/plugin/index.js';
import { perFile } from '../contract/per-file.js';
import { globalNameOf } from '../names.js';
import { LOOSE_EQUALITY, onComparisons, strictForm } from './sites.js';

/** Functions that give hexadecimal digits, each with the position of its flag for binary output. */
const DIGESTS: ReadonlyMap<string, number> = new Map([
  ['md5', 1],
  ['md5_file', 1],
  ['sha1', 1],
  ['sha1_file', 1],
  ['hash', 2],
  ['hash_file', 2],
  ['hash_final', 1],
  ['hash_hmac', 3],
  ['hash_hmac_file', 3],
  ['hash_pbkdf2', 5],
  ['bin2hex', 1],
]);
const KEEPS_DIGITS = /^(substr|strtolower|strtoupper|trim)$/;

export const equalityNumericStrings = defineRule({
  id: 'equality.numericStrings',
  level: 'standard',
  severity: 'warning',
  summary: 'A digest is compared loosely.',
  explanation:
    '`==` compares two numeric strings as numbers. Every digest of the form `0e` and digits is zero, so it equals every other such digest, and `"0"`.',
  examples: {
    wrong: 'function isIntact(string $text, string $digest): bool { return sha1($text) == $digest; }',
    right: 'function isIntact(string $text, string $digest): bool { return hash_equals($digest, sha1($text)); }',
  },
  supersedes: ['equality.juggling'],
  visit: onComparisons(LOOSE_EQUALITY, (site, context) => {
    if (!mayBeNumericString(site.leftType, context) || !mayBeNumericString(site.rightType, context)) return;
    const digest = digestIn(site.left, site.leftType, context) ?? digestIn(site.right, site.rightType, context);
    if (digest === undefined) return;
    context.report(
      site.at,
      `${site.by} reads a result of ${digest}() such as "0e12" as a number, so different digests can be equal.`,
      {
        help: `${strictForm(site)}, or hash_equals() for a secret.`,
      },
    );
  }),
});

function mayBeNumericString(type: Type, { phpVersion }: RuleContext): boolean {
  return someMember(
    type,
    (member) =>
      member.kind === 'mixed' ||
      (member.kind === 'string' && (member.value === null || numericValue(member.value, phpVersion) !== undefined)),
  );
}

function digestIn(node: Expression, type: Type, context: RuleContext): string | undefined {
  if (node.kind !== 'Variable') return digestCalled(node);
  return type.kind === 'mixed'
    ? undefined
    : digestVariables(context.scope.function ?? context.file, context).get(node.name);
}

function digestCalled(node: Expression): string | undefined {
  if (node.kind === 'Assign') return digestCalled(node.value);
  const name = globalNameOf(node);
  if (name === undefined || node.kind !== 'FunctionCall') return undefined;
  const binaryFlag = DIGESTS.get(name);
  if (binaryFlag === undefined)
    return node.args[0] && KEEPS_DIGITS.test(name) ? digestCalled(node.args[0].value) : undefined;
  const flag = (node.args.find((argument) => argument.name?.name === 'binary') ?? node.args[binaryFlag])?.value;
  return flag === undefined || (flag.kind === 'BoolLiteral' && !flag.value) ? name : undefined;
}

/** The variables of a body that are only ever assigned a digest. */
const digestVariables = perFile((body: FunctionLike | SourceFile): ReadonlyMap<string, string | undefined> => {
  const variables = new Map<string, string | undefined>();
  const visit = (node: Node): void => {
    if (node.kind === 'ClassLike' || node.kind === 'FunctionDeclaration' || node.kind === 'Closure') return;
    if (node.kind === 'Parameter') variables.set(node.name.name, undefined);
    if ((node.kind === 'Assign' || node.kind === 'CompoundAssign') && node.target.kind === 'Variable') {
      const { name } = node.target;
      const isSpoilt = node.kind === 'CompoundAssign' || (variables.has(name) && variables.get(name) === undefined);
      variables.set(name, isSpoilt ? undefined : digestCalled(node.value));
    }
    forEachChild(node, visit);
  };
  forEachChild(body, visit);
  return variables;
});
