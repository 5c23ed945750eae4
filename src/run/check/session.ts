import type { Finding } from '../../finding.js';
import { messageOf, UsageError } from '../../usage-error.js';
import { LookupTable } from '../cache/lookups.js';
import { internalError } from '../own-rules.js';
import { WorkQueue } from '../threads/work-queue.js';
import { FileChecker } from './file-checker.js';
import { FileLoader } from './file-loader.js';
import type { CheckJob, CheckReport } from './job.js';
import { loadPlugins, rulesOf } from './plugins.js';
import { viewProject } from './project-view.js';
import { rejectUnknownRules } from './severities.js';

/** One thread's share of a job. */
export class CheckSession {
  readonly loader: FileLoader;
  private readonly queue: WorkQueue;

  constructor(private readonly job: CheckJob) {
    this.queue = new WorkQueue(job.queue);
    this.loader = new FileLoader(job, this.queue);
  }

  async run(onProgress?: (done: number) => void): Promise<CheckReport> {
    const { job, loader, queue } = this;
    const plugins = await loadPlugins(job.plugins);
    // Nothing is awaited from here on: a thread has one class hierarchy, and two analyses must not interleave.
    const rules = rulesOf(plugins);
    rejectUnknownRules([job.settings.rules, ...job.settings.overrides.map((override) => override.rules)], rules);
    this.rejectBrokenStubs();
    const view = viewProject(job, loader, plugins);
    const checker = new FileChecker(job, view, rules);
    const findings = new Map<string, readonly Finding[]>();
    const lookups = new LookupTable();

    for (let file; (file = job.files[queue.take() ?? -1]);) {
      const { path } = file;
      onProgress?.(queue.takenCount - 1);
      try {
        const parsed = loader.open(file);
        const { problem } = loader.summaryOf(file);
        if (problem !== null && !parsed.syntaxError) throw new Error(problem);
        view.codebase.beginFile(path, parsed.tree);
        findings.set(path, checker.check(path, parsed));
        const keys = view.codebase.endFile();
        if (job.recordsLookups) lookups.add(path, keys.concat(view.commonKeys));
      } catch (error) {
        if (process.env.PHPCHECK_DEBUG) console.error(path, error);
        findings.set(path, [internalError(path, `This file could not be analysed: ${messageOf(error)}`)]);
      }
    }
    onProgress?.(queue.takenCount);
    const { autoloaded, sawChange } = loader;
    const skippedRules = checker.skippedRules();
    return { findings, skippedRules, lookups: lookups.toLookups(), located: view.located, autoloaded, sawChange };
  }

  /** Nothing is reported on a stub file, so one that does not parse would otherwise be ignored in silence. */
  private rejectBrokenStubs(): void {
    for (const file of this.job.files) {
      const problem = file.role === 'stub' ? this.loader.summaryOf(file).problem : null;
      if (problem !== null) throw new UsageError(`Cannot use the stub file ${file.path}: ${problem}`);
    }
  }
}
