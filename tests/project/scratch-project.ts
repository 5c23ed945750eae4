import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An object is written as JSON, and null deletes the file. */
export type Files = Record<string, string | object | null>;

export function writeFiles(root: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content === null) rmSync(path, { recursive: true, force: true });
    else writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** A folder that lasts as long as the test. */
export function scratchProject(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'phpcheck-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}
