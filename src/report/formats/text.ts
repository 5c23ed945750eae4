import type { Finding } from '../../finding.js';
import { codeFrame } from '../code-frame.js';
import { plainLine } from '../escape.js';
import { formatPlace, type Report, type ReportContext } from '../report.js';
import { loadStyles, type Styles } from '../styles.js';
import { countByRule, summarySentence } from '../summary.js';

/** From this many findings on, nobody reads them one by one: an overview helps more. */
const FLOOD = 50;
const TOP_RULES = 8;

export async function formatText(report: Report, context: ReportContext): Promise<string> {
  const styles = await loadStyles(context.colour);
  const { findings, summary } = report;
  const blocks = findings.map((finding) => findingLines(finding, context, styles));
  const verdict = summary.errors > 0 ? styles.error : summary.warnings > 0 ? styles.warning : styles.good;
  blocks.push([verdict(summarySentence(summary))]);
  if (findings.length >= FLOOD) blocks.push(topRules(findings, styles), floodAdvice(report, styles));
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function findingLines(finding: Finding, context: ReportContext, styles: Styles): string[] {
  const severityStyle = styles[finding.severity];
  const place = plainLine(formatPlace(finding, context.displayPath));
  const details = [plainLine(finding.message)];
  if (finding.generated) {
    details.push(
      styles.faint(`in generated code at ${plainLine(formatPlace(finding.generated, context.displayPath))}`),
    );
  }
  // The columns of a mapped place say nothing about the file that the code was generated from.
  const shown = finding.generated ?? finding;
  const text = context.sourceLine(shown.file, shown.line);
  if (text !== undefined) details.push(...codeFrame(shown, text, styles.faint, severityStyle));
  if (finding.help !== undefined) details.push(`${styles.accent('help:')} ${plainLine(finding.help)}`);
  return [
    `${styles.strong(place)}  ${severityStyle(finding.severity)}  ${styles.accent(plainLine(finding.rule))}`,
    ...details.map((line) => `  ${line}`),
  ];
}

function topRules(findings: readonly Finding[], styles: Styles): string[] {
  const top = countByRule(findings).slice(0, TOP_RULES);
  const digits = String(top[0]?.count).length;
  const rows = top.map(({ rule, count }) => `  ${String(count).padStart(digits)}  ${styles.accent(plainLine(rule))}`);
  return ['Most frequent:', ...rows];
}

function floodAdvice({ summary }: Report, styles: Styles): string[] {
  const command = summary.baselined + summary.stale > 0 ? 'baseline update --add-new' : 'baseline create';
  return [
    `To accept these for now and fail only on new findings, run ${styles.strong(`phpcheck ${command}`)}.`,
    `To learn what a rule means, run ${styles.strong('phpcheck explain RULE')}.`,
  ];
}
