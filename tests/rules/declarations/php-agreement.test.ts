import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { declarationsRules } from '../../../rules/declarations/index.js';
import { checkCode, NEWEST_PHP, parsePhpVersion, type PhpVersion } from '../../../src/plugin/index.js';
import { parse } from '../../../src/syntax/index.js';
import { withRules } from '../../support/marked-files.js';
import { readSnippets } from './snippets.mjs';

const { versions, verdicts } = JSON.parse(readFileSync(new URL('php-verdicts.json', import.meta.url), 'utf8')) as {
  versions: string[];
  verdicts: Record<string, string>;
};
const snippets = readSnippets();

/** In the notation of the record; undefined where the version lacks the syntax, which is not these rules' business. */
function ourVerdict(code: string, rule: string, phpVersion: PhpVersion): string | undefined {
  const { file } = parse(code, { phpVersion });
  if (file === null || file.newerSyntax.length > 0) return undefined;
  const findings = checkCode(code, { ...withRules(declarationsRules), phpVersion });
  const stray = findings.find((finding) => finding.rule !== rule);
  if (stray) return stray.rule;
  if (findings.length === 0) return '.';
  return findings.some(({ severity }) => severity === 'error') ? 'E' : 'w';
}

test.each([...new Set(snippets.map(({ rule }) => rule))])(
  '%s agrees with PHP in every version',
  (rule) => {
    const disagreements = snippets
      .filter((snippet) => snippet.rule === rule)
      .flatMap(({ line, code }) => {
        const recorded = verdicts[line] ?? 'not recorded';
        const ours = versions.map((version) => ourVerdict(code, rule, parsePhpVersion(version) ?? NEWEST_PHP));
        const isAlike = ours.some(Boolean) && ours.every((verdict, index) => !verdict || verdict === recorded[index]);
        return isAlike ? [] : `${line}  PHP ${recorded}, we ${ours.map((verdict) => verdict ?? '-').join('')}`;
      });
    expect(disagreements).toEqual([]);
  },
  30_000,
);
