import type { Workspace } from './workspace.js';

export class Declarations {
  constructor(readonly workspace: Workspace) {}

  has(file: string, symbol: string): boolean {
    const name = /(\w+)\W*$/.exec(symbol)?.[1] ?? '';
    return new RegExp(`\\b${name}\\b`).test(this.workspace.read(file)?.toString() ?? '');
  }
}
