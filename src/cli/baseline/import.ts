import { resolve } from 'node:path';
import type { CommandModule } from 'yargs';
import type { Translation } from '../../../baseline/import/index.js';
import { readBaseline, updateBaseline, writeBaseline } from '../../../baseline/index.js';
import { counted } from '../../report/summary.js';
import type { AnalysisFlags } from '../analysis-flags.js';
import { loadProject } from '../project.js';
import { printNote } from '../terminal.js';
import {
  analyseForBaseline,
  countedEntries,
  listed,
  reportFailures,
  runOf,
  shownPath,
  withPathsAndFlags,
} from './shared.js';

interface ImportFlags extends AnalysisFlags {
  readonly file?: string;
}

function describeLosses({ unmapped, unmatched, outside }: Translation): string[] {
  const section = (title: string, counts: ReadonlyMap<string, number>): string[] => {
    const rows = [...counts].sort(([, a], [, b]) => b - a);
    const total = rows.reduce((sum, [, count]) => sum + count, 0);
    const lines = rows.map(([code, count]) => `${String(count).padStart(5)}  ${code}`);
    return total === 0 ? [] : [`${title}: ${total}`, ...listed(lines)];
  };
  return [
    ...section('Could not be mapped to a phpcheck rule', unmapped),
    ...section('Not needed, because phpcheck does not report them', unmatched),
    ...(outside > 0 ? [`In files that are gone or were not analysed: ${outside}`] : []),
  ];
}

async function importBaseline(flags: ImportFlags): Promise<void> {
  const { findPeerBaselines, readPeerBaseline, translate } = await import('../../../baseline/import/index.js');
  const project = loadProject(flags);
  const sources = flags.file === undefined ? findPeerBaselines(project.root) : [resolve(flags.file)];
  const old = readBaseline(project.baselinePath);
  const baselines = await Promise.all(sources.map((source) => readPeerBaseline(source, project.root, printNote)));

  const result = await analyseForBaseline(project);
  const run = runOf(project, result);
  const translations = baselines.map((entries) => translate(entries, run));
  const { baseline, added, leftOut } = await updateBaseline(old ?? { level: run.level, entries: [] }, run, (finding) =>
    translations.some(({ covered }) => covered.has(finding)),
  );
  writeBaseline(project.baselinePath, baseline);

  translations.forEach((translation, index) => {
    printNote(`${shownPath(sources[index] ?? '')} covers ${counted(translation.covered.size, 'phpcheck finding')}.`);
    for (const line of describeLosses(translation)) printNote(line);
  });
  printNote(`Added ${countedEntries(added.length)} to ${shownPath(project.baselinePath)}.`);
  if (leftOut > 0) {
    printNote(
      `Left out ${counted(leftOut, 'other finding')}: "phpcheck analyse" shows them, and "phpcheck baseline update --add-new" records them.`,
    );
  }
  reportFailures(result);
}

export const importCommand: CommandModule<object, ImportFlags> = {
  command: 'import [file] [paths..]',
  describe: 'Record the findings that a PHPStan, Psalm or Mago baseline excuses',
  builder: (yargs) =>
    withPathsAndFlags(yargs).positional('file', {
      type: 'string',
      describe: 'A .neon, .php, .xml or .toml file. Default: those with the usual names in the project root',
    }),
  handler: importBaseline,
};
