import type { Severity } from '../../finding.js';

export const CONFIG_FILE = 'phpcheck.json';
/** Raise it when a key changes its meaning, and convert older files in `parseConfig`. */
export const CONFIG_VERSION = 1;

type RuleSeverities = Readonly<Record<string, Severity | 'off'>>;

/** phpcheck.json as written. phpcheck.schema.json describes each key. */
export interface Config {
  readonly $schema?: string;
  readonly version?: number;
  readonly paths?: readonly string[];
  readonly excludes?: readonly string[];
  readonly scan?: readonly string[];
  readonly extensions?: readonly string[];
  readonly level?: string | number;
  readonly missingTypes?: boolean;
  readonly phpVersion?: string;
  readonly lowestPhpVersion?: string;
  readonly rules?: RuleSeverities;
  readonly overrides?: readonly { readonly paths: readonly string[]; readonly rules: RuleSeverities }[];
  readonly stubs?: readonly string[];
  readonly plugins?: readonly string[];
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly baseline?: string;
  readonly cacheDirectory?: string;
  readonly failOn?: Severity;
}
