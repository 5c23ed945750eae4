import { pathToFileURL } from 'node:url';
import { builtinRules } from '../../../rules/index.js';
import { didYouMean } from '../../did-you-mean.js';
import { builtinPlugins } from '../../extensions/index.js';
import type { RuleInfo } from '../../finding.js';
import type { Plugin } from '../../plugin/plugin.js';
import { VISITOR_NAMES } from '../../plugin/visitor-names.js';
import { messageOf, UsageError } from '../../usage-error.js';
import { internalErrorRule, syntaxErrorRule } from '../own-rules.js';
import type { PluginModule } from '../plugin-modules.js';
import { unusedSuppressionRule } from '../suppressions/index.js';

/** The built-in plugins, then the user's. */
export async function loadPlugins(modules: readonly PluginModule[]): Promise<Plugin[]> {
  const plugins: Plugin[] = [{ name: 'phpcheck', rules: builtinRules }, ...builtinPlugins];
  for (const module of modules) plugins.push(...(await importPlugins(module)));
  const owners = new Map<string, string>();
  for (const { name, rules = [] } of plugins) {
    for (const { id } of rules) {
      const owner = owners.get(id);
      if (owner !== undefined) throw new UsageError(`The plugin ${name} has a rule ${id}, and so has ${owner}.`);
      owners.set(id, name);
    }
  }
  return plugins;
}

export function rulesOf(plugins: readonly Plugin[]): RuleInfo[] {
  const rules = [syntaxErrorRule, internalErrorRule, unusedSuppressionRule, ...plugins.flatMap((p) => p.rules ?? [])];
  return rules.sort((a, b) => (a.id < b.id ? -1 : 1));
}

async function importPlugins({ specifier, file }: PluginModule): Promise<Plugin[]> {
  let exported: unknown;
  try {
    exported = ((await import(pathToFileURL(file).href)) as { default?: unknown }).default;
  } catch (error) {
    throw new UsageError(`The plugin ${specifier} failed to load: ${messageOf(error)}`);
  }
  const plugins = [exported].flat();
  if (!plugins.every(isPlugin))
    throw new UsageError(
      `The plugin ${specifier} must have a default export like { name: "acme", rules: [...] }, where each rule has an id.`,
    );
  for (const rule of plugins.flatMap(({ rules = [] }) => rules)) {
    const fault = faultOfVisitors(rule.visit);
    if (fault !== undefined) throw new UsageError(`The rule ${rule.id} of the plugin ${specifier} ${fault}`);
  }
  return plugins;
}

function faultOfVisitors(visit: unknown): string | undefined {
  if (typeof visit !== 'object' || visit === null) return 'needs a "visit" object, like { Echo(node, context) {} }.';
  for (const [name, visitor] of Object.entries(visit)) {
    if (!VISITOR_NAMES.includes(name))
      return `visits "${name}", which is not a kind of node.${didYouMean(name, VISITOR_NAMES)}`;
    if (visitor !== undefined && typeof visitor !== 'function')
      return `has a visitor "${name}" that is not a function.`;
  }
  return undefined;
}

function isPlugin(value: unknown): value is Plugin {
  const { name, rules = [] } = (value ?? {}) as { name?: unknown; rules?: unknown };
  const isRule = (rule: unknown): boolean => typeof (rule as { id?: unknown } | null)?.id === 'string';
  return typeof value === 'object' && typeof name === 'string' && Array.isArray(rules) && rules.every(isRule);
}
