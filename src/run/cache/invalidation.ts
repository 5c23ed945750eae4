import { contentKey, namesKey, symbolKey, symbolOfKey } from '../../codebase/keys.js';
import { isFirstParty } from '../../project/project.js';
import type { Lookups } from '../check/job.js';
import { type IndexedFile, namesOf } from '../files/indexed-file.js';
import { lastPartOf, NameIndex } from '../files/name-index.js';
import type { FileChange, Survey } from '../survey.js';

/** The keys that an edit has changed; undefined if that cannot be told. */
export type EditComparer = (file: IndexedFile) => readonly string[] | undefined;

/** Beyond this, comparing declarations on one thread takes longer than rechecking on all of them saves. */
const MAX_COMPARED_BYTES = 2_000_000;

/** The files whose cached findings still hold after the changes. */
export function unaffectedFiles(survey: Survey, lookups: readonly Lookups[], compare: EditComparer): Set<string> {
  const damage = assessDamage(survey, compare);
  const unaffected = new Set<string>();
  for (const { keys, byFile } of lookups) {
    const isDamaged = keys.map((key) => damage.covers(key));
    const hasDamage = isDamaged.includes(true);
    for (const [path, numbers] of byFile) {
      if (damage.keys.has(contentKey(path)) || (hasDamage && numbers.some((number) => isDamaged[number]))) continue;
      unaffected.add(path);
    }
  }
  return unaffected;
}

function assessDamage({ changes, relocated, files }: Survey, compare: EditComparer): Damage {
  const damage = new Damage();
  for (const name of relocated) damage.symbols.add(symbolKey('class', name));
  const editedBytes = changes.reduce((sum, change) => sum + (isEdit(change) ? (change.after?.size ?? 0) : 0), 0);
  let index: NameIndex | undefined;
  for (const change of changes) {
    const { before, after } = change;
    if (after && isChangeOfPrecedence(change)) {
      damage.addContestedNames(after, (index ??= new NameIndex(files)));
      continue;
    }
    const keys = after && isEdit(change) && editedBytes <= MAX_COMPARED_BYTES ? compare(after) : undefined;
    for (const key of keys ?? []) damage.keys.add(key);
    for (const file of [before, after]) {
      if (!file) continue;
      damage.keys.add(contentKey(file.path));
      if (!keys) damage.addAllNames(file);
      if (before?.names !== after?.names || before?.role !== after?.role) damage.addNameLists(file);
    }
  }
  return damage;
}

function isEdit({ before, after }: FileChange): boolean {
  return before?.role === after?.role;
}

/** As when a run names one folder of the project, and the rest of it is only scanned. */
function isChangeOfPrecedence({ before, after }: FileChange): boolean {
  return before?.hash === after?.hash && [before, after].every((file) => file && isFirstParty(file.role));
}

/** The look-ups whose answers may have changed. */
class Damage {
  readonly keys = new Set<string>();
  /** Keys that take all members of their symbol with them. */
  readonly symbols = new Set<string>();
  private readonly lastParts = new Set<string>();

  addAllNames(file: IndexedFile): void {
    for (const { kind, name } of namesOf(file)) {
      if (kind === 'computed') this.lastParts.add(lastPartOf(name));
      else this.symbols.add(symbolKey(kind, name));
    }
  }

  addContestedNames(file: IndexedFile, index: NameIndex): void {
    for (const { kind, name } of namesOf(file)) {
      if (kind === 'computed') this.lastParts.add(lastPartOf(name));
      else if (index.declaring(kind, name).length > 1 || (kind === 'constant' && index.computing(name).length > 0)) {
        this.symbols.add(symbolKey(kind, name));
      }
    }
  }

  addNameLists(file: IndexedFile): void {
    for (const { kind } of namesOf(file)) if (kind !== 'computed') this.keys.add(namesKey(kind));
  }

  covers(key: string): boolean {
    if (this.keys.has(key)) return true;
    const symbol = this.symbols.size + this.lastParts.size > 0 ? symbolOfKey(key) : undefined;
    if (!symbol) return false;
    return this.symbols.has(symbolKey(symbol.of, symbol.name)) || this.lastParts.has(lastPartOf(symbol.name));
  }
}
