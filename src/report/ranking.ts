import type { Finding } from '../finding.js';

/** Each of these stands for a whole file that went unchecked. */
const UNCHECKED_FILE_RULES = new Set(['internal.error', 'syntax.error']);

/**
 * For readers that keep only the first few: unchecked files, then errors, then warnings. Within each, the rules take
 * turns, so that one noisy rule cannot crowd out the rest.
 */
export function mostUsefulFirst(findings: readonly Finding[]): Finding[] {
  const turns = new Map<string, number>();
  return findings
    .map((finding) => {
      const turn = turns.get(finding.rule) ?? 0;
      turns.set(finding.rule, turn + 1);
      const tier = UNCHECKED_FILE_RULES.has(finding.rule) ? 0 : finding.severity === 'error' ? 1 : 2;
      return { finding, tier, turn };
    })
    .sort((a, b) => a.tier - b.tier || a.turn - b.turn)
    .map(({ finding }) => finding);
}
