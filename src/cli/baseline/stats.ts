import type { CommandModule } from 'yargs';
import { parseBaseline, refuseDamage } from '../../../baseline/format.js';
import { type Entry, readBaseline } from '../../../baseline/index.js';
import { type Row, type Stats, statsOf } from '../../../baseline/stats.js';
import { jsonDocument, plainLine } from '../../report/escape.js';
import { loadStyles, type Styles } from '../../report/styles.js';
import { UsageError } from '../../usage-error.js';
import { type ProjectFlags, withProjectFlags } from '../analysis-flags.js';
import { EXIT_FINDINGS } from '../exit-code.js';
import { nonEmpty, oneOf, refuse, valueFlag } from '../flag-values.js';
import { fileAtRef } from '../git.js';
import { loadProject } from '../project.js';
import { print, printNote, wantsColour } from '../terminal.js';
import { countedEntries, shownPath } from './shared.js';

interface StatsFlags extends ProjectFlags {
  readonly since?: string;
  readonly 'fail-on-growth'?: boolean;
  readonly depth?: number;
  readonly top?: number;
  readonly format?: 'text' | 'json';
  readonly color?: boolean;
  readonly noColor?: boolean;
}

const BAR_CELLS = 24;
const DEFAULT_DEPTH = 2;
const DEFAULT_TOP = 15;

function showChange(change: number, styles: Styles): string {
  return change > 0 ? styles.error(`+${change}`) : styles.good(String(change));
}

/** The largest rows, and then those that grew. */
function table(title: string, rows: readonly Row[], top: number, styles: Styles): string[] {
  if (rows.length === 0) return [];
  const grown = rows.slice(top).filter(({ change = 0 }) => change > 0);
  const shown = rows.slice(0, top).concat(grown.slice(0, top));
  const most = Math.max(rows[0]?.count ?? 0, 1);
  const width = shown.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  const lines = shown.map(({ name, count, change }) => {
    const bar = '█'.repeat(Math.ceil((BAR_CELLS * count) / most));
    const ending = change ? `${' '.repeat(BAR_CELLS - bar.length)}  ${showChange(change, styles)}` : '';
    return `  ${plainLine(name).padEnd(width)}  ${String(count).padStart(String(most).length)}  ${styles.accent(bar)}${ending}`;
  });
  if (rows.length > shown.length) lines.push(styles.faint(`  and ${rows.length - shown.length} more`));
  return ['', styles.strong(title), ...lines];
}

function asText({ total, rules, folders, files }: Stats, flags: StatsFlags, styles: Styles): string {
  const { since, top = DEFAULT_TOP } = flags;
  const change = total.change ? showChange(total.change, styles) : 'no change';
  const trend = since === undefined ? '' : ` (${change} since ${plainLine(since)})`;
  const tables = Object.entries({ 'By rule': rules, 'By folder': folders, 'By file': files });
  const lines = tables.flatMap(([title, rows]) => table(title, rows, top, styles));
  return [`The baseline has ${countedEntries(total.count)}${trend}.`, ...lines, ''].join('\n');
}

function entriesAt(path: string, ref: string): readonly Entry[] {
  const text = fileAtRef(path, ref);
  if (text === undefined) printNote(`There was no ${shownPath(path)} at ${ref}.`);
  const name = `${ref}:${shownPath(path)}`;
  const baseline = parseBaseline(text ?? '', name);
  refuseDamage(baseline, name);
  return baseline.entries;
}

async function showStats(flags: StatsFlags): Promise<void> {
  if (flags['fail-on-growth'] && flags.since === undefined) {
    throw new UsageError('--fail-on-growth needs a commit to compare with, such as --since origin/main.');
  }
  const { baselinePath } = loadProject(flags);
  const baseline = readBaseline(baselinePath);
  if (!baseline)
    throw new UsageError(`There is no ${shownPath(baselinePath)}. "phpcheck baseline create" records one.`);

  const earlier = flags.since === undefined ? undefined : entriesAt(baselinePath, flags.since);
  const stats = statsOf(baseline.entries, earlier, flags.depth ?? DEFAULT_DEPTH);
  print(flags.format === 'json' ? jsonDocument(stats) : asText(stats, flags, await loadStyles(wantsColour(flags))));
  const growth = stats.total.change ?? 0;
  if (flags['fail-on-growth'] && growth > 0) {
    printNote(`The baseline grew by ${countedEntries(growth)} since ${flags.since}.`);
    process.exitCode = EXIT_FINDINGS;
  }
}

function positive(flag: string): (text: string) => number {
  return (text) => (/^[1-9]\d*$/.test(text) ? Number(text) : refuse(flag, 'a whole number from 1 up', text));
}

export const statsCommand: CommandModule<object, StatsFlags> = {
  command: 'stats',
  describe: 'Show the baselined findings by rule, folder and file',
  builder: (yargs) =>
    withProjectFlags(yargs).options({
      since: valueFlag('Also show the change since this git commit, branch or tag', nonEmpty('--since')),
      'fail-on-growth': { type: 'boolean', describe: 'With --since: exit with 1 if there are more entries now' },
      depth: valueFlag(`Levels of folders to tell apart. Default: ${DEFAULT_DEPTH}`, positive('--depth')),
      top: valueFlag(`Rows a table. Default: ${DEFAULT_TOP}`, positive('--top')),
      format: valueFlag('text (the default) or json', oneOf('--format', ['text', 'json'] as const)),
    }),
  handler: showStats,
};
