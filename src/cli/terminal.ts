import { plainText } from '../report/escape.js';
import { UsageError } from '../usage-error.js';

/** For reports. Nothing calls process.exit(), which would cut off what a slow pipe has yet to take. */
export function print(text: string): void {
  process.stdout.write(text);
}

/** For all else: a line on stderr. */
export function printNote(text: string): void {
  process.stderr.write(`${plainText(text)}\n`);
}

export function printError(error: unknown): void {
  if (error instanceof UsageError) printNote(`phpcheck: ${error.message}`);
  else
    printNote(`phpcheck: internal error. Please report it.\n${error instanceof Error ? error.stack : String(error)}`);
}

export interface ColourFlags {
  readonly color?: boolean;
  readonly noColor?: boolean;
}

/** Whether stdout takes colour. A flag comes first, then NO_COLOR, then FORCE_COLOR. */
export function wantsColour(flags: ColourFlags = {}): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flags.noColor || flags.color) return !flags.noColor;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return process.stdout.isTTY === true && TERM !== 'dumb';
}
