import type { Argv, CommandModule } from 'yargs';
import type { AnalysisResult, Shard } from '../../run/index.js';
import { type AnalysisFlags, withAnalysisFlags } from '../analysis-flags.js';
import { analyseForBaseline, runOf } from '../baseline/shared.js';
import { type Outcome, prepareConclusion } from '../conclude.js';
import { refuse, valueFlag } from '../flag-values.js';
import { analyseWithProgress, loadProject, type Project } from '../project.js';
import { type ReportFlags, withReportFlags } from '../report-flags.js';

interface Flags extends AnalysisFlags, ReportFlags {
  readonly shard?: Shard;
  readonly watch?: boolean;
  readonly 'generate-baseline'?: boolean;
}

export const analyseCommand: CommandModule<object, Flags> = {
  command: ['analyse [paths..]', 'analyze'],
  describe: 'Check PHP files and report what is wrong',
  builder: (yargs) =>
    withReportFlags(withAnalysisFlags(yargs))
      .positional('paths', {
        type: 'string',
        array: true,
        describe: 'Files and folders to check',
        defaultDescription: "phpcheck.json's, else composer.json's, else all",
      })
      .options({
        shard: valueFlag('Check one part of the files, such as 2/8; see merge', shardOf),
        watch: { type: 'boolean', alias: 'w', conflicts: 'shard', describe: 'Check again on every save' },
        'generate-baseline': {
          type: 'boolean',
          conflicts: ['changed-since', 'shard', 'watch', 'output'],
          describe: 'Record the findings as the baseline, like baseline create',
        },
      })
      .example('$0 analyse src --level strict', 'Check one folder with every rule')
      .example('$0 analyse app --scan lib', 'Know what lib declares, but check only app')
      .example('$0 analyse --changed-since origin/main', "Report on a branch's files")
      .example('$0 analyse -o sarif=phpcheck.sarif', 'Also write a SARIF report') as Argv<Flags>,

  async handler(flags) {
    if (flags.watch) {
      const { watchProject } = await import('../watch.js');
      return watchProject(flags, async (result, project) =>
        (await prepareConclusion(project, flags))(outcomeOf(result, project)),
      );
    }
    const project = loadProject(flags);
    if (flags['generate-baseline']) {
      const { recordBaseline } = await import('../baseline/create.js');
      return recordBaseline(project, await analyseForBaseline(project));
    }
    const { shard } = flags;
    const conclude = await prepareConclusion(project, flags);
    const outcome = outcomeOf(await analyseWithProgress({ ...project.options, shard }), project);
    if (!shard) return conclude(outcome);
    const { asShard } = await import('../shards.js');
    return conclude(asShard(outcome, shard, project.options));
  },
};

function outcomeOf(result: AnalysisResult, project: Project): Outcome {
  return { run: runOf(project, result), notes: result.notes };
}

function shardOf(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  return index >= 1 && index <= count
    ? { index, count }
    : refuse('--shard', 'a part from 1 up and the number of parts, such as 2/8', text);
}
