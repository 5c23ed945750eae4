import { type CallTarget, defineRule, iterableValue, type RuleContext, type Type } from '../../src/plugin/index.js';
import { briefRange } from '../shared/brief-range.js';
import { faultyPart, isObject } from '../shared/faulty-part.js';
import { builtInFunctionName } from './callees.js';

interface Use {
  /** The arguments from this position to `last` are used, or their elements are. */
  readonly first: number;
  readonly last: number;
  readonly ofElements: boolean;
  readonly as: 'a string' | 'a key' | 'a number';
}

const USES: ReadonlyMap<string, Use> = new Map([
  ['implode', { first: 0, last: 1, ofElements: true, as: 'a string' }],
  ['join', { first: 0, last: 1, ofElements: true, as: 'a string' }],
  ['sprintf', { first: 1, last: Infinity, ofElements: false, as: 'a string' }],
  ['printf', { first: 1, last: Infinity, ofElements: false, as: 'a string' }],
  ['fprintf', { first: 2, last: Infinity, ofElements: false, as: 'a string' }],
  ['vsprintf', { first: 1, last: 1, ofElements: true, as: 'a string' }],
  ['strval', { first: 0, last: 0, ofElements: false, as: 'a string' }],
  ['array_fill_keys', { first: 0, last: 0, ofElements: true, as: 'a string' }],
  ['array_combine', { first: 0, last: 0, ofElements: true, as: 'a string' }],
  ['array_flip', { first: 0, last: 0, ofElements: true, as: 'a key' }],
  ['array_count_values', { first: 0, last: 0, ofElements: true, as: 'a key' }],

  ['array_sum', { first: 0, last: 0, ofElements: true, as: 'a number' }],
  ['array_product', { first: 0, last: 0, ofElements: true, as: 'a number' }],
]);

export const argumentUnconvertible = defineRule({
  id: 'argument.unconvertible',
  level: 'basic',
  severity: 'error',
  summary: 'A built-in function is given an array or object that it has to use as a string, a key or a number.',
  explanation: 'PHP throws, skips the value, or prints the word "Array".',
  examples: {
    wrong: 'function days(DateTime $from, DateTime $to): string { return implode(" to ", [$from, $to]); }',
    right:
      'function days(DateTime $from, DateTime $to): string { return implode(" to ", [$from->format("c"), $to->format("c")]); }',
  },
  visit: {
    call(site, context): void {
      const name = builtInFunctionName(site) ?? '';
      const use = USES.get(name);
      if (use && site.targets[0]) check(name, use, site.targets[0], context);
    },
  },
});

function check(name: string, use: Use, target: CallTarget, context: RuleContext): void {
  for (const { node, type } of target.arguments.slice(use.first, use.last + 1)) {
    if (node.spread || (use.ofElements && type.kind !== 'array')) continue;
    const fault = faultyPart(use.ofElements ? iterableValue(type) : type, (member) => isUnusable(member, use, context));
    if (fault)
      context.report(
        briefRange(node.value),
        `${use.ofElements ? 'An element' : 'This'} ${fault.phrase}, which ${name}() cannot use as ${use.as}.`,
        { level: fault.level, help: `turn it into ${use.as} first.` },
      );
  }
}

function isUnusable(type: Type, use: Use, context: RuleContext): boolean {
  if (type.kind === 'array') return true;
  // Some objects, such as GMP, are numbers.
  if (use.as === 'a number' || !isObject(type)) return false;
  return use.as === 'a key' || context.lookupMethod(type, '__toString').missing.length > 0;
}
