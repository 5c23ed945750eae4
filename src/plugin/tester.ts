import { builtinSource } from '../codebase/builtins/index.js';
import { collectDeclarations, createCodebase } from '../codebase/index.js';
import { DeclarationIndex } from '../codebase/source.js';
import type { Level, Severity } from '../finding.js';
import { evaluateConstant } from '../infer/index.js';
import { NEWEST_PHP, type PhpVersion } from '../php-version.js';
import { decodeForDisplay, LineMap } from '../source-text.js';
import { parse, type SourceFile } from '../syntax/index.js';
import { createChecker } from './checker.js';
import type { Plugin } from './plugin.js';

export interface TestOptions {
  /** Each is on, whatever its `isEnabled` says. */
  readonly plugins: readonly Plugin[];
  /** `standard` unless given. */
  readonly level?: Level;
  readonly phpVersion?: PhpVersion;
  readonly lowestPhpVersion?: PhpVersion;
  readonly settings?: Readonly<Record<string, unknown>>;
  /** More PHP files that the code can use, by path. One under `vendor/acme/cats/` belongs to that package. */
  readonly otherFiles?: Readonly<Record<string, string>>;
}

export interface TestFinding {
  readonly line: number;
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly help?: string;
}

const TESTED_PATH = 'test.php';
const MARK = /\/\/([!=]) (.+)$/;
const DUMP_RULE = 'debug.dumpType';

/** Checks one PHP file in memory. Code that does not parse throws. */
export function checkCode(code: string, options: TestOptions): TestFinding[] {
  const {
    plugins,
    level = 'standard',
    phpVersion = NEWEST_PHP,
    lowestPhpVersion = phpVersion,
    settings = {},
  } = options;
  const trees = new Map<string, SourceFile>();
  const indexOf = (files: readonly (readonly [string, string])[]): DeclarationIndex => {
    const index = new DeclarationIndex();
    for (const [path, text] of files) {
      const tree = parseOrThrow(path, text, phpVersion);
      trees.set(path, tree);
      index.add(collectDeclarations(tree, path), {
        file: path,
        package: /^vendor\/([^/]+\/[^/]+)\//.exec(path)?.[1] ?? null,
        extension: null,
      });
    }
    return index;
  };
  const sources = [
    builtinSource(phpVersion),
    indexOf([[TESTED_PATH, code], ...Object.entries(options.otherFiles ?? {})]),
  ];
  const stubs = plugins.map((plugin) =>
    indexOf((plugin.stubs ?? []).map(({ name, source }) => [`${plugin.name}:${name}`, source])),
  );
  const codebase = createCodebase({
    phpVersion,
    sources,
    stubs,
    evaluateConstant,
    readSyntax: (path) => trees.get(path),
  });
  const checker = createChecker({
    codebase,
    plugins,
    level,
    lowestPhpVersion,
    settings,
    missingTypes: false,
    isRuleEnabled: () => undefined,
    mayExist: () => false,
  });
  const source = toBytes(code);
  const lines = new LineMap(source);
  codebase.beginFile(TESTED_PATH);
  return checker
    .check({ path: TESTED_PATH, source, file: trees.get(TESTED_PATH) ?? parseOrThrow(TESTED_PATH, code, phpVersion) })
    .sort((a, b) => a.start - b.start)
    .map(({ start, rule, severity, message, help }) => ({
      line: lines.lineOf(start),
      rule,
      severity,
      message: decodeForDisplay(message),
      help: help && decodeForDisplay(help),
    }));
}

/**
 * Checks PHP whose lines end in `//! rule.id` (these findings, and no others) or `//= type` (what `dumpType` prints).
 * Gives a sentence for each line that differs from its mark, so a passing test gets an empty list.
 */
export function checkMarks(code: string, options: TestOptions): string[] {
  const findings = checkCode(code, options);
  return code.split('\n').flatMap((text, index) => {
    const [, sign, mark = ''] = MARK.exec(text.trimEnd()) ?? [];
    const here = findings.filter(({ line }) => line === index + 1);
    const wanted = sign === '=' ? mark : mark.split(' ').sort().join(' ');
    const got = here.map(({ rule, message }) =>
      rule === DUMP_RULE && sign === '=' ? message.replace('Dumped type: ', '') : rule,
    );
    if ([...new Set(got)].sort().join(' ') === wanted) return [];
    return `line ${index + 1}: wanted ${wanted || 'nothing'}, got ${here.map(({ rule, message }) => `${rule} (${message})`).join(', ') || 'nothing'}`;
  });
}

function toBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

function parseOrThrow(path: string, text: string, phpVersion: PhpVersion): SourceFile {
  const source = toBytes(text);
  const { file, error } = parse(source, { phpVersion });
  if (file === null)
    throw new SyntaxError(`${path}, line ${new LineMap(source).lineOf(error.start)}: ${error.message}`);
  return file;
}
