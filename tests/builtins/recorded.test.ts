import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dumpType } from '../../rules/debug/dump-type.js';
import { checkCode, isSubtype, NEVER, parsePhpVersion, printType, type Rule } from '../../src/plugin/index.js';
import { withRules } from '../support/marked-files.js';

/** Written by scripts/record-builtins.mjs. */
interface Recording {
  readonly code: string;
  readonly args: readonly (readonly [type: string | null, value: string])[];
  /** Only for a condition. */
  readonly truth?: boolean;
  /** The value of each variable afterwards; `r` is the result. */
  readonly after: Readonly<Record<string, string>>;
}

const [header = '', ...lines] = readFileSync(new URL('recorded.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');
const phpVersion = parsePhpVersion((JSON.parse(header) as { version: string }).version);
const recordings = lines.map((line) => JSON.parse(line) as Recording);

const holds: Rule = {
  ...dumpType,
  id: 'test.holds',
  visit: {
    FunctionCall({ callee, args: [variable, value] }, context): void {
      if (callee.kind !== 'Name' || callee.name !== 'holds' || !variable || !value) return;
      const [inferred, actual] = [context.typeOf(variable.value), context.typeOf(value.value)];
      const isSound = inferred !== NEVER && isSubtype(actual, inferred);
      context.report(variable, isSound ? 'sound' : `${printType(actual)} is not in ${printType(inferred)}`);
    },
  },
};

function program({ code, args, truth, after }: Recording, index: number): string {
  const variables = args.map(([type, value], position) => ({ name: `$${'abc'.charAt(position)}`, type, value }));
  const typed = variables.filter(({ type }) => type !== null);
  const doc = typed.map(({ type, name }) => ` * @param ${type} ${name}\n`).join('');
  const literals = variables.filter(({ type }) => type === null).map(({ name, value }) => `${name} = ${value};`);
  const checks = Object.entries(after)
    .map(([name, value]) => `holds($${name}, ${value});`)
    .join('\n');
  const body = truth === undefined ? `$r = ${code}; ${checks}` : `if (${truth ? '' : '!'}(${code})) { ${checks} }`;
  return `/**\n${doc} */ function f${index}(${typed.map(({ name }) => name).join(', ')}) { ${literals.join(' ')} ${body} }`;
}

test('every value that PHP gave lies in the inferred type', { timeout: 120_000 }, () => {
  const findings = checkCode(`<?php\n${recordings.map(program).join('\n')}`, { ...withRules([holds]), phpVersion });
  const checked = recordings.flatMap((recording) => Object.keys(recording.after).map((name) => ({ recording, name })));
  expect(findings).toHaveLength(checked.length);
  const failures = findings.flatMap(({ message }, index) => {
    const { recording, name } = checked[index] ?? {};
    return message === 'sound' ? [] : `${recording?.code} ${JSON.stringify(recording?.args)}: $${name}: ${message}`;
  });
  expect(failures.join('\n')).toBe('');
});
