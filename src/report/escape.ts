// Messages and paths quote the analysed code, which must stay mere text to whatever reads a report.

/** Control characters but the tab, line separators, and the marks that reorder text. */
const INVISIBLE = /(?!\t)[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
/** The second `#` of `##[command]`, which GitHub and Azure obey anywhere in a line of the log. */
const LOG_COMMAND = /(?<=#)#(?=(?:vso)?\[)/g;
/** GitHub obeys `::command` at the start of a line, whatever its indentation. */
const LINE_COMMAND = /^(\s*):(?=:)/;
const CONTROL_PICTURES = 0x2400;

function showInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '\ufffd';
  });
}

/** One line, harmless in a terminal or a CI log. Look-alikes stand in one for one, so columns still hold. */
export function plainLine(text: string): string {
  return showInvisible(text).replace(LOG_COMMAND, '\u266f').replace(LINE_COMMAND, '$1\u2236');
}

export function plainText(text: string): string {
  return text.split('\n').map(plainLine).join('\n');
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
};

/** One line, for an element or a double-quoted attribute of XML or HTML. */
export function markupLine(text: string): string {
  return showInvisible(text)
    .replace(/[&<>"\t]/g, (character) => ENTITIES[character] ?? character)
    .replace(LOG_COMMAND, '&#35;');
}

export function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${markupLine(String(value))}"`)
    .join(' ');
}

const UNSAFE_IN_JSON = new RegExp(`[\\u007f-\\u009f\\u2028-\\u202e\\u2066-\\u2069]|${LOG_COMMAND.source}`, 'g');

/** Parses back to exactly `value`, yet is harmless when printed. */
export function jsonDocument(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, undefined, 2).replace(UNSAFE_IN_JSON, escape)}\n`;
}

export function truncate(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
