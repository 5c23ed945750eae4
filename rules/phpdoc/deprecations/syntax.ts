import {
  type Concat,
  defineRule,
  type FunctionLike,
  PHP_7_4,
  PHP_8_0,
  PHP_8_1,
  PHP_8_2,
  PHP_8_4,
  PHP_8_5,
  type RuleContext,
  type ShellExec,
} from '../../../src/plugin/index.js';
import { onFunctions } from '../../shared/functions.js';
import { reportSince } from './since.js';

const CAST = /^\(\s*(\w+)\s*\)/;
/** Room for the longest cast, with some blanks inside its parentheses. */
const MAX_CAST_LENGTH = 16;

export const deprecatedSyntax = defineRule({
  id: 'deprecated.syntax',
  level: 'basic',
  severity: 'warning',
  summary: 'The target version of PHP deprecates this syntax.',
  explanation:
    'PHP raises a deprecation whenever it compiles the file. This covers `(real)` (7.4), returning `void` by reference (8.1), `${}` in strings (8.2), a class named `_` (8.4), and from 8.5 backticks and the casts `(integer)`, `(boolean)`, `(double)` and `(binary)`.',
  examples: {
    wrong: 'function greet(string $name): string { return "Hello, ${name}"; }',
    right: 'function greet(string $name): string { return "Hello, {$name}"; }',
  },
  visit: {
    ...onFunctions(checkVoidReference),
    Concat(node, context): void {
      if (node.interpolated) checkInterpolation(node, context);
    },
    ShellExec(node, context): void {
      reportSince(
        PHP_8_5,
        { start: node.start, end: node.start + 1 },
        'The backtick operator',
        'call shell_exec().',
        context,
      );
      checkInterpolation(node, context);
    },
    Cast({ start, operand, to }, context): void {
      const since = context.phpVersion < PHP_8_0 ? PHP_7_4 : PHP_8_5;
      if (context.phpVersion < since) return;
      const code = context.codeOf({ start, end: Math.min(operand.start, start + MAX_CAST_LENGTH) });
      const word = CAST.exec(code)?.[1]?.toLowerCase() ?? to;
      if (word !== to && (since === PHP_8_5 || word === 'real'))
        reportSince(since, { start, end: start + word.length + 2 }, `The cast (${word})`, `write (${to}).`, context);
    },
    ClassLike({ name }, context): void {
      if (name?.name === '_') reportSince(PHP_8_4, name, 'Naming a class _', 'rename it.', context);
    },
  },
});

function checkVoidReference({ returnsRef, returnType }: FunctionLike, context: RuleContext): void {
  if (returnsRef && returnType?.kind === 'KeywordHint' && returnType.keyword === 'void')
    reportSince(PHP_8_1, returnType, 'Returning by reference from a void function', 'remove the &.', context);
}

function checkInterpolation({ parts }: Concat | ShellExec, context: RuleContext): void {
  if (context.phpVersion < PHP_8_2) return;
  for (const part of parts)
    // In `{${$name}}`, the braces come first.
    if (
      part.kind !== 'StringLiteral' &&
      context.codeOf({ start: part.start, end: part.start + 2 }) === '${' &&
      context.codeOf({ start: part.start - 1, end: part.start }) !== '{'
    )
      reportSince(
        PHP_8_2,
        part,
        'Writing ${...} in a string',
        'put the dollar inside the braces, as in {$name}.',
        context,
      );
}
