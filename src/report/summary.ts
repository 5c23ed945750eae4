import type { Finding } from '../finding.js';
import type { Summary } from './report.js';

export function counted(count: number, noun: string): string {
  // Not toLocaleString(), which takes longer to start than a small run has to spare.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

export function summarySentence({ files, errors, warnings, baselined }: Summary): string {
  const parts = [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')];
  const found = parts.filter(Boolean).join(' and ') || (baselined > 0 ? 'No new findings' : 'No findings');
  const hidden = baselined > 0 ? ` The baseline hides ${counted(baselined, 'finding')}.` : '';
  return `${found} in ${counted(files, 'analysed file')}.${hidden}`;
}

export function groupFindings(
  findings: readonly Finding[],
  keyOf: (finding: Finding) => string,
): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const key = keyOf(finding);
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
  }
  return groups;
}

/** The commonest rule first. */
export function countByRule(findings: readonly Finding[]): { rule: string; count: number }[] {
  return [...groupFindings(findings, (finding) => finding.rule)]
    .map(([rule, group]) => ({ rule, count: group.length }))
    .sort((a, b) => b.count - a.count || (a.rule < b.rule ? -1 : 1));
}
