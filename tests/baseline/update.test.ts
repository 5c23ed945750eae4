import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createBaseline, type Run, updateBaseline } from '../../baseline/index.js';
import { finding, Project } from './project.js';

const ECHO = 'echo $bad;';
const TWO = { 'a/x.php': ECHO, 'b/y.php': ECHO };

async function filesAfterUpdate(project: Project, changes: Partial<Run> = {}, addsNew = false): Promise<string[]> {
  const { baseline } = await updateBaseline(project.baseline, project.run(changes), () => addsNew);
  return baseline.entries.map(({ file }) => file).sort();
}
const filesOf = (project: Project): string[] => project.baseline.entries.map(({ file }) => file);

describe('an update', () => {
  it('drops one of several duplicates, follows a move, and adds only when asked', async () => {
    const project = await new Project({ 'a.php': ECHO.repeat(3), 'b/y.php': ECHO }).record();
    project.become({ 'a.php': ECHO.repeat(2), 'c/y.php': ECHO, 'new.php': '$bad2;' });
    expect(await filesAfterUpdate(project)).toEqual(['a.php', 'a.php', 'c/y.php']);
    expect(await filesAfterUpdate(project, {}, true)).toEqual(['a.php', 'a.php', 'c/y.php', 'new.php']);
  });

  it('leaves an entry as it is when the code around it changes', async () => {
    const project = (await new Project({ 'a.php': ECHO }).record()).become({ 'a.php': `go(); ${ECHO}` });
    expect((await updateBaseline(project.baseline, project.run())).baseline).toEqual(project.baseline);
  });
});

describe('a partial run', () => {
  it('judges only its own files', async () => {
    const project = (await new Project(TWO).record()).become({ 'a/x.php': '', 'b/y.php': '' });
    expect(await project.judge({ paths: ['a'] })).toEqual({ fresh: [], stale: ['a/x.php'] });
    expect(await filesAfterUpdate(project, { paths: ['a'] })).toEqual(['b/y.php']);
    expect(filesOf(await project.record({ paths: ['a'] }))).toEqual(['b/y.php']);
  });

  it('judges a deleted file only under its paths', async () => {
    const project = (await new Project({ ...TWO, 'ab/z.php': ECHO }).record()).become({});
    expect((await project.judge({ paths: ['a'] })).stale).toEqual(['a/x.php']);
    expect((await project.judge({ paths: [] })).stale).toEqual([]);
    expect((await project.judge({ paths: [project.root] })).stale).toHaveLength(3);
  });

  it('does not lend the entry of a file that is still there', async () => {
    const source = `function f() { ${ECHO} }`;
    const project = (await new Project({ 'a/x.php': source }).record()).become({
      'a/x.php': source,
      'b/x.php': source,
    });
    expect(await project.judge({ paths: ['b'] })).toEqual({ fresh: ['b/x.php:1'], stale: [] });
  });

  it('follows a file that moved into it', async () => {
    const project = (await new Project(TWO).record()).become({ 'c/x.php': ECHO, 'b/y.php': ECHO });
    expect(await filesAfterUpdate(project, { files: ['c/x.php'], paths: [] })).toEqual(['b/y.php', 'c/x.php']);
  });
});

describe('a file that fails to parse', () => {
  it('keeps its entries, and its error is never recorded', async () => {
    const project = (await new Project(TWO).record()).become({ 'a/x.php': '???' });
    expect(await project.judge()).toEqual({ fresh: ['a/x.php:1'], stale: ['b/y.php'] });
    expect(await filesAfterUpdate(project, {}, true)).toEqual(['a/x.php']);
    expect((await project.record()).baseline.entries).toMatchObject([{ file: 'a/x.php', rule: 'variable.undefined' }]);
  });

  it('keeps them when it has also moved', async () => {
    const project = (await new Project(TWO).record()).become({ 'c/x.php': '???' });
    expect(await filesAfterUpdate(project)).toEqual(['a/x.php']);
  });
});

it('records a use of an internal symbol, but no crash and no debugging aid', async () => {
  const findings = ['internal.access', 'internal.error', 'debug.dumpType'].map((rule) => finding({ rule }));
  const project = await new Project({ 'a.php': '' }).record({ findings });
  expect(project.baseline.entries.map(({ rule }) => rule)).toEqual(['internal.access']);
});

describe('what did not run is not stale:', () => {
  it('a rule', async () => {
    const project = (await new Project(TWO).record()).become({});
    expect((await project.judge({ skippedRules: ['variable.undefined'] })).stale).toEqual([]);
  });

  it('a higher level', async () => {
    const project = (await new Project(TWO).record()).become({});
    expect((await project.judge({ level: 'basic' })).stale).toEqual([]);
    expect((await project.judge({ level: 'strict' })).stale).toHaveLength(2);
  });
});

describe('creating a baseline', () => {
  it('replaces a damaged one, unless the run is partial', async () => {
    const project = new Project(TWO);
    project.write('phpcheck-baseline.jsonl', 'rubbish');
    await expect(project.record({ paths: ['a'] })).rejects.toThrow(/jsonl:1: /);
    expect(filesOf(await project.record())).toEqual(['a/x.php', 'b/y.php']);
  });

  it.each([
    ['phpstan-baseline.neon', 'parameters:\n', /left alone/],
    ['phpcheck-baseline.jsonl', '{"phpcheckBaseline":2}\n', /Upgrade/],
  ])('does not overwrite %s when it is not ours to replace', async (name, content, message) => {
    const project = new Project(TWO);
    const path = project.write(name, content);
    await expect(createBaseline(path, project.run())).rejects.toThrow(message);
    expect(readFileSync(path, 'utf8')).toBe(content);
  });
});
