import type { Level } from '../finding.js';
import { NEWEST_PHP, type PhpVersion } from '../php-version.js';
import type { Project } from '../project/project.js';
import type { AnalysisOptions, PathOverride, RuleSeverities } from './options.js';

/** The options that decide what is found in a file, with the defaults filled in. The cache is keyed by them. */
export interface Settings {
  readonly level: Level;
  readonly missingTypes: boolean;
  readonly phpVersion: PhpVersion;
  readonly lowestPhpVersion: PhpVersion;
  readonly rules: RuleSeverities;
  readonly overrides: readonly PathOverride[];
  readonly pluginSettings: Readonly<Record<string, unknown>>;
  readonly packageNames: readonly string[];
  /** Set when vendor/ is missing: only a name with one of these prefixes, in lower case, can be called unknown. */
  readonly ownPrefixes: readonly string[] | null;
}

export function resolveSettings(options: AnalysisOptions, { composer, vendor }: Project): Settings {
  const phpVersion = options.phpVersion ?? composer?.phpVersion ?? NEWEST_PHP;
  const mappings = composer ? [...composer.autoload.psr4, ...composer.autoload.psr0] : [];
  return {
    level: options.level ?? 'standard',
    missingTypes: options.missingTypes ?? false,
    phpVersion,
    lowestPhpVersion: Math.min(options.lowestPhpVersion ?? composer?.lowestPhpVersion ?? phpVersion, phpVersion),
    rules: options.rules ?? {},
    overrides: options.overrides ?? [],
    pluginSettings: options.settings ?? {},
    packageNames: vendor.packageNames,
    ownPrefixes: vendor.isMissing ? mappings.map(({ prefix }) => prefix.toLowerCase()).filter(Boolean) : null,
  };
}
