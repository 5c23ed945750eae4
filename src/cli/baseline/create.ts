import type { CommandModule } from 'yargs';
import { createBaseline } from '../../../baseline/index.js';
import { counted } from '../../report/summary.js';
import type { AnalysisResult } from '../../run/index.js';
import type { AnalysisFlags } from '../analysis-flags.js';
import { loadProject, type Project } from '../project.js';
import { printNote } from '../terminal.js';
import { analyseForBaseline, reportFailures, runOf, shownPath, withPathsAndFlags } from './shared.js';

export async function recordBaseline(project: Project, result: AnalysisResult): Promise<void> {
  const recorded = await createBaseline(project.baselinePath, runOf(project, result));
  printNote(`Recorded ${counted(recorded, 'finding')} in ${shownPath(project.baselinePath)}.`);
  reportFailures(result);
}

export const createCommand: CommandModule<object, AnalysisFlags> = {
  command: 'create [paths..]',
  describe: 'Record every current finding, so that only new ones are reported',
  builder: withPathsAndFlags,
  handler: async (flags) => {
    const project = loadProject(flags);
    await recordBaseline(project, await analyseForBaseline(project));
  },
};
