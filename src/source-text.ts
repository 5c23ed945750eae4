import { isUtf8 } from 'node:buffer';

const NON_ASCII = /[\x80-\xff]/;

/** Turns bytes (one per UTF-16 unit) into text for people: UTF-8 where that is valid, else Latin-1. */
export function decodeForDisplay(bytes: string): string {
  if (!NON_ASCII.test(bytes)) return bytes;
  // Sequence by sequence, since one message can quote files with different encodings.
  return bytes.replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g, (sequence) => {
    const buffer = Buffer.from(sequence, 'latin1');
    return isUtf8(buffer) ? buffer.toString('utf8') : sequence;
  });
}

export const UTF8_BOM = '\xef\xbb\xbf';

/** Both count from 1. The column counts characters, not bytes. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts byte offsets to lines and columns. A line ends in LF, CRLF or a lone CR. */
export class LineMap {
  private readonly starts = [0];

  constructor(private readonly source: string) {
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(source)) this.starts.push(lineBreak.lastIndex);
  }

  lineOf(offset: number): number {
    let low = 1;
    let high = this.starts.length;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStart(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** A line past the last one starts at the end of the source. */
  lineStart(line: number): number {
    return this.starts[Math.max(line, 1) - 1] ?? this.source.length;
  }

  position(offset: number): Position {
    const line = this.lineOf(offset);
    const start = line === 1 && this.source.startsWith(UTF8_BOM) ? UTF8_BOM.length : this.lineStart(line);
    const before = this.source.slice(start, offset);
    return { line, column: (NON_ASCII.test(before) ? [...decodeForDisplay(before)].length : before.length) + 1 };
  }
}
