export { builtinRules } from '../rules/index.js';
export { phpPlugin } from './extensions/php/index.js';
export type { Finding, Level, Place, RuleInfo, Severity } from './finding.js';
export * from './plugin/index.js';
export { analyse, listRules, watch } from './run/index.js';
export type {
  AnalysisOptions,
  AnalysisResult,
  PathOverride,
  Progress,
  RuleSeverities,
  Shard,
  WatchListener,
} from './run/index.js';
export { UsageError } from './usage-error.js';
