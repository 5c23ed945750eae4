import type { CommandModule } from 'yargs';
import { higherLevel } from '../../../baseline/format.js';
import {
  type Entry,
  readBaselineToUpdate,
  type Update,
  updateBaseline,
  writeBaseline,
} from '../../../baseline/index.js';
import { counted } from '../../report/summary.js';
import { UsageError } from '../../usage-error.js';
import type { AnalysisFlags } from '../analysis-flags.js';
import { EXIT_FINDINGS } from '../exit-code.js';
import { loadProject } from '../project.js';
import { printNote } from '../terminal.js';
import { recordBaseline } from './create.js';
import {
  analyseForBaseline,
  countedEntries,
  listed,
  reportFailures,
  runOf,
  shownPath,
  withPathsAndFlags,
} from './shared.js';

interface UpdateFlags extends AnalysisFlags {
  readonly 'add-new'?: boolean;
  readonly check?: boolean;
}

function describeChanges({ stale, moved, added }: Update): string[] {
  const section = (what: string, entries: readonly Entry[]): string[] =>
    listed(entries.map(({ file, symbol, rule, code }) => [what, file, symbol, rule, code].filter(Boolean).join('  ')));
  return [...section('fixed', stale), ...section('moved', moved), ...section('added', added)];
}

async function update(flags: UpdateFlags): Promise<void> {
  const project = loadProject(flags);
  const name = shownPath(project.baselinePath);
  const addsNew = flags['add-new'] === true;
  const old = readBaselineToUpdate(project.baselinePath);
  if (!old && flags.check) throw new UsageError(`There is no ${name} to check.`);
  if (!old) return recordBaseline(project, await analyseForBaseline(project));

  // Only a run at the baseline's own level can tell which of its entries are fixed.
  const asked = project.options.level ?? 'standard';
  const level = addsNew ? asked : higherLevel(asked, old.level);
  const result = await analyseForBaseline({ ...project, options: { ...project.options, level } });
  const changes = await updateBaseline(old, runOf(project, result), () => addsNew);
  const { baseline, stale, moved, added, leftOut } = changes;
  const hadConflict = old.conflictLine !== undefined;
  const hasChanged = hadConflict || stale.length + moved.length + added.length > 0;
  if (hasChanged && !flags.check) writeBaseline(project.baselinePath, baseline);

  const counts = `${stale.length} fixed, ${moved.length} moved, ${added.length} added${hadConflict ? ', merge conflict' : ''}`;
  if (!hasChanged) printNote(`${name} is up to date, with ${countedEntries(baseline.entries.length)}.`);
  else if (flags.check) printNote(`${name} is out of date: ${counts}. Run "phpcheck baseline update".`);
  else
    printNote(
      `Updated ${name}: ${counts}${hadConflict ? ' resolved' : ''}. It has ${countedEntries(baseline.entries.length)}.`,
    );
  for (const line of describeChanges(changes)) printNote(line);
  if (leftOut > 0)
    printNote(
      `Left out ${counted(leftOut, 'new finding')}: "phpcheck analyse" shows them, and --add-new records them.`,
    );
  if (higherLevel(level, old.level) !== level) {
    printNote(
      `Nothing was dropped, because the baseline was recorded at level ${old.level}. Update it without --add-new to do that.`,
    );
  }
  if (hasChanged && flags.check) process.exitCode = EXIT_FINDINGS;
  reportFailures(result);
}

export const updateCommand: CommandModule<object, UpdateFlags> = {
  command: 'update [paths..]',
  describe: 'Drop what was fixed and follow what moved; create the baseline if there is none',
  builder: (yargs) =>
    withPathsAndFlags(yargs).options({
      'add-new': { type: 'boolean', describe: 'Also record the findings that are new' },
      check: { type: 'boolean', describe: 'Write nothing, and exit with 1 if the baseline would change' },
    }),
  handler: update,
};
