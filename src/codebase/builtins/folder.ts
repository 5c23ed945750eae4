import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let found: string | undefined;

/** Searches upwards, because this module runs both from src/ and from the bundle in dist/. */
function stubsFolder(): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); found === undefined; folder = dirname(folder)) {
    if (existsSync(join(folder, 'stubs', 'generated'))) found = join(folder, 'stubs');
    else if (folder === dirname(folder)) throw new Error('The stubs folder of phpcheck is missing. Install it again.');
  }
  return found;
}

export function readStubFile(...path: string[]): string {
  return readFileSync(join(stubsFolder(), ...path), 'latin1');
}

export function listStubFiles(folder: string): string[] {
  return readdirSync(join(stubsFolder(), folder)).sort();
}
