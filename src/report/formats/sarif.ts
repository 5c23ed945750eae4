import type { Finding, Place, RuleInfo } from '../../finding.js';
import { jsonDocument, truncate } from '../escape.js';
import { fingerprinter } from '../fingerprints.js';
import { mostUsefulFirst } from '../ranking.js';
import { describe, firstLineOf, type Report, type ReportContext } from '../report.js';
import { counted } from '../summary.js';
import { encodePath } from '../uri.js';

/** GitHub's code scanning rejects a run with more. */
const MAX_RESULTS = 25_000;
/** Its limit on a rule's descriptions. On messages, it keeps the file small enough to upload. */
const MAX_TEXT = 1024;

export async function formatSarif(report: Report, context: ReportContext): Promise<string> {
  const kept = new Set(mostUsefulFirst(report.findings).slice(0, MAX_RESULTS));
  const findings = report.findings.filter((finding) => kept.has(finding));
  const omitted = report.findings.length - findings.length;
  const notes = [...report.notes];
  if (omitted > 0) notes.push(`Left out ${counted(omitted, 'finding')}: code scanning accepts ${MAX_RESULTS} results.`);

  const known = new Map((await context.rules()).map((rule) => [rule.id, rule]));
  const ruleIds = [...new Set(findings.map((finding) => finding.rule))].sort();
  const fingerprint = fingerprinter();
  return jsonDocument({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'phpcheck',
            version: context.version,
            rules: ruleIds.map((id) => descriptor(id, known.get(id))),
          },
        },
        invocations: [
          {
            executionSuccessful: !ruleIds.includes('internal.error'),
            toolExecutionNotifications: [...new Set(notes)].map((text) => ({ level: 'note', message: { text } })),
          },
        ],
        columnKind: 'unicodeCodePoints',
        results: findings.map((finding) => ({
          ruleId: finding.rule,
          ruleIndex: ruleIds.indexOf(finding.rule),
          ...resultOf(finding, context),
          // The upload action adds primaryLocationLineHash, and warns about any value but its own.
          partialFingerprints: { 'phpcheck/v1': fingerprint(finding) },
        })),
      },
    ],
  });
}

function descriptor(id: string, rule: RuleInfo | undefined): object {
  const summary = rule?.summary || id;
  const explanation = rule?.explanation || summary;
  const example = (title: string, php: string | undefined): string =>
    php ? `\n\n${title}:\n\n\`\`\`php\n${php.trim()}\n\`\`\`` : '';
  return {
    id,
    shortDescription: { text: truncate(summary, MAX_TEXT) },
    fullDescription: { text: truncate(explanation, MAX_TEXT) },
    help: {
      text: explanation,
      markdown: explanation + example('Wrong', rule?.examples.wrong) + example('Right', rule?.examples.right),
    },
    defaultConfiguration: rule && { level: rule.severity },
    properties: { tags: [id.split('.')[0]] },
  };
}

function resultOf(finding: Finding, context: ReportContext): object {
  // In a message, SARIF reads `[text](target)` as a link.
  const text = truncate(describe(finding, context).join('\n'), MAX_TEXT).replace(/\](?=\()/g, '\\]');
  return {
    level: finding.severity,
    message: { text },
    locations: [
      {
        physicalLocation: physicalLocation(finding, context),
        logicalLocations: finding.symbol ? [{ fullyQualifiedName: finding.symbol }] : undefined,
      },
    ],
    relatedLocations: finding.generated && [
      { id: 1, physicalLocation: physicalLocation(finding.generated, context), message: { text: 'Generated code' } },
    ],
  };
}

function physicalLocation(place: Place, context: ReportContext): object {
  const { file, line, column, endLine, endColumn } = firstLineOf(place, context);
  return {
    artifactLocation: { uri: encodePath(context.repositoryPath(file)) },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  };
}
