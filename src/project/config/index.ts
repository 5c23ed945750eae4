import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { isRecord } from '../../is-record.js';
import { UsageError } from '../../usage-error.js';
import { type Config, CONFIG_FILE, CONFIG_VERSION } from './config.js';
import { parseJson } from './json.js';
import { readTextFile } from '../../text-file.js';
import { configProblems } from './validate.js';

export { type Config, CONFIG_FILE } from './config.js';

/** The nearest folder upwards with a phpcheck.json or a composer.json, else `cwd` itself. */
export function findProjectRoot(cwd: string): string {
  for (let folder = cwd; ; folder = dirname(folder)) {
    if (existsSync(join(folder, CONFIG_FILE)) || existsSync(join(folder, 'composer.json'))) return folder;
    if (dirname(folder) === folder) return cwd;
  }
}

/** The folder of a config that is named is the project root. Without any config, every key has its default. */
export function loadConfig(cwd: string, namedFile?: string): { root: string; config: Config } {
  const path = namedFile === undefined ? join(findProjectRoot(cwd), CONFIG_FILE) : resolve(cwd, namedFile);
  const root = dirname(path);
  if (namedFile === undefined && !existsSync(path)) return { root, config: {} };
  const name = namedFile ?? relative(cwd, path);
  return { root, config: parseConfig(readTextFile(path, name), name) };
}

export function parseConfig(text: string, name: string): Config {
  const value = parseJson(text, name);
  // Said alone, since the keys of a newer format would each be called unknown.
  if (isRecord(value) && typeof value.version === 'number' && value.version > CONFIG_VERSION) {
    throw new UsageError(
      `${name} has format version ${value.version}, and this phpcheck reads ${CONFIG_VERSION}. Upgrade phpcheck.`,
    );
  }
  const problems = configProblems(value);
  if (problems.length > 0) throw new UsageError(problems.map((problem) => `${name}: ${problem}`).join('\n'));
  return value as Config;
}
