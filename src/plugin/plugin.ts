import type { Codebase } from '../codebase/symbols.js';
import type { Extensions } from '../infer/extensions.js';
import type { Rule } from './rule.js';

export interface ProjectFacts {
  /** Whether Composer has installed the package, or the project is that package. */
  hasPackage(name: string): boolean;
  readonly codebase: Codebase;
  /** The config's `settings`. */
  readonly settings: Readonly<Record<string, unknown>>;
}

export interface Plugin extends Extensions {
  readonly name: string;
  /** Without this, the plugin is always on. */
  isEnabled?(project: ProjectFacts): boolean;
  readonly rules?: readonly Rule[];
  /** PHP declarations whose PHPDoc replaces that of the real ones. */
  readonly stubs?: readonly { readonly name: string; readonly source: string }[];
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
