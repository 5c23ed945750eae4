import type { CommandModule } from 'yargs';
import { didYouMean } from '../../did-you-mean.js';
import { loadStyles } from '../../report/styles.js';
import { listRules } from '../../run/index.js';
import { UsageError } from '../../usage-error.js';
import { CONFIG_FLAG } from '../analysis-flags.js';
import { loadProject } from '../project.js';
import { rulePage } from '../rule-pages.js';
import { type ColourFlags, print, wantsColour } from '../terminal.js';

interface Flags extends ColourFlags {
  readonly rule: string;
  readonly config?: string;
}

export const explainCommand: CommandModule<object, Flags> = {
  command: 'explain <rule>',
  describe: 'Say what a rule reports and why, with examples',
  builder: (yargs) =>
    yargs
      .positional('rule', { type: 'string', demandOption: true, describe: 'An id, as in a report' })
      .option('config', CONFIG_FLAG)
      .example('$0 explain null.access', ''),

  async handler(flags) {
    const rules = await listRules(loadProject({ config: flags.config }).options);
    const rule = rules.find(({ id }) => id === flags.rule);
    if (!rule) {
      const hint =
        didYouMean(
          flags.rule,
          rules.map(({ id }) => id),
        ) || ' phpcheck rules lists them all.';
      throw new UsageError(`There is no rule "${flags.rule}".${hint}`);
    }
    print(rulePage(rule, await loadStyles(wantsColour(flags))));
  },
};
