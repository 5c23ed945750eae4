import { readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isWithin, projectPath } from '../paths.js';
import type { ReportContext } from '../report/index.js';
import { listRules } from '../run/index.js';
import { decodeForDisplay, UTF8_BOM } from '../source-text.js';
import { repositoryRoot } from './git.js';
import type { Project } from './project.js';
import type { ReportFlags } from './report-flags.js';
import { wantsColour } from './terminal.js';
import { VERSION } from './version.js';

export function reportContext({ root, options }: Project, flags: ReportFlags): ReportContext {
  const repository = resolve(flags['repository-root'] ?? repositoryRoot(root) ?? checkoutAround(root) ?? root);
  const linesOf = rememberLast((file) => readLines(resolve(root, file)));
  return {
    version: VERSION,
    colour: wantsColour(flags),
    displayPath: rememberLast((file) => projectPath(process.cwd(), root, file)),
    repositoryPath: rememberLast((file) => {
      // A CI service knows a file by its own path, and not by a link to it.
      const real = projectPath(realPath(repository), realPath(resolve(root, file)));
      return isWithin(real, '.') ? real : projectPath(repository, root, file);
    }),
    sourceLine(file, line): string | undefined {
      const bytes = linesOf(file)[line - 1];
      return bytes && decodeForDisplay(bytes);
    },
    rules: () => listRules(options),
  };
}

/** For a checkout that came as an archive, with no `.git`. */
function checkoutAround(root: string): string | undefined {
  const checkout = process.env.GITHUB_WORKSPACE ?? process.env.CI_PROJECT_DIR;
  return checkout && !/^\.\.(\/|$)/.test(projectPath(checkout, root)) ? checkout : undefined;
}

/** Findings come file by file, so one remembered answer serves nearly every call. */
function rememberLast<T>(compute: (file: string) => T): (file: string) => T {
  let last: { file: string; value: T } | undefined;
  return (file) => {
    if (last?.file !== file) last = { file, value: compute(file) };
    return last.value;
  };
}

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** Bytes. None for what is not readable text, UTF-16 included. */
function readLines(path: string): string[] {
  try {
    const source = statSync(path).isFile() ? readFileSync(path, 'latin1') : undefined;
    if (source === undefined || source.slice(0, 4).includes('\0')) return [];
    return source.slice(source.startsWith(UTF8_BOM) ? UTF8_BOM.length : 0).split(/\r\n?|\n/);
  } catch {
    return [];
  }
}
