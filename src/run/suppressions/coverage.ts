import { type Comment, forEachChild, type Node, type Range, type SourceFile } from '../../syntax/index.js';
import type { Reach } from './tags.js';

const DECLARATION_KINDS = new Set([
  'ClassLike',
  'FunctionDeclaration',
  'ConstantStatement',
  'Method',
  'Property',
  'ClassConstant',
  'EnumCase',
  'TraitUse',
]);
const NO_CODE = /^(?:[ \t]|<\?php|\?>|\xef\xbb\xbf)*$/i;

/** Works out the stretch of a file that a comment speaks about. */
export class Coverage {
  /** By start, and the outer of two first. */
  private readonly nodes: Node[];
  private readonly statements: Node[];
  /** The source with its comments blanked. */
  private readonly code: string;

  constructor(source: string, tree: SourceFile) {
    this.nodes = descendants(tree).sort((a, b) => a.start - b.start || b.end - a.end);
    this.statements = this.nodes.filter(
      (node) => 'docs' in node || node.kind === 'SwitchCase' || DECLARATION_KINDS.has(node.kind),
    );
    this.code = blank(source, tree.comments);
  }

  /** It always includes the comment, whose own PHPDoc may be what is reported. */
  of(comment: Comment, reach: Reach): Range {
    const start = this.lineStart(comment.start);
    const lineEnd = this.lineEnd(comment.end);
    const follows = !NO_CODE.test(this.code.slice(start, comment.start));
    const precedes = !NO_CODE.test(this.code.slice(comment.end, lineEnd));
    if (reach === 'documented' && (precedes || !follows)) {
      const next = this.nextCode(comment.end);
      const node = firstFrom(this.nodes, next);
      if (node?.start === next) return { start, end: Math.max(node.end, this.lineEnd(next)) };
    }
    const isOwnLine = reach === 'line' || (reach !== 'next-line' && (follows || precedes));
    if (isOwnLine) return { start, end: this.endOfCodeOnLine(start, lineEnd) };
    const next = this.nextCode(lineEnd);
    return { start: comment.start, end: this.endOfCodeOnLine(next, this.lineEnd(next)) };
  }

  /** The full name of the declaration around an offset. */
  symbolAt(offset: number): string {
    let symbol = '';
    let className = '';
    for (const node of this.statements) {
      const start = ('doc' in node ? node.doc?.start : undefined) ?? node.start;
      if (offset < start || offset >= node.end) continue;
      if (node.kind === 'ClassLike') symbol = className = node.fullName;
      else if (node.kind === 'FunctionDeclaration') symbol = `${node.fullName}()`;
      else if (node.kind === 'Method') symbol = `${className}::${node.name.name}()`;
      else if (node.kind === 'Property') symbol = `${className}::$${node.name.name}`;
      else if (node.kind === 'ClassConstant' || node.kind === 'EnumCase') symbol = `${className}::${node.name.name}`;
    }
    return symbol;
  }

  /** A call or a signature that starts on the line counts in full, but not the statements inside it. */
  private endOfCodeOnLine(start: number, lineEnd: number): number {
    const node = firstFrom(this.nodes, start);
    if (!node || node.start >= lineEnd) return lineEnd;
    const inner = firstFrom(this.statements, node.start + 1);
    return Math.max(lineEnd, Math.min(node.end, inner?.start ?? Infinity));
  }

  private nextCode(offset: number): number {
    return this.search(/\S/g, offset);
  }

  private lineEnd(offset: number): number {
    return this.search(/[\r\n]/g, offset);
  }

  private lineStart(offset: number): number {
    let start = offset;
    while (start > 0 && this.code[start - 1] !== '\n' && this.code[start - 1] !== '\r') start--;
    return start;
  }

  private search(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.exec(this.code)?.index ?? this.code.length;
  }
}

function descendants(tree: SourceFile): Node[] {
  const nodes: Node[] = [...tree.body];
  for (const node of nodes) forEachChild(node, (child) => void nodes.push(child));
  return nodes.filter((node) => node.kind !== 'InlineHtml');
}

function blank(source: string, comments: readonly Comment[]): string {
  let code = '';
  for (const { start, end } of comments)
    code += source.slice(code.length, start) + source.slice(start, end).replace(/[^\r\n]/g, ' ');
  return code + source.slice(code.length);
}

function firstFrom(sorted: readonly Node[], offset: number): Node | undefined {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return sorted[low];
}
