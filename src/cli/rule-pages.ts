import type { RuleInfo } from '../finding.js';
import { plainText } from '../report/escape.js';
import type { Styles } from '../report/styles.js';

const PROSE_WIDTH = 100;

export function ruleTable(rules: readonly RuleInfo[], styles: Styles): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  const row = ({ id, level, severity, summary }: RuleInfo): string =>
    `${styles.accent(id.padEnd(width))}  ${level.padEnd(8)}  ${styles[severity](severity.padEnd(7))}  ${plainText(summary)}\n`;
  return rules.map(row).join('');
}

export function rulePage({ id, level, severity, summary, explanation, examples }: RuleInfo, styles: Styles): string {
  const version = examples.phpVersion === undefined ? '' : ` (PHP ${examples.phpVersion})`;
  const example = (title: string, php: string): string[] =>
    php.trim() === ''
      ? []
      : [`${title}\n${plainText(php.replace(/^\s*\n/, '').trimEnd()).replace(/^(?=.)/gm, '    ')}`];
  const blocks = [
    `${styles.strong(id)}  ${styles[severity](severity)}, from level ${level}`,
    wrap(summary),
    wrap(explanation),
    ...example(styles.error(`Wrong${version}:`), examples.wrong),
    ...example(styles.good('Right:'), examples.right),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function wrap(prose: string): string {
  return plainText(prose).replace(new RegExp(`(?=.{${PROSE_WIDTH + 1}})(.{1,${PROSE_WIDTH}}) `, 'g'), '$1\n');
}
