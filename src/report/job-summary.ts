import type { Finding, Place } from '../finding.js';
import { attributes, markupLine, truncate } from './escape.js';
import { mostUsefulFirst } from './ranking.js';
import { describe, formatPlace, type Report, type ReportContext } from './report.js';
import { countByRule, counted, summarySentence } from './summary.js';
import { encodePath } from './uri.js';

/** GitHub refuses a step's whole summary when it is over 1 MiB. */
const MAX_SUMMARY_BYTES = 1024 * 1024;
/** Room for the closing tags and the line that says what was left out. */
const ENDING_BYTES = 256;
const MAX_CELL_LINE = 1000;

export interface SummaryTarget {
  /** What the step's summary already holds. */
  readonly usedBytes: number;
  /** Where the commit's files are on the web, ending in a slash. */
  readonly filesUrl: string | undefined;
}

/** GitHub's job summary. The tables are HTML, since no Markdown, mention or emoji is read inside its `<code>`. */
export function formatJobSummary(report: Report, context: ReportContext, target: SummaryTarget): string {
  const { findings } = report;
  const parts = [`\n### phpcheck\n\n${summarySentence(report.summary)}\n\n`];
  for (const note of report.notes) parts.push(`<p>${code(note)}</p>\n\n`);
  if (findings.length > 0) {
    const counts = countByRule(findings).map(({ rule, count }) => row('td', [code(rule), String(count)]));
    parts.push(`<table>\n${row('th', ['Rule', 'Findings'])}${counts.join('')}</table>\n\n`);
    parts.push(`<table>\n${row('th', ['Place', 'Severity', 'Rule', 'Message'])}`);
  }
  let room = MAX_SUMMARY_BYTES - ENDING_BYTES - target.usedBytes - Buffer.byteLength(parts.join(''));
  if (room < 0) return '';
  let omitted = findings.length;
  for (const finding of mostUsefulFirst(findings)) {
    const text = findingRow(finding, context, target.filesUrl);
    room -= Buffer.byteLength(text);
    if (room < 0) break;
    parts.push(text);
    omitted--;
  }
  if (findings.length > 0) parts.push('</table>\n\n');
  if (omitted > 0) parts.push(`The log has ${counted(omitted, 'more finding')}.\n\n`);
  return parts.join('');
}

function findingRow(finding: Finding, context: ReportContext, filesUrl: string | undefined): string {
  const message = describe(finding, context).map(code).join('<br>');
  return row('td', [placeLink(finding, context, filesUrl), finding.severity, code(finding.rule), message]);
}

function placeLink(place: Place, context: ReportContext, filesUrl: string | undefined): string {
  const label = code(formatPlace(place, context.repositoryPath));
  if (filesUrl === undefined) return label;
  const href = `${filesUrl}${encodePath(context.repositoryPath(place.file))}#L${place.line}`;
  return `<a ${attributes({ href })}>${label}</a>`;
}

function row(tag: 'td' | 'th', cells: readonly string[]): string {
  return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>\n`;
}

function code(text: string): string {
  return `<code>${markupLine(truncate(text, MAX_CELL_LINE))}</code>`;
}
