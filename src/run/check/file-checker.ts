import type { Finding, RuleInfo } from '../../finding.js';
import { type Checker, createChecker } from '../../plugin/checker.js';
import { pathMatcher } from '../../project/path-matcher.js';
import type { RuleSeverities } from '../options.js';
import { internalErrorRule, syntaxErrorRule } from '../own-rules.js';
import { applySuppressions, unusedSuppressionRule } from '../suppressions/index.js';
import { syntaxDiagnostics, toFindings } from './findings.js';
import type { CheckJob } from './job.js';
import type { ParsedFile } from './parsed-file.js';
import type { ProjectView } from './project-view.js';
import { Severities } from './severities.js';

interface Configured {
  readonly checker: Checker;
  readonly severities: Severities;
  readonly isEnabled: (id: string) => boolean;
}

/** Turns a parsed file into findings, under the rule settings for its path. */
export class FileChecker {
  private readonly overrides: readonly { matches: (path: string) => boolean; rules: RuleSeverities }[];
  /** Keyed by which overrides apply. */
  private readonly configured = new Map<string, Configured>();
  private readonly known: ReadonlySet<string>;

  constructor(
    private readonly job: CheckJob,
    private readonly view: ProjectView,
    rules: readonly RuleInfo[],
  ) {
    this.overrides = job.settings.overrides.map(({ paths, rules }) => ({
      matches: pathMatcher(job.root, paths),
      rules,
    }));
    this.known = new Set(rules.map(({ id }) => id));
  }

  check(path: string, parsed: ParsedFile): Finding[] {
    const { source, tree } = parsed;
    const syntaxErrors = syntaxDiagnostics(parsed, this.job.settings.phpVersion);
    if (!tree) return toFindings(syntaxErrors, path, parsed);
    const { checker, severities, isEnabled } = this.configure(this.overrides.map(({ matches }) => matches(path)));
    const found = checker.check({ path, source, file: tree });
    const kept = applySuppressions(found, { source, tree }, { known: this.known, isEnabled }).flatMap((diagnostic) => {
      const severity = severities.of(diagnostic.rule) ?? diagnostic.severity;
      return severity === 'off' ? [] : { ...diagnostic, severity };
    });
    return toFindings([...syntaxErrors, ...kept], path, parsed);
  }

  /** The rules that neither the general settings nor any override lets run. */
  skippedRules(): string[] {
    const cases = [undefined, ...this.overrides].map((only) =>
      this.configure(this.overrides.map((one) => one === only)),
    );
    return [...this.known].filter((id) => !cases.some(({ isEnabled }) => isEnabled(id)));
  }

  /** `applies` says for each override whether it applies. */
  private configure(applies: readonly boolean[]): Configured {
    let configured = this.configured.get(applies.join());
    if (!configured) {
      const { rules, level, missingTypes, lowestPhpVersion, pluginSettings } = this.job.settings;
      const layers = this.overrides.filter((_, position) => applies[position]).map((override) => override.rules);
      const severities = new Severities([rules, ...layers]);
      const checker = createChecker({
        codebase: this.view.codebase,
        plugins: this.view.plugins,
        mayExist: this.view.mayExist,
        isRuleEnabled: ({ id }) => severities.isEnabled(id),
        level,
        missingTypes,
        lowestPhpVersion,
        settings: pluginSettings,
      });
      const isEnabled = (id: string): boolean => {
        if (id === unusedSuppressionRule.id) return severities.of(id) !== 'off';
        return id === syntaxErrorRule.id || id === internalErrorRule.id || checker.isEnabled(id);
      };
      this.configured.set(applies.join(), (configured = { checker, severities, isEnabled }));
    }
    return configured;
  }
}
