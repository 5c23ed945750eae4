import type { Range } from './ast/index.js';

export interface ParseError extends Range {
  readonly message: string;
  readonly help?: string;
}

/** Unwinds the readers. Like PHP, we stop at the first error. */
export class ParseFailure extends Error {
  constructor(readonly error: ParseError) {
    super(error.message);
  }
}

export function fail(start: number, end: number, message: string, help?: string): never {
  throw new ParseFailure(help === undefined ? { start, end, message } : { start, end, message, help });
}
