import type { CommandModule } from 'yargs';
import { jsonDocument } from '../../report/escape.js';
import { loadStyles } from '../../report/styles.js';
import { listRules } from '../../run/index.js';
import { CONFIG_FLAG } from '../analysis-flags.js';
import { oneOf, valueFlag } from '../flag-values.js';
import { loadProject } from '../project.js';
import { ruleTable } from '../rule-pages.js';
import { type ColourFlags, print, wantsColour } from '../terminal.js';

interface Flags extends ColourFlags {
  readonly format?: 'text' | 'json';
  readonly config?: string;
}

export const rulesCommand: CommandModule<object, Flags> = {
  command: 'rules',
  describe: "List the rules, your plugins' too, with their levels and severities",
  builder: (yargs) =>
    yargs.options({
      format: { ...valueFlag('text (the default) or json', oneOf('--format', ['text', 'json'])), alias: 'f' },
      config: CONFIG_FLAG,
    }),

  async handler(flags) {
    const rules = await listRules(loadProject({ config: flags.config }).options);
    if (flags.format !== 'json') return print(ruleTable(rules, await loadStyles(wantsColour(flags))));
    const infos = rules.map(({ id, level, severity, summary, explanation, examples }) => ({
      id,
      level,
      severity,
      summary,
      explanation,
      examples,
    }));
    print(jsonDocument(infos));
  },
};
