import type { Argv, CommandModule } from 'yargs';
import { readTextFile } from '../../text-file.js';
import { UsageError } from '../../usage-error.js';
import { type ProjectFlags, withProjectFlags } from '../analysis-flags.js';
import { prepareConclusion } from '../conclude.js';
import { loadProject } from '../project.js';
import { type ReportFlags, withReportFlags } from '../report-flags.js';

interface Flags extends ProjectFlags, ReportFlags {
  readonly reports: string[];
}

export const mergeCommand: CommandModule<object, Flags> = {
  command: 'merge <reports..>',
  describe: 'Join the JSON reports of all shards into one report, and apply the baseline',
  builder: (yargs) =>
    withReportFlags(withProjectFlags(yargs))
      .positional('reports', { type: 'string', array: true, describe: 'One JSON report for each shard' })
      .example('$0 analyse --shard 1/2 -o json=shard-1.json', 'On each machine')
      .example('$0 merge shard-1.json shard-2.json', 'When all have finished') as Argv<Flags>,

  async handler(flags) {
    const { mergeShards, readShard } = await import('../shards.js');
    const project = loadProject({ config: flags.config, baseline: flags.baseline });
    const shards = flags.reports.map((name) => readShard(readReport(name), name));
    const conclude = await prepareConclusion(project, flags);
    await conclude(mergeShards(shards, project.root));
  },
};

function readReport(path: string): unknown {
  const text = readTextFile(path);
  try {
    return JSON.parse(text);
  } catch {
    throw new UsageError(`${path} is not a whole JSON report. Did its shard finish, with --format json?`);
  }
}
