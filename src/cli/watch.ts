import { unwatchFile, watchFile } from 'node:fs';
import { resolve } from 'node:path';
import { CONFIG_FILE } from '../project/config/index.js';
import { type AnalysisResult, watch } from '../run/index.js';
import type { AnalysisFlags } from './analysis-flags.js';
import { ProgressBar } from './progress.js';
import { loadProject, type Project } from './project.js';
import { print, printError, printNote } from './terminal.js';

const POLL_MS = 250;
const CLEAR_SCREEN = '\x1b[2J\x1b[H';

type Reporter = (result: AnalysisResult, project: Project) => Promise<void>;

/** Reports after every change to the code, the config or the baseline, until interrupted or nobody reads. */
export async function watchProject(flags: AnalysisFlags, report: Reporter): Promise<void> {
  process.stdout.once('error', () => process.exit());
  let project = loadProject(flags);
  const configPath = flags.config ?? resolve(project.root, CONFIG_FILE);
  for (let isFirst = true; ; isFirst = false) {
    const restart = new AbortController();
    const restarted = new Promise((done) => restart.signal.addEventListener('abort', done));
    const settingsFiles = [configPath, project.baselinePath];
    // For a file that does not exist, the listener is called once at the start.
    for (const path of settingsFiles)
      watchFile(path, { interval: POLL_MS }, (now, before) => now.mtimeMs !== before.mtimeMs && restart.abort());
    try {
      project = loadProject(flags);
      await watchCode(project, report, restart.signal);
    } catch (error) {
      if (isFirst) throw error;
      printError(error);
      await restarted;
    } finally {
      for (const path of settingsFiles) unwatchFile(path);
    }
  }
}

function watchCode(project: Project, report: Reporter, signal: AbortSignal): Promise<void> {
  const bar = new ProgressBar();
  return watch(
    { ...project.options, onProgress: bar.update },
    {
      signal,
      async onResult(result) {
        bar.clear();
        if (process.stdout.isTTY) print(CLEAR_SCREEN);
        await report(result, project);
        printNote('Watching for changes. Ctrl+C stops.');
      },
      onError(error) {
        bar.clear();
        printError(error);
      },
    },
  );
}
