import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import type { Finding } from '../../src/finding.js';
import { type Format, formatReport, FORMATS, type Report, type ReportContext } from '../../src/report/index.js';
import { formatJobSummary } from '../../src/report/job-summary.js';

const load = createRequire(import.meta.url);

function finding(changes: Partial<Finding> = {}): Finding {
  const place = { file: 'src/Till.php', line: 2, column: 6, endLine: 2, endColumn: 11 };
  return {
    ...place,
    rule: 'null.access',
    severity: 'error',
    message: '$cart may be null.',
    symbol: 'Till::sum()',
    code: '$cart',
    ...changes,
  };
}

function many(count: number, changes: Partial<Finding> = {}): Finding[] {
  return Array.from({ length: count }, (_, index) => finding({ line: index + 1, endLine: index + 1, ...changes }));
}

function reportOf(findings: Finding[]): Report {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return {
    findings,
    notes: [],
    summary: { files: 1, errors, warnings: findings.length - errors, baselined: 0, stale: 0 },
  };
}

function contextOf(line = 'echo $cart->total();'): ReportContext {
  const examples = { wrong: '$a->b();', right: '$a?->b();' };
  return {
    version: '1.2.3',
    colour: false,
    displayPath: (file) => file,
    repositoryPath: (file) => `shop/${file}`,
    sourceLine: () => line,
    rules: async () => [
      {
        id: 'null.access',
        level: 'standard',
        severity: 'error',
        summary: 'Use of null.',
        explanation: 'x'.repeat(2000),
        examples,
      },
    ],
  };
}

function render(format: Format, findings: Finding[], line?: string): Promise<string> {
  return formatReport(format, reportOf(findings), contextOf(line));
}

function parseXml(text: string): unknown {
  expect(XMLValidator.validate(text)).toBe(true);
  return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(text);
}

const UNRULY = '::warning::a\n::error::b\r ##[error]c ##vso[d] \x1b[31m\x9b\x00\u202e <b>&"]]>\ud800';
const unruly = finding({ file: `${UNRULY}.php`, message: UNRULY, help: UNRULY, symbol: UNRULY });
const generated = finding({
  file: 'page.tpl',
  line: 40,
  endLine: 40,
  column: 1,
  endColumn: 1,
  generated: { file: 'out/page.php', line: 2, column: 6, endLine: 2, endColumn: 11 },
});

