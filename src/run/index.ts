import { resolve } from 'node:path';
import type { RuleInfo } from '../finding.js';
import type { AnalysisOptions } from './options.js';
import { findPluginModule } from './plugin-modules.js';

export { analyse } from './analyse.js';
export type * from './options.js';
export type { AnalysisResult } from './result.js';
export { watch, type WatchListener } from './watch.js';

/** The built-in rules and those of `options.plugins`, sorted by id. It loads the whole analyser. */
export async function listRules(options: Pick<AnalysisOptions, 'root' | 'plugins'> = {}): Promise<RuleInfo[]> {
  const modules = (options.plugins ?? []).map((plugin) => findPluginModule(resolve(options.root ?? '.'), plugin));
  const { loadPlugins, rulesOf } = await import('./check/plugins.js');
  return rulesOf(await loadPlugins(modules));
}
