const INTRODUCTION = `# Rules

This page is generated from the rules by \`npm run docs\`. \`phpcheck explain ID\` prints the same in a terminal.

A rule runs from its level upwards. Some report their less certain cases only from a higher level: a value that is always null is \`basic\`, and one that may be null is \`standard\`. An \`error\` can fail at run time or breaks a declared type or contract. A \`warning\` is suspicious, redundant or deprecated. [Configuration](configuration.md) shows how to change a severity or switch a rule off.
`;

const anchorOf = (id) => id.toLowerCase().replaceAll('.', '');
const row = ({ id, level, severity, summary }) =>
  `| [${id}](#${anchorOf(id)}) | ${level} | ${severity} | ${summary.replaceAll('|', '\\|')} |`;

function section({ id, summary, explanation, examples }) {
  const version = examples.phpVersion === undefined ? '' : ` (PHP ${examples.phpVersion})`;
  const code =
    examples.wrong === ''
      ? []
      : [`\`\`\`php\n// Wrong${version}\n${examples.wrong.trim()}\n\n// Right\n${examples.right.trim()}\n\`\`\``];
  return [`## ${id}`, `${summary} ${explanation}`, ...code].join('\n\n');
}

/** The text of docs/rules.md. */
export function ruleReference(rules) {
  const table = ['| Rule | Level | Severity | Reports |', '| --- | --- | --- | --- |', ...rules.map(row)].join('\n');
  return `${[INTRODUCTION.trim(), table, ...rules.map(section)].join('\n\n')}\n`;
}
