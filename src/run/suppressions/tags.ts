import { rulesForPeerCode } from '../../peer-rules.js';
import type { Comment, Range } from '../../syntax/ast/index.js';

/** Which code a tag covers. `here` is the comment's own line if that has code, and else the next one that has. */
export type Reach = 'here' | 'line' | 'next-line' | 'documented';

/** One rule id or group that a comment switches off. The range is where it is written. */
export interface Tag extends Range {
  /** Empty if the comment names no rule. */
  readonly pattern: string;
  readonly reach: Reach;
  /** Written for phpcheck. Another analyser's comment may be for a finding that only it has. */
  readonly isOurs: boolean;
}

export const MENTIONS_TAG = /@(?:phpcheck-ignore|phpstan-ignore|psalm-suppress)/;
const TAG = /(?<![\w`'"])@(phpcheck-ignore|phpstan-ignore|psalm-suppress)(?:-(line|next-line))?(?![\w-])/g;
/** A name, then perhaps a reason in brackets, then perhaps the comma that announces another, which may start a line. */
const LIST_ITEM =
  /([ \t]*)(\w(?:[\w./-]*\w)?(?:\.\*)?|\*)(?:[ \t]*\((?:[^()]|\([^()]*\))*\))?[ \t]*(,(?:[ \t]*[\r\n]+[ \t]*\*?)?)?/y;

export function readTags(comment: Comment): Tag[] {
  const text = comment.text.replace(/\*+\/$/, '');
  return [...text.matchAll(TAG)].flatMap((match): Tag[] => {
    const [written, tool, suffix] = match;
    const whole = { start: comment.start + match.index, end: comment.start + match.index + written.length };
    const names = readNames(text, match.index + written.length, comment.start);
    const documents = text.startsWith('/**') && tool !== 'phpstan-ignore';
    const reach = (suffix as Reach | undefined) ?? (documents ? 'documented' : 'here');
    if (tool === 'phpcheck-ignore') {
      const isProse = !names[0]?.pattern.includes('.') && /\w[^\r\n]*$/.test(text.slice(0, match.index));
      if (isProse) return [];
      return (names.length > 0 ? names : [{ ...whole, pattern: '' }]).map((name) => ({ ...name, reach, isOurs: true }));
    }
    const peer = tool === 'phpstan-ignore' ? 'phpstan' : 'psalm';
    const patterns =
      peer === 'phpstan' && suffix ? ['*'] : names.flatMap((name) => rulesForPeerCode(peer, name.pattern));
    return patterns.map((pattern) => ({ ...whole, pattern, reach, isOurs: false }));
  });
}

function readNames(text: string, from: number, base: number): (Range & { pattern: string })[] {
  const names = [];
  LIST_ITEM.lastIndex = from;
  for (let item = LIST_ITEM.exec(text); item; item = item[3] ? LIST_ITEM.exec(text) : null) {
    const [, space = '', pattern = ''] = item;
    const start = base + item.index + space.length;
    names.push({ pattern, start, end: start + pattern.length });
  }
  return names;
}
