import type { Finding } from '../../finding.js';
import { plainLine, truncate } from '../escape.js';
import { mostUsefulFirst } from '../ranking.js';
import { describe, firstLineOf, type Report, type ReportContext } from '../report.js';
import { formatText } from './text.js';

/** GitHub shows this many errors, and as many warnings, for a step. More would only clutter the log. */
const ANNOTATIONS_PER_SEVERITY = 10;
const MAX_MESSAGE = 4096;

/** Annotations, then the text report: in the log, GitHub prints an annotation without its place. */
export async function formatGithub(report: Report, context: ReportContext): Promise<string> {
  const ranked = mostUsefulFirst(report.findings);
  const annotations = (['error', 'warning'] as const)
    .flatMap((severity) => ranked.filter((finding) => finding.severity === severity).slice(0, ANNOTATIONS_PER_SEVERITY))
    .map((finding) => `${annotation(finding, context)}\n`);
  const log = await formatText(report, { ...context, displayPath: context.repositoryPath });
  return annotations.length > 0 ? `${annotations.join('')}\n${log}` : log;
}

function annotation(finding: Finding, context: ReportContext): string {
  const { file, line, endLine, column, endColumn } = firstLineOf(finding, context);
  const values = { file: context.repositoryPath(file), line, endLine, col: column, endColumn, title: finding.rule };
  const properties = Object.entries(values).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  const message = truncate(describe(finding, context).map(plainLine).join('\n'), MAX_MESSAGE);
  return `::${finding.severity} ${properties.join(',')}::${escapeData(message)}`;
}

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return plainLine(escapeData(text).replace(/[:,]/g, encodeURIComponent));
}
