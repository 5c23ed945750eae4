import { didYouMean } from '../../did-you-mean.js';
import type { RuleInfo } from '../../finding.js';
import { matchesRulePattern } from '../../peer-rules.js';
import type { Diagnostic } from '../../plugin/diagnostic.js';
import type { Range, SourceFile } from '../../syntax/ast/index.js';
import { Coverage } from './coverage.js';
import { MENTIONS_TAG, readTags, type Tag } from './tags.js';

export interface RuleStatus {
  readonly known: ReadonlySet<string>;
  /** Whether the rule ran on this file. */
  isEnabled(id: string): boolean;
}

interface Suppression {
  readonly tag: Tag;
  readonly covered: Range;
}

export const unusedSuppressionRule: RuleInfo = {
  id: 'suppression.unused',
  level: 'basic',
  severity: 'warning',
  summary: 'A @phpcheck-ignore comment hides nothing, or names no known rule.',
  explanation:
    'A comment that outlives its finding hides the next real one in the same place. Remove it, or correct its rule id. ' +
    "It is not reported while its rule is switched off, and neither are PHPStan's and Psalm's comments.",
  examples: {
    wrong: "// @phpcheck-ignore function.notFound\necho strlen('cat');",
    right: '// @phpcheck-ignore function.notFound (the host defines it)\necho host_name();',
  },
};

/** Hiding these would pass off an unchecked file as a clean one, or swallow an answer that was asked for. */
const NEVER_SUPPRESSED = new Set(['syntax.error', 'internal.error', 'debug.dumpType']);

/** Drops the diagnostics of one file that its comments switch off, and adds one for each comment of ours that is idle. */
export function applySuppressions(
  diagnostics: readonly Diagnostic[],
  file: { readonly source: string; readonly tree: SourceFile },
  rules: RuleStatus,
): readonly Diagnostic[] {
  const comments = file.tree.comments.filter((comment) => MENTIONS_TAG.test(comment.text));
  const tagged = comments.flatMap((comment) => readTags(comment).map((tag) => ({ comment, tag })));
  if (!tagged.some(({ tag }) => tag.isOurs || diagnostics.length > 0)) return diagnostics;

  const coverage = new Coverage(file.source, file.tree);
  const suppressions = tagged.map(({ comment, tag }) => ({ tag, covered: coverage.of(comment, tag.reach) }));
  const used = new Set<Suppression>();
  const kept = diagnostics.filter((diagnostic) => {
    const hiding = suppressions.filter((suppression) => hides(suppression, diagnostic));
    for (const suppression of hiding) used.add(suppression);
    return hiding.length === 0;
  });
  if (!rules.isEnabled(unusedSuppressionRule.id)) return kept;

  const { id: rule, severity } = unusedSuppressionRule;
  const excuses = suppressions.filter(({ tag }) => tag.pattern === rule);
  for (const suppression of suppressions) {
    const { tag } = suppression;
    const complaint = tag.isOurs && !used.has(suppression) && complaintAbout(tag.pattern, rules);
    if (!complaint) continue;
    const diagnostic = {
      rule,
      severity,
      start: tag.start,
      end: tag.end,
      symbol: coverage.symbolAt(tag.start),
      ...complaint,
    };
    if (!excuses.some((excuse) => hides(excuse, diagnostic))) kept.push(diagnostic);
  }
  return kept;
}

function hides({ tag, covered }: Suppression, { rule, start, end }: Diagnostic): boolean {
  // A comment after a statement of several lines is on the line where the finding ends.
  const isCovered = (start >= covered.start && start < covered.end) || (end > covered.start && end <= covered.end);
  return isCovered && matchesRulePattern(tag.pattern, rule) && !NEVER_SUPPRESSED.has(rule);
}

function complaintAbout(pattern: string, rules: RuleStatus): { message: string; help?: string } | undefined {
  if (pattern === '') {
    return {
      message: '@phpcheck-ignore names no rule, so it hides nothing.',
      help: 'add the id of the rule, as in @phpcheck-ignore null.access.',
    };
  }
  const named = [...rules.known].filter((id) => matchesRulePattern(pattern, id));
  if (named.length === 0) {
    return { message: `@phpcheck-ignore names the unknown rule "${pattern}".${didYouMean(pattern, rules.known)}` };
  }
  if (!named.every((id) => rules.isEnabled(id))) return undefined;
  return { message: `@phpcheck-ignore ${pattern} hides nothing here.`, help: 'remove it.' };
}
