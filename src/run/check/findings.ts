import type { Finding } from '../../finding.js';
import { formatPhpVersion, type PhpVersion } from '../../php-version.js';
import { decodeForDisplay, LineMap } from '../../source-text.js';
import { normaliseCode } from '../../syntax/index.js';
import { type LineDirective, mapToOriginal, parseLineDirective } from '../line-directives.js';
import { syntaxErrorRule } from '../own-rules.js';
import type { Diagnostic } from '../../plugin/diagnostic.js';
import type { ParsedSource } from './parsed-file.js';

export function syntaxDiagnostics({ tree, syntaxError }: ParsedSource, target: PhpVersion): Diagnostic[] {
  const tooNew = (tree?.newerSyntax ?? []).map(({ start, end, description, since }) => ({
    start,
    end,
    message: `PHP ${formatPhpVersion(target)} does not support ${description}, which came with PHP ${formatPhpVersion(since)}.`,
    help: 'write it the older way, or raise the PHP version in composer.json or with --php-version.',
  }));
  const { id: rule, severity } = syntaxErrorRule;
  return (syntaxError ? [syntaxError] : tooNew).map((error) => ({ ...error, rule, severity, symbol: '' }));
}

/** Turns byte offsets into lines and columns, and bytes into text. */
export function toFindings(diagnostics: readonly Diagnostic[], file: string, parsed: ParsedSource): Finding[] {
  if (diagnostics.length === 0) return [];
  const lines = new LineMap(parsed.source);
  const directives = lineDirectivesOf(parsed, lines);
  return diagnostics.map(({ rule, severity, start, end, message, help, symbol }) => {
    const last = lines.position(end);
    const finding = {
      file,
      ...lines.position(start),
      endLine: last.line,
      endColumn: last.column,
      rule,
      severity,
      message: decodeForDisplay(message),
      symbol: decodeForDisplay(symbol),
      ...(help === undefined ? {} : { help: decodeForDisplay(help) }),
      code: decodeForDisplay(normaliseCode(parsed.source, start, end)),
    };
    return mapToOriginal(finding, directives);
  });
}

function lineDirectivesOf({ source, tree }: ParsedSource, lines: LineMap): LineDirective[] {
  // A file that does not parse has no list of comments, so there a line that looks like one must do.
  const comments =
    tree?.comments ?? [...source.matchAll(/#line .*/gm)].map((match) => ({ text: match[0], start: match.index }));
  return comments
    .filter(({ text }) => text.startsWith('#line'))
    .flatMap(({ text, start }) => parseLineDirective(decodeForDisplay(text), lines.lineOf(start)) ?? []);
}
