import { jsonDocument } from '../escape.js';
import { fingerprinter } from '../fingerprints.js';
import { describe, type Report, type ReportContext } from '../report.js';

const SEVERITIES = { error: 'major', warning: 'minor' } as const;

/** GitLab's Code Quality report. */
export function formatGitlab({ findings }: Report, context: ReportContext): string {
  const fingerprint = fingerprinter();
  return jsonDocument(
    findings.map((finding) => ({
      description: describe(finding, context).join(' '),
      check_name: finding.rule,
      fingerprint: fingerprint(finding),
      severity: finding.rule === 'syntax.error' ? 'blocker' : SEVERITIES[finding.severity],
      location: { path: context.repositoryPath(finding.file), lines: { begin: finding.line } },
    })),
  );
}
