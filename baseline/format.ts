import { type Level, LEVELS } from '../src/finding.js';
import { UsageError } from '../src/usage-error.js';
import type { Baseline, Entry } from './entry.js';
import { groupBy } from './group-by.js';

const VERSION = 1;
const CONFLICT_MARKER = /^(<{7}|\|{7}|={7}|>{7})/;

export interface Damage {
  readonly line: number;
  readonly problem: string;
}

/** All that could be read of a baseline file. */
export interface ParsedBaseline extends Baseline {
  /** The line of the first merge-conflict marker. `entries` then holds what either side has. */
  readonly conflictLine?: number;
  /** The first line that could not be read. */
  readonly damage?: Damage;
}

export function higherLevel(a: Level, b: Level): Level {
  return LEVELS.indexOf(a) >= LEVELS.indexOf(b) ? a : b;
}

function formatEntry({ file, symbol, rule, code, context }: Entry): string {
  return JSON.stringify({ file, symbol, rule, code, context });
}

export function formatBaseline({ level, entries }: Baseline): string {
  const header = JSON.stringify({ phpcheckBaseline: VERSION, level });
  return `${[header].concat(entries.map(formatEntry).sort()).join('\n')}\n`;
}

function parseObject(line: string): Record<string, unknown> | undefined {
  try {
    return line.startsWith('{') ? (JSON.parse(line) as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

function toEntry(object: Record<string, unknown>): Entry | undefined {
  const { file, symbol, rule, code, context = '' } = object;
  if (typeof file !== 'string' || typeof symbol !== 'string' || typeof rule !== 'string') return undefined;
  if (typeof code !== 'string' || typeof context !== 'string') return undefined;
  return { file, symbol, rule, code, context };
}

/** Each entry as often as the side that has it most. */
function unionOf(ours: readonly Entry[], theirs: readonly Entry[]): Entry[] {
  const unmatched = groupBy(ours, formatEntry);
  return ours.concat(theirs.filter((entry) => !unmatched.get(formatEntry(entry))?.pop()));
}

/** Throws only for a file of a newer version, which must not be misread or overwritten. */
export function parseBaseline(text: string, name: string): ParsedBaseline {
  const [plain, ours, theirs, ancestor]: [Entry[], Entry[], Entry[], Entry[]] = [[], [], [], []];
  const sections: Record<string, Entry[]> = { '<': ours, '|': ancestor, '=': theirs, '>': plain };
  let section = plain;
  let level: Level | undefined;
  let conflictLine: number | undefined;
  let damage: Damage | undefined;
  let line = 0;

  for (const written of text.split(text.includes('\n') ? '\n' : '\r')) {
    line++;
    const content = written.trim();
    if (content === '') continue;
    const object = parseObject(content);
    if (object?.phpcheckBaseline !== undefined) {
      const { phpcheckBaseline: version, level: levelName } = object;
      if (typeof version === 'number' && version > VERSION) {
        throw new UsageError(
          `${name} has format version ${version}, but this phpcheck reads version ${VERSION}. Upgrade phpcheck.`,
        );
      }
      const stated = LEVELS.find((known) => known === levelName);
      if (version === VERSION && stated) level = higherLevel(level ?? stated, stated);
      else damage ??= { line, problem: 'the header needs a known version and level' };
    } else if (object) {
      const entry = toEntry(object);
      if (entry) section.push(entry);
      else damage ??= { line, problem: 'an entry needs the strings "file", "symbol", "rule" and "code"' };
    } else if (CONFLICT_MARKER.test(content)) {
      conflictLine ??= line;
      section = sections[content.charAt(0)] ?? plain;
    } else {
      damage ??= { line, problem: 'this line is not a JSON object' };
    }
  }

  const entries = plain.concat(unionOf(ours, theirs));
  if (!level && entries.length > 0) damage ??= { line: 1, problem: 'the header line is missing' };
  return { level: level ?? 'basic', entries, conflictLine, damage };
}

export function refuseDamage({ damage }: ParsedBaseline, name: string): void {
  if (!damage) return;
  throw new UsageError(
    `${name}:${damage.line}: ${damage.problem}. Mend or restore the file, or record it afresh with "phpcheck baseline create". ` +
      `If it is another tool's baseline, use "phpcheck baseline import".`,
  );
}

export function refuseConflict({ conflictLine }: ParsedBaseline, name: string): void {
  if (conflictLine === undefined) return;
  throw new UsageError(`${name}:${conflictLine}: unresolved merge conflict. "phpcheck baseline update" resolves it.`);
}
