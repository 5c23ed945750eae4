import { existsSync } from 'node:fs';
import yargs, { type Argv } from 'yargs';
import { didYouMean } from '../did-you-mean.js';
import { UsageError } from '../usage-error.js';
import { analyseCommand } from './commands/analyse.js';
import { explainCommand } from './commands/explain.js';
import { initCommand } from './commands/init.js';
import { mergeCommand } from './commands/merge.js';
import { rulesCommand } from './commands/rules.js';
import { EXIT_TROUBLE } from './exit-code.js';
import { print, printNote } from './terminal.js';
import { VERSION } from './version.js';

const COMMANDS = ['analyse', 'baseline', 'init', 'explain', 'rules', 'merge'];
const BASELINE_COMMANDS = ['create', 'update', 'stats', 'import'];
const MAX_HELP_WIDTH = 110;

export async function runCommandLine(args: readonly string[]): Promise<void> {
  const parser = yargs()
    .scriptName('phpcheck')
    .detectLocale(false)
    .parserConfiguration({
      'boolean-negation': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'populate--': true,
    })
    .usage('Finds bugs in PHP code without running it.\n\nUsage: $0 <command> [options]')
    .command(analyseCommand)
    .command('baseline', 'Create, update, inspect or import the baseline of accepted findings', async (baseline) =>
      (await import('./baseline/index.js')).addBaselineCommands(baseline),
    )
    .command(initCommand)
    .command(explainCommand)
    .command(rulesCommand)
    .command(mergeCommand)
    .option('color', { type: 'boolean', describe: 'Use colour even in a pipe' })
    .option('no-color', { type: 'boolean', describe: 'Use no colour, as NO_COLOR does' })
    .example('$0 analyse', 'Check the project')
    .example('$0 baseline create', "Accept today's findings, and fail only on new ones")
    .example('$0 explain null.access', 'Learn what a rule means')
    .example('$0 analyse --help', 'See the options of a command')
    .epilogue('Exit codes: 0 nothing new, 1 findings, 2 phpcheck could not do its job.')
    .version(VERSION)
    .alias('help', 'h')
    .wrap(Math.min(MAX_HELP_WIDTH, process.stdout.columns || MAX_HELP_WIDTH))
    .demandCommand(1, 'Name a command. Run phpcheck --help to see them.')
    .strictOptions()
    .strictCommands()
    .exitProcess(false);
  parser.fail((message: string | null, error: Error | undefined) => {
    // yargs gives no message for what a command itself threw.
    throw message ? new UsageError(improve(message, parser, args)) : error;
  });

  if (args.length > 0) {
    await parser.parseAsync(args, {}, (_error, _flags, helpOrVersion) => {
      if (helpOrVersion) print(`${helpOrVersion}\n`);
    });
  } else {
    printNote(await parser.getHelp());
    process.exitCode = EXIT_TROUBLE;
  }
}

/** Adds a way out to yargs' complaints about unknown words. */
function improve(message: string, parser: Argv, args: readonly string[]): string {
  const [, kind, word] = /^Unknown (argument|command)s?: ([^,]*)/.exec(message) ?? [];
  const seeHelp = ` Run phpcheck ${COMMANDS.includes(args[0] ?? '') ? `${args[0]} ` : ''}--help.`;
  if (word === undefined) return message.startsWith('Not enough') ? `${message}.${seeHelp}` : message;
  if (kind === 'argument') {
    const flag = `${word.length === 1 ? '-' : '--'}${word}`;
    const { key: known } = (parser as Argv & { getOptions(): { key: object } }).getOptions();
    return `Unknown option ${flag}.${
      didYouMean(
        flag,
        Object.keys(known).map((name) => `--${name}`),
      ) || seeHelp
    }`;
  }
  if (word !== args[0])
    return `Unexpected "${word}".${(args[0] === 'baseline' && didYouMean(word, BASELINE_COMMANDS)) || seeHelp}`;
  const asPath = existsSync(word) && ` To check that path, run phpcheck analyse ${word}`;
  return `Unknown command "${word}".${didYouMean(word, COMMANDS) || asPath || seeHelp}`;
}
