import { afterEach, expect, test, vi } from 'vitest';
import { ProgressBar } from '../../src/cli/progress.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function draw(isTTY: boolean, columns = 80): string[] {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
  const written: string[] = [];
  const bar = new ProgressBar({ isTTY, columns, write: (text) => written.push(text) });
  bar.update({ phase: 'checking', done: 1, total: 10 });
  vi.advanceTimersByTime(500);
  bar.update({ phase: 'checking', done: 5, total: 10 });
  bar.clear();
  return written.map((text) => text.replace('\r\x1b[K', ''));
}

test('the bar appears after a moment, fits the terminal and is cleared', () => {
  expect(draw(true)).toEqual([`checking ${'█'.repeat(15)}${'░'.repeat(15)} 5/10 files`, '']);
  expect(draw(true, 20)[0]).toHaveLength(19);
});

test('a pipe gets no bar', () => {
  expect(draw(false)).toEqual([]);
});
