/** A comment `#line 12 "page.tpl"` in generated code says that the next line came from line 12 of that file. */
import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Finding } from '../finding.js';
import { projectPath } from '../paths.js';

export interface LineDirective {
  /** The line that the comment is on. */
  readonly at: number;
  readonly line: number;
  /** As written. Without one, the file stays that of the directive before. */
  readonly file: string | undefined;
}

const DIRECTIVE = /^#line[ \t]+([1-9]\d{0,8})(?:[ \t]+"([^"]+)")?\s*$/;

export function parseLineDirective(comment: string, at: number): LineDirective | undefined {
  const match = DIRECTIVE.exec(comment);
  return match ? { at, line: Number(match[1]), file: match[2] } : undefined;
}

/** The result's `file` is as the directive spells it, until `locateOriginal` has seen it. */
export function mapToOriginal(finding: Finding, directives: readonly LineDirective[]): Finding {
  const isInForce = ({ at }: LineDirective): boolean => at < finding.line;
  const directive = directives.findLast(isInForce);
  if (!directive) return finding;
  const { file, line, column, endLine, endColumn } = finding;
  const shift = directive.line - directive.at - 1;
  return {
    ...finding,
    file: directives.findLast((other) => isInForce(other) && other.file !== undefined)?.file ?? posix.basename(file),
    line: line + shift,
    endLine: endLine + shift,
    // A directive says nothing of columns.
    column: 1,
    endColumn: 1,
    generated: { file, line, column, endLine, endColumn },
  };
}

/** The original is looked for beside the generated file, else taken from the root. This is not for the cache. */
export function locateOriginal(finding: Finding, root: string): Finding {
  if (!finding.generated) return finding;
  const beside = resolve(root, posix.dirname(finding.generated.file), finding.file);
  return { ...finding, file: projectPath(root, existsSync(beside) ? beside : finding.file) };
}
