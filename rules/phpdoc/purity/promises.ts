import {
  defineRule,
  type DocReading,
  type FunctionLike,
  isFunctionLike,
  type Node,
  type Range,
  type RuleContext,
  someMember,
  type Type,
} from '../../../src/plugin/index.js';
import { briefRange } from '../../shared/brief-range.js';
import { describeFunction, onFunctions } from '../../shared/functions.js';
import { readingOf } from '../docs.js';
import { overriddenBy, ownMethod } from '../inheritance.js';
import { EffectFinder, type EffectKind } from './effects.js';

const ALLOWED = {
  pure: [],
  'mutation-free': ['read'],
  immutable: ['read'],
  'external-mutation-free': ['read', 'own', 'reference'],
} as const satisfies Record<string, readonly EffectKind[]>;

type Pledge = keyof typeof ALLOWED;

const INITIALISER = /^(?:__construct|__clone|__unserialize|unserialize|__wakeup)$/i;

export const puritySideEffect = defineRule({
  id: 'purity.sideEffect',
  level: 'standard',
  severity: 'error',
  summary: 'A function that is declared pure or mutation-free, or a method of an immutable class, has a side effect.',
  explanation:
    'Callers and analysers assume that such a call can be repeated, moved or dropped. Output, global and static state, impure built-ins, and writes to properties or references break that. `@mutation-free` may read any state, and `@external-mutation-free` may also change `$this`. A callee without a tag counts only if its body shows an effect.',
  examples: {
    wrong: '/** @pure */\nfunction double(int $n): int { echo $n; return $n * 2; }',
    right: '/** @pure */\nfunction double(int $n): int { return $n * 2; }',
  },
  visit: onFunctions((node, context) => {
    const pledge = node.body?.length ? pledgeOf(node, context) : undefined;
    if (pledge === undefined) return;
    const allowed: EffectKind[] = [...ALLOWED[pledge]];
    if (node.kind === 'Method' && INITIALISER.test(node.name.name)) allowed.push('own');
    const seen = new Set<string>();
    for (const { node: culprit, kind, action } of new EffectFinder(node, context, context).find()) {
      if (allowed.includes(kind) || seen.size === seen.add(action).size) continue;
      const claim = pledge === 'immutable' ? 'belongs to an immutable class' : `is declared ${pledge}`;
      context.report(rangeOf(culprit), `The body of ${describeFunction(node, context)} ${action}, but it ${claim}.`, {
        help: 'move the effect to the caller, or drop the promise.',
      });
    }
  }),
});

export const purityMutableTrait = defineRule({
  id: 'purity.mutableTrait',
  level: 'standard',
  severity: 'error',
  summary: 'An immutable class uses a trait whose methods change the object.',
  explanation: "The trait's methods become the class's own, so its instances can change after all.",
  examples: {
    wrong:
      'trait Counts { public int $n = 0; public function bump(): void { $this->n++; } }\n/** @immutable */\nfinal class Score { use Counts; }',
    right:
      'trait Counts { public int $n = 0; public function next(): int { return $this->n + 1; } }\n/** @immutable */\nfinal class Score { use Counts; }',
  },
  visit: {
    TraitUse(node, context): void {
      const owner = context.scope.class;
      if (!owner?.isImmutable) return;
      for (const name of node.traits) {
        const trait = context.codebase.findClass(name.name);
        const mutator = owner
          .methods()
          .find(
            (method) =>
              method.trait === trait &&
              method.visibility === 'public' &&
              !INITIALISER.test(method.name) &&
              method.writesProperties.some((written) => owner.findProperty(written)?.readonly === 'doc'),
          );
        if (mutator)
          context.report(name, `${owner.fullName} is immutable, but ${name.name}::${mutator.name}() changes it.`, {
            help: 'override the method, or drop the promise.',
          });
      }
    },
  },
});

function rangeOf(node: Node): Range {
  const keyword =
    node.kind === 'Echo' ? 'echo' : node.kind === 'Static' || node.kind === 'Global' ? node.kind : undefined;
  return keyword ? { start: node.start, end: node.start + keyword.length } : briefRange(node);
}

function pledgeIn(doc: DocReading | undefined): Pledge | undefined {
  for (const { tag } of doc?.tags ?? []) {
    if (tag.kind === 'pure') return tag.written.endsWith('pure') ? 'pure' : 'mutation-free';
    if (tag.kind === 'all-methods-pure') return 'pure';
    if (tag.kind === 'immutable' || tag.kind === 'external-mutation-free') return tag.kind;
  }
  return undefined;
}

function pledgeOf(node: FunctionLike, context: RuleContext): Pledge | undefined {
  const purity = context.scope.signature?.purity;
  if (purity === 'impure') return undefined;
  const own = pledgeIn(readingOf(node, context)) ?? (isGivenAsPure(node, context) ? 'pure' : undefined);
  if (own !== undefined || node.kind !== 'Method') return own ?? (purity === 'pure' ? 'mutation-free' : undefined);
  const ofClass = node.modifiers.static ? undefined : pledgeOfClass(context.parentOf(node), context);
  // A constructor gathers the state, from a clock or a file if need be.
  if (ofClass !== undefined) return INITIALISER.test(node.name.name) ? undefined : ofClass;
  if (purity !== 'pure') return undefined;
  // PHP itself promises nothing of an override of a built-in method.
  const method = ownMethod(node, context);
  return method && overriddenBy(method).some(({ origin }) => origin.file === null) ? undefined : 'mutation-free';
}

/** Whether a closure is passed or returned as a `pure-callable`. */
function isGivenAsPure(node: FunctionLike, context: RuleContext): boolean {
  if (node.kind !== 'Closure' && node.kind !== 'ArrowFunction') return false;
  const expected = expectedOf(node, context);
  return expected !== undefined && someMember(expected, (type) => type.kind === 'callable' && type.isPure);
}

function expectedOf(closure: Node, context: RuleContext): Type | undefined {
  const parent = context.parentOf(closure);
  let owner = parent && context.parentOf(parent);
  if (parent?.kind === 'Return') {
    while (owner && !isFunctionLike(owner)) owner = context.parentOf(owner);
    return owner && context.bodyOf(owner)?.scope.signature?.returns.type;
  }
  const site =
    owner?.kind === 'FunctionCall' ||
    owner?.kind === 'MethodCall' ||
    owner?.kind === 'StaticCall' ||
    owner?.kind === 'New'
      ? context.callSite(owner)
      : undefined;
  return site?.targets[0]?.arguments.find(({ node }) => node === parent)?.parameter?.type;
}

function pledgeOfClass(node: Node | undefined, context: RuleContext): Pledge | undefined {
  const doc = node?.kind === 'ClassLike' ? node.doc : null;
  return doc ? pledgeIn(context.codebase.readDoc(doc, { class: context.scope.class, templates: [] })) : undefined;
}
