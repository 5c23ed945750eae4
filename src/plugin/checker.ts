import type { Codebase } from '../codebase/symbols.js';
import { type Level, LEVELS, type RuleInfo } from '../finding.js';
import { ExtensionRegistry } from '../infer/extension-registry.js';
import type { PhpVersion } from '../php-version.js';
import type { SourceFile } from '../syntax/ast/index.js';
import { blamingExtensions } from './blame.js';
import type { RuleContext } from './context.js';
import type { Diagnostic } from './diagnostic.js';
import { FileContext } from './file-context.js';
import type { Plugin } from './plugin.js';
import type { Rule } from './rule.js';
import { Walker, type Listener } from './walker.js';

export type { Diagnostic };

export interface CheckerOptions {
  readonly codebase: Codebase;
  readonly plugins: readonly Plugin[];
  /** Undefined leaves it to the level. */
  readonly isRuleEnabled: (rule: RuleInfo) => boolean | undefined;
  readonly mayExist: RuleContext['mayExist'];
  readonly level: Level;
  readonly missingTypes: boolean;
  readonly lowestPhpVersion: PhpVersion;
  readonly settings: RuleContext['settings'];
}

export interface CheckedFile {
  readonly path: string;
  readonly source: string;
  readonly file: SourceFile;
}

export interface Checker {
  check(input: CheckedFile): Diagnostic[];
  isEnabled(id: string): boolean;
}

export function createChecker(options: CheckerOptions): Checker {
  const rules = new Map<string, Rule>();
  const listeners = new Map<string, Listener[]>();
  for (const plugin of options.plugins) {
    for (const rule of plugin.rules ?? []) {
      if (!(options.isRuleEnabled(rule) ?? isOnByDefault(rule, options))) continue;
      rules.set(rule.id, rule);
      for (const [event, visit] of Object.entries(rule.visit)) {
        listeners.set(event, [
          ...(listeners.get(event) ?? []),
          { plugin: plugin.name, rule, visit: visit as Listener['visit'] },
        ]);
      }
    }
  }
  const extensions = new ExtensionRegistry(options.plugins.map(blamingExtensions));
  return {
    isEnabled: (id) => rules.has(id),
    check(input): Diagnostic[] {
      const context = new FileContext(options, extensions, input);
      new Walker(context, listeners).walkFile();
      return withoutRepeats(context.diagnostics, rules);
    },
  };
}

function isOnByDefault(rule: Rule, { level, missingTypes }: CheckerOptions): boolean {
  return LEVELS.indexOf(rule.level) <= LEVELS.indexOf(level) || (missingTypes && rule.isAboutMissingTypes === true);
}

/** One cause gives one finding: one for each rule and range, from the most specific rule. */
function withoutRepeats(diagnostics: readonly Diagnostic[], rules: ReadonlyMap<string, Rule>): Diagnostic[] {
  const specific = diagnostics.filter(({ rule }) => rules.get(rule)?.supersedes);
  const seen = new Set<string>();
  return diagnostics.filter(({ rule, start, end }) => {
    const key = `${rule} ${start} ${end}`;
    if (seen.has(key)) return false;
    seen.add(key);
    return !specific.some(
      (other) => other.start < end && start < other.end && rules.get(other.rule)?.supersedes?.includes(rule),
    );
  });
}
