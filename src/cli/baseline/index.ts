import type { Argv } from 'yargs';
import { createCommand } from './create.js';
import { importCommand } from './import.js';
import { statsCommand } from './stats.js';
import { updateCommand } from './update.js';

export function addBaselineCommands(yargs: Argv): Argv {
  return yargs
    .command(createCommand)
    .command(updateCommand)
    .command(statsCommand)
    .command(importCommand)
    .demandCommand(1, 'Choose one: create, update, stats or import.');
}
