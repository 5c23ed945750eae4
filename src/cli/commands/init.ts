import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { CommandModule } from 'yargs';
import { writeAtomically } from '../../atomic-write.js';
import { CONFIG_FILE, findProjectRoot } from '../../project/config/index.js';
import { projectPath } from '../../paths.js';
import { messageOf, UsageError } from '../../usage-error.js';
import { printNote } from '../terminal.js';

export const initCommand: CommandModule<object, { force?: boolean }> = {
  command: 'init',
  describe: 'Write phpcheck.json from composer.json, and from phpstan.neon or psalm.xml',
  builder: (yargs) => yargs.option('force', { type: 'boolean', describe: 'Replace an existing phpcheck.json' }),

  async handler({ force }) {
    const root = findProjectRoot(process.cwd());
    const shown = (file: string): string => projectPath(process.cwd(), root, file);
    const path = join(root, CONFIG_FILE);
    if (existsSync(path) && !force)
      throw new UsageError(`${shown(CONFIG_FILE)} exists already. Add --force to replace it.`);

    const { initialConfig } = await import('../../project/config/initial-config.js');
    const { config, sources, baselines, notes } = initialConfig(root);
    try {
      writeAtomically(path, `${JSON.stringify(config, undefined, 2)}\n`);
    } catch (error) {
      throw new UsageError(`Cannot write ${shown(CONFIG_FILE)}: ${messageOf(error)}`);
    }
    const from = sources.length > 0 ? ` from ${sources.join(' and ')}` : '';
    printNote(`Wrote ${shown(CONFIG_FILE)}${from}: level ${config.level}, paths ${config.paths?.join(', ')}`);
    for (const note of notes) printNote(`note: ${note}`);
    for (const baseline of baselines) printNote(`To keep your baseline: phpcheck baseline import ${shown(baseline)}`);
    printNote('Next: phpcheck analyse');
  },
};
