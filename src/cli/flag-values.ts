import { didYouMean } from '../did-you-mean.js';
import { UsageError } from '../usage-error.js';

/** Defines a flag with one value. When it is repeated, as after the flags of a script, the last one counts. */
export function valueFlag<T>(
  describe: string,
  parse: (text: string) => T,
): { type: 'string'; requiresArg: true; describe: string; coerce: (value: string | string[]) => T } {
  return { type: 'string', requiresArg: true, describe, coerce: (value) => parse([value].flat().at(-1) ?? '') };
}

export function nonEmpty(flag: string): (text: string) => string {
  return (text) => text || refuse(flag, 'a value', text);
}

export function oneOf<T extends string>(flag: string, choices: readonly T[]): (text: string) => T {
  return (text) =>
    choices.find((choice) => choice === text) ?? refuse(flag, `one of ${choices.join(', ')}`, text, choices);
}

export function refuse(flag: string, expected: string, text: string, near: readonly string[] = []): never {
  throw new UsageError(`${flag} takes ${expected}, not "${text}".${didYouMean(text, near)}`);
}
