import { resolve } from 'node:path';
import type { Argv } from 'yargs';
import type { Severity } from '../finding.js';
import { type Format, FORMATS } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { nonEmpty, oneOf, refuse, valueFlag } from './flag-values.js';
import type { ColourFlags } from './terminal.js';

export interface OutputFile {
  readonly format: Format;
  readonly path: string;
}

export interface ReportFlags extends ColourFlags {
  readonly format?: Format;
  readonly output?: OutputFile[];
  readonly 'changed-since'?: string;
  readonly 'fail-on'?: Severity;
  readonly 'fail-on-stale'?: boolean;
  readonly 'no-baseline'?: boolean;
  readonly 'repository-root'?: string;
}

/** For every command that ends in a report. */
export function withReportFlags<T>(yargs: Argv<T>): Argv<T & ReportFlags> {
  const options = {
    format: {
      ...valueFlag(`${FORMATS.join(', ')}. Default: text, or github under GitHub Actions`, oneOf('--format', FORMATS)),
      alias: 'f',
    },
    output: {
      type: 'string',
      array: true,
      requiresArg: true,
      alias: 'o',
      coerce: outputFiles,
      describe: 'FORMAT=FILE: also write this report. Repeatable',
    },
    'changed-since': valueFlag('Report only on files changed since this git ref', nonEmpty('--changed-since')),
    'repository-root': valueFlag("Where paths in CI formats start. Default: git's root", nonEmpty('--repository-root')),
    'fail-on': valueFlag(
      'warning (the default) or error: the mildest severity that fails the run',
      oneOf('--fail-on', ['error', 'warning']),
    ),
    'fail-on-stale': {
      type: 'boolean',
      conflicts: 'no-baseline',
      describe: 'Fail if the baseline lists findings that are gone',
    },
    'no-baseline': { type: 'boolean', describe: 'Also report what the baseline hides' },
  } as const;
  return yargs.options(options).group(Object.keys(options), 'Report:') as Argv<T & ReportFlags>;
}

function outputFiles(values: readonly string[]): OutputFile[] {
  const files = values.map((value) => {
    const [, format, path] = /^([^=]+)=(.+)$/s.exec(value) ?? [];
    if (format === undefined || path === undefined)
      refuse('--output', 'FORMAT=FILE, such as sarif=phpcheck.sarif', value);
    return { format: oneOf('--output', FORMATS)(format), path };
  });
  const clash = files.find(({ path }, index) =>
    files.slice(0, index).some((other) => resolve(other.path) === resolve(path)),
  );
  if (clash) throw new UsageError(`--output names ${clash.path} twice.`);
  return files;
}
