import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';

export interface Exit {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface BuiltProgram {
  /** The folder that it is installed in. */
  readonly home: string;
  readonly script: string;
  /** Without what would make it behave as it does in CI. */
  readonly env: NodeJS.ProcessEnv;
  /** `args` is split at spaces. */
  run(cwd: string, args: string, env?: NodeJS.ProcessEnv): Exit;
}

/** Builds phpcheck from the current sources, for the tests of one file to run as a user would. */
export function builtProgram(): BuiltProgram {
  const home = mkdtempSync(join(tmpdir(), 'phpcheck-build-'));
  const script = join(home, 'dist/cli.js');
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(GITHUB_|CI_|GIT_)|_COLOR$/.test(name)),
  );
  beforeAll(() => {
    for (const name of ['package.json', 'stubs']) cpSync(name, join(home, name), { recursive: true });
    execFileSync(process.execPath, ['scripts/build.mjs', join(home, 'dist')]);
  }, 120_000);
  afterAll(() => rmSync(home, { recursive: true, force: true }));
  return {
    home,
    script,
    env,
    run: (cwd, args, extra) =>
      spawnSync(process.execPath, [script, ...args.split(' ').filter(Boolean)], {
        cwd,
        env: { ...env, ...extra },
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      }),
  };
}
