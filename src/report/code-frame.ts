import type { Place } from '../finding.js';
import { plainLine } from './escape.js';
import type { Style } from './styles.js';

/** A longer line, as in minified code, is cut to the part around the finding. */
const MAX_CHARACTERS = 140;
const LEAD_IN_CHARACTERS = 40;
const TAB = '    ';

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;

/** The first line of `place`, and under it carets. */
export function codeFrame(place: Place, text: string, gutterStyle: Style, caretStyle: Style): string[] {
  const characters = /[\ud800-\udbff]/.test(text) ? Array.from(text) : text;
  const slice = (from: number, to: number): string => {
    const part = characters.slice(from, to);
    return plainLine(typeof part === 'string' ? part : part.join('')).replaceAll('\t', TAB);
  };
  const start = Math.min(place.column - 1, characters.length);
  const end = place.endLine === place.line ? place.endColumn - 1 : characters.length;
  const fits = characters.length <= MAX_CHARACTERS || end <= MAX_CHARACTERS;
  const from = fits ? 0 : Math.max(0, start - LEAD_IN_CHARACTERS);
  const to = from + MAX_CHARACTERS;
  const lead = from > 0 ? '…' : '';
  const shown = lead + slice(from, to).trimEnd() + (to < characters.length ? '…' : '');
  const indent = ' '.repeat(width(lead + slice(from, start)));
  const carets = '^'.repeat(Math.max(1, width(slice(start, Math.min(end, to)).trimEnd())));
  const number = String(place.line);
  return [
    `${gutterStyle(`${number} │`)} ${shown}`,
    `${gutterStyle(`${' '.repeat(number.length)} │`)} ${indent}${caretStyle(carets)}`,
  ];
}

/** In a terminal's cells. */
function width(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  return Array.from(text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')).length;
}
