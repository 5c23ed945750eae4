import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { Statements } from './context.js';

/** What a baseline needs to know of the project's files beyond their findings. Each is read only when asked for. */
export class Workspace {
  private readonly root: string;
  private readonly listings = new Map<string, ReadonlySet<string> | null>();
  private readonly statements = new Map<string, Statements | undefined>();

  constructor(root: string) {
    this.root = resolve(root);
  }

  exists(file: string): boolean {
    return this.existsAsSpelt(resolve(this.root, file));
  }

  read(file: string): Buffer | undefined {
    try {
      return readFileSync(resolve(this.root, file));
    } catch {
      return undefined;
    }
  }

  statementsOf(file: string): Statements | undefined {
    if (!this.statements.has(file)) {
      const bytes = this.read(file);
      this.statements.set(file, bytes && new Statements(new TextDecoder().decode(bytes)));
    }
    return this.statements.get(file);
  }

  /** Compares names itself, because a rename that only changes case is a move on every file system. */
  private existsAsSpelt(path: string): boolean {
    const folder = dirname(path);
    const names = folder === path || path === this.root ? null : this.listing(folder);
    return names ? names.has(basename(path)) : existsSync(path);
  }

  private listing(folder: string): ReadonlySet<string> | null {
    let names = this.listings.get(folder);
    if (names === undefined) {
      try {
        names = new Set(this.existsAsSpelt(folder) ? readdirSync(folder) : []);
      } catch {
        names = null;
      }
      this.listings.set(folder, names);
    }
    return names;
  }
}
