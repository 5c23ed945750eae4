import { existsSync } from 'node:fs';
import type { Run, Verdict } from '../../baseline/index.js';
import type { Finding } from '../finding.js';
import type { Report } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import type { ProjectFlags } from './analysis-flags.js';
import { EXIT_CLEAN, EXIT_FINDINGS, EXIT_TROUBLE } from './exit-code.js';
import { changedFiles } from './git.js';
import type { Project } from './project.js';
import { publish } from './publish.js';
import { reportContext } from './report-context.js';
import type { ReportFlags } from './report-flags.js';

export interface Outcome {
  readonly run: Run;
  readonly notes: readonly string[];
  readonly shard?: unknown;
}

interface Judged extends Verdict {
  readonly files: readonly string[];
}

/**
 * Gives the function that applies the baseline to a run, reports what is left and sets the exit code. A damaged
 * baseline or a wrong git ref fails here already, before any time goes into the analysis.
 */
export async function prepareConclusion(
  project: Project,
  flags: ProjectFlags & ReportFlags,
): Promise<(outcome: Outcome) => Promise<void>> {
  const judge = await loadJudge(project, flags);
  const ref = flags['changed-since'];
  const changed = ref === undefined ? undefined : changedFiles(project.root, ref);
  return async ({ run, notes, shard }) => {
    const whole = { ...(await judge(run)), files: run.files };
    const { findings, baselined, stale, files } = changed ? onlyIn(changed, whole, run) : whole;
    const errors = findings.filter((finding) => finding.severity === 'error').length;
    const report = {
      findings,
      summary: { files: files.length, errors, warnings: findings.length - errors, baselined, stale: stale.length },
      notes: stale.length > 0 ? [...notes, staleNote(stale.length)] : notes,
      shard,
    };
    process.exitCode = exitCodeOf(report, project, flags);
    await publish(report, reportContext(project, flags), flags);
  };
}

async function loadJudge(
  { baselinePath }: Project,
  flags: ProjectFlags & ReportFlags,
): Promise<(run: Run) => Verdict | Promise<Verdict>> {
  if (!flags['no-baseline'] && existsSync(baselinePath)) {
    const { applyBaseline, readBaseline } = await import('../../baseline/index.js');
    const baseline = readBaseline(baselinePath);
    if (baseline) return (run) => applyBaseline(baseline, run);
  }
  if (!flags['no-baseline'] && flags.baseline !== undefined) {
    throw new UsageError(`There is no baseline at ${flags.baseline}. phpcheck baseline create makes one.`);
  }
  return ({ findings }) => ({ findings, baselined: 0, stale: [] });
}

function onlyIn(changed: ReadonlySet<string>, judged: Judged, run: Run): Judged {
  // Generated code is often not in git, and counts as changed with the file that it came from.
  const regenerated = run.findings.flatMap(({ file, generated }) =>
    generated && changed.has(file) ? generated.file : [],
  );
  const kept = new Set([...changed, ...regenerated]);
  const isKept = (finding: Finding): boolean => kept.has((finding.generated ?? finding).file);
  const findings = judged.findings.filter(isKept);
  return {
    findings,
    files: judged.files.filter((file) => kept.has(file)),
    baselined: run.findings.filter(isKept).length - findings.length,
    stale: judged.stale.filter(({ file }) => kept.has(file)),
  };
}

function staleNote(count: number): string {
  const [entries, them] = count === 1 ? ['entry is', 'it'] : ['entries are', 'them'];
  return `${count} baseline ${entries} stale: the code is fixed or gone. Run phpcheck baseline update to remove ${them}.`;
}

function exitCodeOf({ findings, summary }: Report, { config }: Project, flags: ReportFlags): number {
  if (findings.some((finding) => finding.rule === 'internal.error')) return EXIT_TROUBLE;
  const failing = (flags['fail-on'] ?? config.failOn) === 'error' ? summary.errors : findings.length;
  return failing > 0 || (flags['fail-on-stale'] && summary.stale > 0) ? EXIT_FINDINGS : EXIT_CLEAN;
}
