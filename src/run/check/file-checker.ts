import type { Finding, RuleInfo } from '../../finding.js';
import { type Checker, createChecker } from '../../plugin/checker.js';
import { pathMatcher } from '../../project/path-matcher.js';
import type { RuleSeverities } from '../options.js';
import { applySuppressions, unusedSuppressionRule } from '../suppressions/index.js';
import { syntaxDiagnostics, toFindings } from './findings.js';
import type { CheckJob } from './job.js';
import type { ParsedFile } from './parsed-file.js';
import type { ProjectView } from './project-view.js';
import { Severities } from './severities.js';

interface Configured {
  readonly checker: Checker;
  readonly severities: Severities;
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
    if (!tree) return toFindings(syntaxDiagnostics(parsed), path, parsed);
    const { checker, severities } = this.configure(path);
    const isEnabled = (id: string): boolean =>
      id === unusedSuppressionRule.id ? severities.of(id) !== 'off' : checker.isEnabled(id);
    const found = checker.check({ path, source, file: tree });
    const kept = applySuppressions(found, { source, tree }, { known: this.known, isEnabled }).flatMap((diagnostic) => {
      const severity = severities.of(diagnostic.rule) ?? diagnostic.severity;
      return severity === 'off' ? [] : { ...diagnostic, severity };
    });
    return toFindings([...syntaxDiagnostics(parsed), ...kept], path, parsed);
  }

  private configure(path: string): Configured {
    const applies = this.overrides.map(({ matches }) => matches(path));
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
      this.configured.set(applies.join(), (configured = { checker, severities }));
    }
    return configured;
  }
}
