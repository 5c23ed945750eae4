import type { Finding, RuleInfo } from '../finding.js';

export const syntaxErrorRule: RuleInfo = {
  id: 'syntax.error',
  level: 'basic',
  severity: 'error',
  summary: 'The file does not parse, or uses syntax that the target PHP version lacks.',
  explanation:
    'PHP refuses to run any part of such a file. Fix the syntax, or raise the PHP version if the code is meant for a newer one. This finding cannot be switched off, ignored or put in a baseline: exclude the file instead.',
  examples: { wrong: 'echo 1 +;', right: 'echo 1 + 2;' },
};

export const internalErrorRule: RuleInfo = {
  id: 'internal.error',
  level: 'basic',
  severity: 'error',
  summary: 'phpcheck could not read or analyse the file.',
  explanation:
    'The other files are still analysed, and the exit code is 2. If the message names a plugin, the fault is in that plugin. If it is about neither a plugin nor reading the file, it is a bug in phpcheck: please report it, and exclude the file meanwhile.',
  examples: { wrong: '', right: '' },
};

export function internalError(file: string, message: string): Finding {
  const place = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { ...place, rule: internalErrorRule.id, severity: 'error', message, symbol: '', code: '' };
}
