import { NEWEST_PHP, type PhpVersion } from '../php-version.js';
import type { SourceFile } from './ast/index.js';
import { type ParseError, ParseFailure } from './failure.js';
import { Lexer } from './lexer/lexer.js';
import { MAX_FILE_BYTES } from './limits.js';
import { type ParseOptions, Parser } from './parser.js';
import { readFile } from './readers/file.js';

export type ParseResult =
  { readonly file: SourceFile; readonly error: null } | { readonly file: null; readonly error: ParseError };

/** Parses a file's bytes (latin1, one per UTF-16 unit). Bad input gives an error, never an exception. */
export function parse(source: string, options: ParseOptions): ParseResult {
  const refusal = refuse(source);
  if (refusal) return { file: null, error: refusal };
  const asTarget = parseAs(options.phpVersion, source, options);
  if (asTarget.file || options.phpVersion >= NEWEST_PHP) return asTarget;
  // To an old version `match` is a name and `#[` a comment. If the newest reads the file, it is merely too new.
  const asNewest = parseAs(NEWEST_PHP, source, options);
  if (asNewest.file) return asNewest.file.newerSyntax.length > 0 ? asNewest : asTarget;
  return asNewest.error.start > asTarget.error.start ? asNewest : asTarget;
}

function parseAs(dialect: PhpVersion, source: string, options: ParseOptions): ParseResult {
  try {
    return { file: readFile(new Parser(new Lexer(source, dialect), options)), error: null };
  } catch (thrown) {
    if (thrown instanceof ParseFailure) return { file: null, error: thrown.error };
    throw thrown;
  }
}

/** Each begins with a byte order mark or an opening tag. UTF-32 is first, as its mark starts like UTF-16's. */
const WIDE_ENCODINGS = [
  { name: 'UTF-32', openings: ['\xff\xfe\0\0', '\0\0\xfe\xff', '<\0\0\0?', '\0\0\0<'] },
  { name: 'UTF-16', openings: ['\xff\xfe', '\xfe\xff', '<\0?\0', '\0<\0?'] },
];

function refuse(source: string): ParseError | null {
  if (source.length > MAX_FILE_BYTES) {
    const message = `The file is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, which is more than phpcheck reads.`;
    return { start: 0, end: 0, message, help: 'exclude it, or move its data out of PHP.' };
  }
  const encoding = WIDE_ENCODINGS.find(({ openings }) => openings.some((opening) => source.startsWith(opening)));
  if (!encoding) return null;
  return {
    start: 0,
    end: 0,
    message: `The file is encoded as ${encoding.name}, which PHP prints instead of running.`,
    help: 'save it as UTF-8.',
  };
}
