import type { Argv } from 'yargs';
import { LEVELS } from '../finding.js';
import { formatPhpVersion, parsePhpVersion, PHP_VERSIONS, type PhpVersion } from '../php-version.js';
import { type LevelChoice, parseLevel } from '../project/config/level.js';
import { nonEmpty, refuse, valueFlag } from './flag-values.js';

export interface ProjectFlags {
  readonly config?: string;
  readonly baseline?: string;
}

export interface AnalysisFlags extends ProjectFlags {
  readonly paths?: string[];
  /** More paths: what follows `--`. */
  readonly '--'?: string[];
  readonly level?: LevelChoice;
  readonly 'php-version'?: PhpVersion;
  readonly scan?: string[];
  readonly 'no-cache'?: boolean;
  readonly jobs?: number;
}

export const CONFIG_FLAG = {
  ...valueFlag('Use this file in place of the nearest phpcheck.json', nonEmpty('--config')),
  alias: 'c',
};

/** For every command that reads the config and the baseline. */
export function withProjectFlags<T>(yargs: Argv<T>): Argv<T & ProjectFlags> {
  return yargs.options({
    config: CONFIG_FLAG,
    baseline: valueFlag('Use this file in place of phpcheck-baseline.jsonl', nonEmpty('--baseline')),
  }) as Argv<T & ProjectFlags>;
}

/** For every command that analyses code. It may end in `[paths..]`. */
export function withAnalysisFlags<T>(yargs: Argv<T>): Argv<T & AnalysisFlags> {
  return withProjectFlags(yargs).options({
    level: {
      ...valueFlag("basic, standard (the default) or strict; or one of PHPStan's, 0 to 10 and max", levelOf),
      alias: 'l',
    },
    'php-version': valueFlag("The PHP that runs the code. Default: composer.json's, else the newest", phpVersionOf),
    scan: { type: 'string', array: true, requiresArg: true, describe: 'Read this folder for its declarations only' },
    'no-cache': { type: 'boolean', describe: 'Neither read nor write the result cache' },
    jobs: { ...valueFlag('The most threads to use. Default: one a core', jobsOf), alias: 'j' },
  }) as Argv<T & AnalysisFlags>;
}

function levelOf(text: string): LevelChoice {
  return parseLevel(text) ?? refuse('--level', `${LEVELS.join(', ')}, 0 to 10 or max`, text, LEVELS);
}

function phpVersionOf(text: string): PhpVersion {
  return (
    parsePhpVersion(text) ?? refuse('--php-version', `one of ${PHP_VERSIONS.map(formatPhpVersion).join(', ')}`, text)
  );
}

function jobsOf(text: string): number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : refuse('--jobs', 'a whole number from 1 up', text);
}
