// When a test that cannot fail, or cannot pass, is worth reporting.
import { isMatching, P } from 'ts-pattern';
import {
  type Expression,
  forEachChild,
  type Inferred,
  isReachable,
  isThis,
  type Level,
  NEVER,
  type Node,
  type RuleContext,
  truthiness,
} from '../../src/plugin/index.js';

export interface Redundancy<Verdict> {
  readonly verdict: Verdict;
  /** `strict` if only PHPDoc, or narrowing that a call may have undone, makes it so. */
  readonly level: Level;
}

/** `judge` says what the facts prove about the node, if anything. */
export function findRedundancy<Verdict>(
  node: Expression,
  context: RuleContext,
  judge: (facts: Inferred) => Verdict | undefined,
): Redundancy<Verdict> | undefined {
  const verdict = judge(context);
  if (verdict === undefined || !isReachable(context.reachOf(node))) return undefined;
  if (context.scope.class?.classKind === 'trait' && mentions(node, isOwnMember)) return undefined;
  if (mentions(node, (part) => isPlatformCheck(part, context))) return undefined;
  const isEnforced = isReachable(context.enforced.reachOf(node)) && judge(context.enforced) === verdict;
  return { verdict, level: isEnforced ? 'standard' : 'strict' };
}

export function findConstantTruth(node: Expression, context: RuleContext): Redundancy<boolean> | undefined {
  const found = findRedundancy(node, context, (facts) => {
    const type = facts.typeOf(node);
    const answer = type === NEVER || facts.presenceOf(node) === 'maybe' ? 'maybe' : truthiness(type);
    return answer === 'maybe' ? undefined : answer === 'yes';
  });
  if (found === undefined) return undefined;
  const parent = context.parentOf(node);
  const test = parent?.kind === 'Not' ? parent : node;
  const passes = found.verdict === (test === node);
  const isAlternative = context.parentOf(test)?.kind === 'Logical';
  if (isAsserted(test, context) && (passes || isAlternative || !isInAssertFunction(test, context))) return undefined;
  return passes && closesChain(test, context) ? undefined : found;
}

export function promiseNote({ level }: Redundancy<unknown>): string {
  return level === 'strict' ? ' That holds only as far as PHPDoc is true and calls change nothing.' : '';
}

function mentions(node: Node, isSought: (node: Node) => boolean): boolean {
  let isFound = isSought(node);
  forEachChild(node, (child) => {
    isFound ||= mentions(child, isSought);
  });
  return isFound;
}

function isOwnMember(node: Node): boolean {
  return isThis(node) || (node.kind === 'Name' && (node.name === 'self' || node.name === 'static'));
}

const PLATFORM_CONSTANT = /^PHP_(VERSION|MAJOR|MINOR|RELEASE|OS|SAPI|INT_|FLOAT_|EOL|ZTS|DEBUG)|_(SEPARATOR|VERSION)/;
const PLATFORM_FUNCTION =
  /^(function|class|interface|trait|enum|method|property)_exists$|^(defined|extension_loaded|version_compare|is_callable)$/i;

/** The answer depends on where the code runs, whatever it is for the target version. */
function isPlatformCheck(node: Node, context: RuleContext): boolean {
  if (node.kind === 'ConstantAccess') return PLATFORM_CONSTANT.test(context.constantNamed(node.name)?.name ?? '');
  return (
    node.kind === 'FunctionCall' &&
    node.callee.kind === 'Name' &&
    PLATFORM_FUNCTION.test(node.callee.fallback ?? node.callee.name)
  );
}

/** An assertion is meant to be always true, and a test's `assertFalse` to be always false. */
function isAsserted(node: Node, context: RuleContext): boolean {
  const assertion = {
    kind: P.union('MethodCall', 'StaticCall'),
    name: { kind: 'Identifier', name: P.string.startsWith('assert') },
  };
  return isInAssertFunction(node, context) || isMatching(assertion, callGiven(node, context));
}

function isInAssertFunction(node: Node, context: RuleContext): boolean {
  const call = callGiven(node, context);
  return call?.kind === 'FunctionCall' && call.callee.kind === 'Name' && /(^|\\)assert$/i.test(call.callee.name);
}

function callGiven(node: Node, context: RuleContext): Node | undefined {
  let parent = context.parentOf(node);
  while (parent?.kind === 'Logical' || parent?.kind === 'Not') parent = context.parentOf(parent);
  return parent?.kind === 'Argument' ? context.parentOf(parent) : undefined;
}

/** Spelling out the last case of an `elseif` chain or a `match (true)` is a matter of style. */
function closesChain(node: Node, context: RuleContext): boolean {
  let parent = context.parentOf(node);
  while (parent?.kind === 'Logical' && parent.operator === '||') parent = context.parentOf(parent);
  const owner = parent && context.parentOf(parent);
  if (parent?.kind === 'IfBranch' && owner?.kind === 'If')
    return owner.branches.length > 1 && owner.branches.at(-1) === parent;
  return (
    parent?.kind === 'MatchArm' &&
    owner?.kind === 'Match' &&
    owner.arms.findLast(({ conditions }) => conditions !== null) === parent
  );
}
