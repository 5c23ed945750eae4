import type { Progress } from '../run/index.js';

/** Also the wait before the first drawing, so that a quick run does not flicker. */
const REDRAW_MS = 100;
const BAR_CELLS = 30;
const CLEAR_LINE = '\r\x1b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write(text: string): unknown };

/** A line on a terminal that is redrawn in place. Anywhere else it writes nothing. */
export class ProgressBar {
  private drawnAt = Date.now();
  private visible = false;

  constructor(private readonly terminal: Terminal = process.stderr) {}

  readonly update = ({ phase, done, total }: Progress): void => {
    if (!this.terminal.isTTY || process.env.TERM === 'dumb' || Date.now() - this.drawnAt < REDRAW_MS) return;
    const filled = Math.floor((BAR_CELLS * Math.min(done, total)) / Math.max(total, 1));
    const line = `${phase.padEnd(8)} ${'█'.repeat(filled).padEnd(BAR_CELLS, '░')} ${done}/${total} files`;
    // A line that wraps cannot be cleared.
    this.terminal.write(CLEAR_LINE + line.slice(0, (this.terminal.columns || Infinity) - 1));
    this.drawnAt = Date.now();
    this.visible = true;
  };

  clear(): void {
    if (this.visible) this.terminal.write(CLEAR_LINE);
    this.visible = false;
  }
}
