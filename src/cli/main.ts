#!/usr/bin/env node
import { messageOf } from '../usage-error.js';
import { EXIT_TROUBLE } from './exit-code.js';
import { runCommandLine } from './parser.js';
import { printError, printNote } from './terminal.js';

// A reader that has seen enough, like `head`, is no failure. A full disk is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.off('exit', failUnfinished);
  if (error.code === 'EPIPE') return;
  printNote(`phpcheck: Cannot write the report: ${messageOf(error)}`);
  process.exit(EXIT_TROUBLE);
});
process.stderr.on('error', () => undefined);

// Node's own exit code for a crash is 1, which would read as "there are findings".
process.on('uncaughtException', (error) => {
  printError(error);
  process.exit(EXIT_TROUBLE);
});

// A plugin that ends the process must not pass for a clean run.
function failUnfinished(code: number): void {
  if (code === EXIT_TROUBLE) return;
  printNote('phpcheck: The process ended before the run did. Does a plugin call process.exit()?');
  process.exitCode = EXIT_TROUBLE;
}
process.once('exit', failUnfinished);

try {
  await runCommandLine(process.argv.slice(2));
} catch (error) {
  printError(error);
  process.exitCode = EXIT_TROUBLE;
}
process.off('exit', failUnfinished);
