import type { Finding } from '../../finding.js';
import { attributes, markupLine, plainLine } from '../escape.js';
import { describe, formatPlace, type Report, type ReportContext } from '../report.js';
import { groupFindings } from '../summary.js';

/** Some readers take a report without any test for a failure. */
const PASSING_SUITE = [
  '  <testsuite name="phpcheck" tests="1" failures="0">',
  '    <testcase classname="phpcheck" name="no findings"/>',
  '  </testsuite>',
];

export function formatJunit({ findings }: Report, context: ReportContext): string {
  const files = groupFindings(findings, (finding) => context.repositoryPath(finding.file));
  const suites = [...files].flatMap(([file, group]) => suite(file, group, context));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${attributes({ name: 'phpcheck', tests: Math.max(1, findings.length), failures: findings.length })}>`,
    ...(findings.length > 0 ? suites : PASSING_SUITE),
    '</testsuites>',
    '',
  ].join('\n');
}

function suite(file: string, findings: readonly Finding[], context: ReportContext): string[] {
  const uses = new Map<string, number>();
  const cases = findings.flatMap((finding) => {
    const heading = `${formatPlace(finding, context.repositoryPath)} ${finding.rule}`;
    // GitLab keeps only the first of the tests that share a name.
    const use = (uses.get(heading) ?? 0) + 1;
    uses.set(heading, use);
    const name = use > 1 ? `${heading} (${use})` : heading;
    const body = [heading, ...describe(finding, context)].map((line) => markupLine(plainLine(line))).join('\n');
    return [
      `    <testcase ${attributes({ classname: file, name, file, line: finding.line })}>`,
      `      <failure ${attributes({ type: finding.severity, message: finding.message })}>${body}</failure>`,
      '    </testcase>',
    ];
  });
  const counts = { tests: findings.length, failures: findings.length };
  return [`  <testsuite ${attributes({ name: file, ...counts })}>`, ...cases, '  </testsuite>'];
}
