import { appendFileSync, statSync } from 'node:fs';
import { writeAtomically } from '../atomic-write.js';
import { formatReport, type Report, type ReportContext } from '../report/index.js';
import { messageOf, UsageError } from '../usage-error.js';
import type { ReportFlags } from './report-flags.js';
import { print, printNote } from './terminal.js';

/** Sends a report everywhere that the flags and the CI service want it. */
export async function publish(report: Report, context: ReportContext, flags: ReportFlags): Promise<void> {
  const format = flags.format ?? (process.env.GITHUB_ACTIONS === 'true' ? 'github' : 'text');
  print(await formatReport(format, report, context));
  for (const note of report.notes) printNote(`note: ${note}`);
  if (format === 'github') await appendJobSummary(report, context);
  for (const file of flags.output ?? []) {
    const text = await formatReport(file.format, report, { ...context, colour: false });
    try {
      writeAtomically(file.path, text);
    } catch (error) {
      throw new UsageError(`Cannot write ${file.path}: ${messageOf(error)}`);
    }
  }
}

async function appendJobSummary(report: Report, context: ReportContext): Promise<void> {
  const {
    GITHUB_STEP_SUMMARY: path,
    GITHUB_SERVER_URL: server,
    GITHUB_REPOSITORY: repository,
    GITHUB_SHA: commit,
  } = process.env;
  if (!path) return;
  const { formatJobSummary } = await import('../report/job-summary.js');
  const filesUrl = server && repository && commit ? `${server}/${repository}/blob/${commit}/` : undefined;
  try {
    const usedBytes = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    appendFileSync(path, formatJobSummary(report, context, { usedBytes, filesUrl }));
  } catch (error) {
    // Nobody asked for it, and a container often cannot reach the file: the verdict stands without it.
    printNote(`note: Cannot write the job summary: ${messageOf(error)}`);
  }
}
