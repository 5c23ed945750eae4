import type { Formatter, Report, ReportContext } from './report.js';

export type { Report, ReportContext, Summary } from './report.js';

/** Loaded on demand: a run needs one or two of them. */
const FORMATTERS = {
  text: async (): Promise<Formatter> => (await import('./formats/text.js')).formatText,
  json: async (): Promise<Formatter> => (await import('./formats/json.js')).formatJson,
  github: async (): Promise<Formatter> => (await import('./formats/github.js')).formatGithub,
  sarif: async (): Promise<Formatter> => (await import('./formats/sarif.js')).formatSarif,
  gitlab: async (): Promise<Formatter> => (await import('./formats/gitlab.js')).formatGitlab,
  checkstyle: async (): Promise<Formatter> => (await import('./formats/checkstyle.js')).formatCheckstyle,
  junit: async (): Promise<Formatter> => (await import('./formats/junit.js')).formatJunit,
};

export type Format = keyof typeof FORMATTERS;
export const FORMATS = Object.keys(FORMATTERS) as Format[];

export async function formatReport(format: Format, report: Report, context: ReportContext): Promise<string> {
  const formatter = await FORMATTERS[format]();
  return formatter(report, context);
}
