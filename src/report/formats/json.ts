import { jsonDocument } from '../escape.js';
import type { Report } from '../report.js';

export function formatJson({ findings, summary, notes, shard }: Report): string {
  return jsonDocument({
    findings: findings.map(
      ({ file, line, column, endLine, endColumn, rule, severity, message, symbol, help, generated }) => ({
        file,
        line,
        column,
        endLine,
        endColumn,
        rule,
        severity,
        message,
        symbol,
        help,
        generated,
      }),
    ),
    summary: { ...summary, notes },
    shard,
  });
}
