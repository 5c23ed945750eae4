import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { applyBaseline, type Baseline, createBaseline, readBaseline, type Run } from '../../baseline/index.js';
import type { Finding } from '../../src/finding.js';

export type Files = Record<string, string>;

export function finding(fields: Partial<Finding>): Finding {
  const place = { file: 'a.php', line: 1, column: 1, endLine: 1, endColumn: 2 };
  return { ...place, rule: 'variable.undefined', severity: 'error', message: '', symbol: '', code: '$bad', ...fields };
}

/**
 * Stands in for the analyser, so that these tests do not depend on any rule. It reports each `$bad...` variable, the
 * name of each private method, and `???` as a syntax error. Classes and functions last until the next one.
 */
function findingsIn(file: string, source: string): Finding[] {
  let [namespace, owner, symbol] = ['', '', ''];
  const found: Finding[] = [];
  source.split(/\r?\n/).forEach((text, index) => {
    for (const match of text.matchAll(/(namespace|class|(?:private )?function) ([\w\\]+)|\$bad\w*|\?\?\?/g)) {
      const [code, keyword, name = ''] = match;
      const place = { file, line: index + 1, column: match.index + 1 };
      if (keyword === 'namespace') namespace = `${name}\\`;
      else if (keyword === 'class') symbol = owner = namespace + name;
      else if (keyword) symbol = owner ? `${owner}::${name}()` : `${namespace}${name}()`;
      else found.push(finding({ ...place, symbol, code, ...(code === '???' && { rule: 'syntax.error' }) }));
      if (keyword === 'private function') found.push(finding({ ...place, symbol, code: name, rule: 'unused.method' }));
    }
  });
  return source.includes('???') ? found.filter(({ rule }) => rule === 'syntax.error') : found;
}

export class Project {
  readonly root = mkdtempSync(join(tmpdir(), 'phpcheck-baseline-'));
  readonly path = join(this.root, 'phpcheck-baseline.jsonl');
  private sources: Files = {};

  constructor(sources: Files = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }));
    this.become(sources);
  }

  write(name: string, content: string | Uint8Array): string {
    const path = join(this.root, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  /** Replaces all the PHP files. Each source follows an opening tag on its first line. */
  become(sources: Files): this {
    for (const name of Object.keys(this.sources)) rmSync(join(this.root, name));
    this.sources = Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, `<?php ${source}`]));
    for (const [name, source] of Object.entries(this.sources)) this.write(name, source);
    return this;
  }

  run(changes: Partial<Run> = {}): Run {
    const isAskedFor = (file: string): boolean => changes.paths?.some((path) => file.startsWith(path)) ?? true;
    const files = changes.files ?? Object.keys(this.sources).filter(isAskedFor).sort();
    const findings = files.flatMap((file) => findingsIn(file, this.sources[file] ?? ''));
    return { root: this.root, level: 'standard', skippedRules: [], files, findings, ...changes };
  }

  get baseline(): Baseline {
    const baseline = readBaseline(this.path);
    if (!baseline) throw new Error('no baseline was written');
    return baseline;
  }

  async record(changes: Partial<Run> = {}): Promise<this> {
    await createBaseline(this.path, this.run(changes));
    return this;
  }

  /** `file:line` of each new finding, and the file of each stale entry. */
  async judge(changes: Partial<Run> = {}): Promise<{ fresh: string[]; stale: string[] }> {
    const { findings, stale } = await applyBaseline(this.baseline, this.run(changes));
    return { fresh: findings.map(({ file, line }) => `${file}:${line}`), stale: stale.map(({ file }) => file) };
  }
}
