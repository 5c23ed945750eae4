import { attributes } from '../escape.js';
import { describe, type Report, type ReportContext } from '../report.js';
import { groupFindings } from '../summary.js';

export function formatCheckstyle({ findings }: Report, context: ReportContext): string {
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<checkstyle>'];
  for (const [name, group] of groupFindings(findings, (finding) => context.repositoryPath(finding.file))) {
    lines.push(`  <file ${attributes({ name })}>`);
    for (const finding of group) {
      const { line, column, severity, rule } = finding;
      const message = describe(finding, context).join(' ');
      lines.push(`    <error ${attributes({ line, column, severity, message, source: rule })}/>`);
    }
    lines.push('  </file>');
  }
  lines.push('</checkstyle>', '');
  return lines.join('\n');
}
