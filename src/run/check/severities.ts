import { didYouMean } from '../../did-you-mean.js';
import type { RuleInfo, Severity } from '../../finding.js';
import { UsageError } from '../../usage-error.js';
import type { RuleSeverities } from '../options.js';

/** The keys that can stand for a rule, the most specific first: `a.b`, `a.*`, `*`. */
function keysFor(id: string): string[] {
  const parts = id.split('.');
  const groups = parts.map((_, length) => [...parts.slice(0, length), '*'].join('.'));
  return [id, ...groups.reverse()];
}

/** What the user has said about each rule, for one set of files. A later layer wins over an earlier one. */
export class Severities {
  constructor(private readonly layers: readonly RuleSeverities[]) {}

  of(id: string): Severity | 'off' | undefined {
    const keys = keysFor(id);
    return this.layers.flatMap((layer) => keys.map((key) => layer[key]).find(Boolean) ?? []).at(-1);
  }

  /** Undefined leaves it to the level. */
  isEnabled(id: string): boolean | undefined {
    if (this.of(id) === 'off') return false;
    return this.layers.some((layer) => (layer[id] ?? 'off') !== 'off') ? true : undefined;
  }
}

export function rejectUnknownRules(layers: readonly RuleSeverities[], rules: readonly RuleInfo[]): void {
  const known = new Set(rules.flatMap(({ id }) => keysFor(id)));
  const unknown = layers.flatMap((layer) => Object.keys(layer)).find((key) => !known.has(key));
  if (unknown !== undefined) throw new UsageError(`There is no rule "${unknown}".${didYouMean(unknown, known)}`);
}