describe.each(FORMATS)('%s', (format) => {
  test('lets no source text act on a terminal or a CI log', async () => {
    const output = await render(format, [unruly], UNRULY);
    expect(output).not.toMatch(/(?!\n)\p{Cc}|\u202e|##(vso)?\[/u);
    expect(output.match(/^\s*::/gm) ?? []).toHaveLength(format === 'github' ? 1 : 0);
  });

  test('shows both places of a finding in generated code', async () => {
    const output = await render(format, [generated]);
    expect(output).toContain('page.tpl');
    expect(output).toContain('out/page.php');
  });
});

describe('text', () => {
  const frame = async (line: string, changes: Partial<Finding>): Promise<string[]> =>
    (await render('text', [finding(changes)], line)).split('\n').slice(2, 4);

  test('shows the place, the code and the help', async () => {
    expect(await render('text', [finding({ help: 'check it first.' })])).toBe(`src/Till.php:2:6  error  null.access
  $cart may be null.
  2 │ echo $cart->total();
    │      ^^^^^
  help: check it first.

1 error in 1 analysed file.
`);
  });

  test('keeps the carets in place after tabs, wide characters and emoji', async () => {
    expect(await frame('\t猫😀 $x;', { column: 5, endColumn: 7 })).toEqual(['  2 │     猫😀 $x;', '    │          ^^']);
  });

  test('cuts a very long line to the part around the finding', async () => {
    const [code = '', carets = ''] = await frame(`${'a'.repeat(5000)}$x${'b'.repeat(5000)}`, {
      column: 5001,
      endColumn: 5003,
    });
    expect(code.length).toBeLessThan(160);
    expect(carets.indexOf('^^')).toBe(code.indexOf('$x'));
  });

  test('ends a flood, and only a flood, with the top rules and the way to a baseline', async () => {
    const output = await render('text', [...many(9, { rule: 'a.rare' }), ...many(1200)]);
    expect(output).toMatch(/1,209 errors.*\n {2}1200 {2}null\.access\n {5}9 {2}a\.rare\n.*phpcheck baseline create/s);
    expect(await render('text', many(3))).not.toContain('baseline');
  });
});

test('json gives text back exactly', async () => {
  expect(JSON.parse(await render('json', [unruly])).findings).toEqual([{ ...unruly, code: undefined }]);
});

describe('github', () => {
  test('escapes properties and messages, with paths from the repository root', async () => {
    const output = await render('github', [finding({ file: 'a,b:c%.php', message: '100% A::b, c', help: 'd' })]);
    expect(output.split('\n')[0]).toBe(
      '::error file=shop/a%2Cb%3Ac%25.php,line=2,endLine=2,col=6,endColumn=11,title=null.access::100%25 A::b, c%0AHelp: d',
    );
  });

  test('spends its ten annotations on the most useful findings, and logs them all', async () => {
    const rest = [
      finding({ rule: 'return.type' }),
      finding({ rule: 'syntax.error' }),
      finding({ rule: 'a.b', severity: 'warning' }),
    ];
    const output = await render('github', [...many(30), ...rest]);
    const titles = [...output.matchAll(/title=(.*?)::/g)].map(([, title]) => title);
    expect(titles).toEqual(['syntax.error', 'null.access', 'return.type', ...Array(7).fill('null.access'), 'a.b']);
    expect(output.match(/^shop\/src\/Till\.php:/gm)).toHaveLength(33);
  });

  test('links findings in the job summary, where markup stays text', () => {
    const report = reportOf([finding({ file: 'a "b".php', message: '</code><img src=x>\n\n# big' })]);
    const summary = formatJobSummary(report, contextOf(), { usedBytes: 0, filesUrl: 'https://example.test/' });
    expect(summary).toContain('<a href="https://example.test/shop/a%20%22b%22.php#L2">');
    expect(summary).toContain('<code>&lt;/code&gt;&lt;img src=x&gt;␊␊# big</code>');
  });

  test('keeps the job summary within 1 MiB, with what the step has written before', () => {
    const report = reportOf(many(5000, { message: '猫'.repeat(100) }));
    const summary = formatJobSummary(report, contextOf(), { usedBytes: 500_000, filesUrl: undefined });
    expect(Buffer.byteLength(summary) + 500_000).toBeLessThanOrEqual(1024 * 1024);
    expect(summary).toMatch(/<\/table>\n\nThe log has [\d,]+ more findings\.\n\n$/);
  });
});

describe('sarif', () => {
  const ajv = new Ajv({ schemaId: 'auto' }).addMetaSchema(load('ajv/lib/refs/json-schema-draft-04.json'));
  const validate = ajv.compile(load('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));

  test.each([[[]], [[finding(), unruly, generated, finding({ rule: 'acme.unlisted', symbol: '' })]]])(
    'is valid by the SARIF 2.1.0 schema',
    async (findings) => {
      const log = JSON.parse(await render('sarif', findings));
      validate(log);
      expect(validate.errors).toBeNull();
      expect(validate({ ...log, version: '2' })).toBe(false);
    },
  );

  test('has encoded paths, one-line regions and short descriptions', async () => {
    const [run] = JSON.parse(await render('sarif', [finding({ file: 'é #1.php', endLine: 9 })])).runs;
    expect(run.results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'shop/%C3%A9%20%231.php' },
      region: { startLine: 2, startColumn: 6, endLine: 2, endColumn: 21 },
    });
    expect(run.tool.driver.rules[0].fullDescription.text).toHaveLength(1024);
  });

  test('drops warnings before errors to stay within 25,000 results, and says so', async () => {
    const [run] = JSON.parse(await render('sarif', [...many(25_000, { severity: 'warning' }), finding()])).runs;
    expect(run.results).toHaveLength(25_000);
    expect(run.results.at(-1).level).toBe('error');
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain('Left out 1 finding');
  });
});

test('gitlab has a fingerprint for each occurrence, free of lines and wording', async () => {
  const before = JSON.parse(await render('gitlab', many(2)));
  const after = JSON.parse(await render('gitlab', many(2, { line: 70, message: 'Reworded.' })));
  expect(before[0]).toMatchObject({
    check_name: 'null.access',
    severity: 'major',
    location: { path: 'shop/src/Till.php', lines: { begin: 1 } },
  });
  expect(before[0].fingerprint).not.toBe(before[1].fingerprint);
  expect(after).toMatchObject([{ fingerprint: before[0].fingerprint }, { fingerprint: before[1].fingerprint }]);
});

test('checkstyle is well-formed XML with a file element for each file', async () => {
  const error = { line: '2', column: '6', severity: 'error', source: 'null.access', message: 'a < "b" & c' };
  expect(parseXml(await render('checkstyle', [finding({ message: error.message }), unruly]))).toMatchObject({
    checkstyle: { file: [{ name: 'shop/src/Till.php', error }, {}] },
  });
});

test('junit names each case uniquely, and has one passing case for a clean run', async () => {
  const name = 'shop/src/Till.php:2:6 null.access';
  const failure = { '#text': `${name}\n$cart may be null.` };
  expect(parseXml(await render('junit', [finding(), finding(), unruly]))).toMatchObject({
    testsuites: { failures: '3', testsuite: [{ testcase: [{ name, failure }, { name: `${name} (2)` }] }, {}] },
  });
  expect(parseXml(await render('junit', []))).toMatchObject({ testsuites: { tests: '1', failures: '0' } });
});
