import picomatch from 'picomatch';
import type { Finding } from '../../src/finding.js';
import { matchesRulePattern, rulesForPeerCode } from '../../src/peer-rules.js';
import { analysedFileOf, canBeBaselined } from '../entry.js';
import { addTo, groupBy } from '../group-by.js';
import { pairByTraits } from '../pair-by-traits.js';
import { projectPath, type Run } from '../scope.js';
import type { PeerEntry } from './peer-entry.js';

/** The counts are of the peer's findings; an entry with no limit counts as one. */
export interface Translation {
  /** Our findings that the peer's baseline excused. */
  readonly covered: ReadonlySet<Finding>;
  /** By the peer's code, or by message where that is unknown: no rule of ours corresponds. */
  readonly unmapped: ReadonlyMap<string, number>;
  /** By the peer's code: our rule finds nothing there, or less. */
  readonly unmatched: ReadonlyMap<string, number>;
  /** In files that this run did not analyse. */
  readonly outside: number;
}

/** Words that name something in the code: `$variable`, `call()`, `Class::member`, `'key'`. */
const NAME = /(?<=\$|::|\\|['`])\w+|\b\w+(?=\(|::)/g;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\w+/g) ?? [];
const wordsOfFinding = ({ message, code, symbol }: Finding): string[] => wordsOf(`${message} ${code} ${symbol}`);
const weightOf = ({ count }: PeerEntry): number => (count === Infinity ? 1 : count);

function fileSelector({ root, files }: Run): (paths: readonly string[]) => readonly string[] {
  const analysed = new Set(files);
  const known = new Map<string, readonly string[]>();
  const select = (path: string): readonly string[] => {
    const name = projectPath(root, path);
    if (analysed.has(name)) return [name];
    if (name === '') return files;
    // In PHPStan's patterns, a star also matches slashes.
    if (/[*?]/.test(name)) {
      const isMatch = picomatch(name, { bash: true, dot: true });
      return files.filter((file) => isMatch(file));
    }
    return name.endsWith('.php') ? [] : files.filter((file) => file.startsWith(`${name}/`));
  };
  const selectOnce = (path: string): readonly string[] => {
    const selected = known.get(path) ?? select(path);
    known.set(path, selected);
    return selected;
  };
  return (paths) => (paths.length === 0 ? files : paths.flatMap(selectOnce));
}

/** An entry with no limit may span the project, so a finding must also mention the last name in its message. */
function coveredWithoutLimit(entry: PeerEntry, patterns: readonly string[], findings: readonly Finding[]): Finding[] {
  const name = entry.text.match(NAME)?.at(-1)?.toLowerCase();
  return findings.filter(
    (finding) =>
      patterns.some((pattern) => matchesRulePattern(pattern, finding.rule)) &&
      (name === undefined || wordsOfFinding(finding).includes(name)),
  );
}

/** Gives each entry of a file up to its count of findings, by line and by the words they have in common. */
function spendBudgets(entries: readonly PeerEntry[], findings: readonly Finding[]): [PeerEntry, Finding][] {
  const byRule = groupBy(findings, ({ rule }) => rule);
  const tickets = new Map<{ entry: PeerEntry }, string[]>();
  for (const entry of entries) {
    const rules = rulesForPeerCode(entry.peer, entry.code).flatMap((pattern) =>
      [...byRule.keys()].filter((rule) => matchesRulePattern(pattern, rule)),
    );
    const signs = [...(entry.line === undefined ? [] : [`#${entry.line}`]), ...wordsOf(entry.text), ''];
    const traits = rules.flatMap((rule) => signs.map((sign) => `${rule} ${sign}`));
    const available = rules.reduce((sum, rule) => sum + (byRule.get(rule)?.length ?? 0), 0);
    for (let spent = 0; spent < Math.min(entry.count, available); spent++) tickets.set({ entry }, traits);
  }
  const traitsOf = (finding: Finding): string[] =>
    [`#${(finding.generated ?? finding).line}`, ...wordsOfFinding(finding), ''].map(
      (sign) => `${finding.rule} ${sign}`,
    );
  const pairs = pairByTraits(tickets, new Map(findings.map((finding) => [finding, traitsOf(finding)])));
  return [...pairs].map(([{ entry }, finding]) => [entry, finding]);
}

/** No peer words a finding as we do, so each entry is a budget for the corresponding rules in its file. */
export function translate(entries: readonly PeerEntry[], run: Run): Translation {
  const findings = groupBy(run.findings.filter(canBeBaselined), analysedFileOf);
  const filesOf = fileSelector(run);
  const covered = new Set<Finding>();
  const [unmapped, unmatched] = [new Map<string, number>(), new Map<string, number>()];
  const tally = (counts: Map<string, number>, key: string, count: number): void => {
    if (count > 0) counts.set(key, (counts.get(key) ?? 0) + count);
  };
  const budgets = new Map<string, PeerEntry[]>();
  const remaining = new Map<PeerEntry, number>();
  let outside = 0;

  for (const entry of entries) {
    const patterns = rulesForPeerCode(entry.peer, entry.code);
    const files = filesOf(entry.paths);
    if (patterns.length === 0) {
      tally(unmapped, entry.code || entry.text || '(no message)', weightOf(entry));
    } else if (files.length === 0) {
      outside += weightOf(entry);
    } else if (entry.count === Infinity) {
      const found = files.flatMap((file) => coveredWithoutLimit(entry, patterns, findings.get(file) ?? []));
      for (const finding of found) covered.add(finding);
      if (found.length === 0) tally(unmatched, entry.code, 1);
    } else {
      remaining.set(entry, entry.count);
      for (const file of files) addTo(budgets, file, entry);
    }
  }

  for (const [file, budget] of budgets) {
    const open = (findings.get(file) ?? []).filter((finding) => !covered.has(finding));
    for (const [entry, finding] of spendBudgets(budget, open)) {
      const left = remaining.get(entry) ?? 0;
      if (left === 0) continue;
      remaining.set(entry, left - 1);
      covered.add(finding);
    }
  }
  for (const [{ code }, left] of remaining) tally(unmatched, code, left);
  return { covered, unmapped, unmatched, outside };
}
