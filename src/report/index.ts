import type { Formatter, Report, ReportContext } from './report.js';

export type { Report, ReportContext, Summary } from './report.js';

/** Loaded on demand: a run needs one or two of them. */
const FORMATTERS = {
  text: async () => (await import('./formats/text.js')).formatText,
  json: async () => (await import('./formats/json.js')).formatJson,
  github: async () => (await import('./formats/github.js')).formatGithub,
  sarif: async () => (await import('./formats/sarif.js')).formatSarif,
  gitlab: async () => (await import('./formats/gitlab.js')).formatGitlab,
  checkstyle: async () => (await import('./formats/checkstyle.js')).formatCheckstyle,
  junit: async () => (await import('./formats/junit.js')).formatJunit,
} satisfies Record<string, () => Promise<Formatter>>;

export type Format = keyof typeof FORMATTERS;
export const FORMATS = Object.keys(FORMATTERS) as Format[];

export async function formatReport(format: Format, report: Report, context: ReportContext): Promise<string> {
  const formatter: Formatter = await FORMATTERS[format]();
  return formatter(report, context);
}
