import type { Entry } from './entry.js';

/** `Acme\Cat::meow()` gives `Cat::meow()`. */
export function withoutNamespace(symbol: string): string {
  return symbol.slice(symbol.lastIndexOf('\\') + 1);
}

/** `Acme\Cat::meow()` gives `Acme\Cat` and `meow()`. What is not a member gives itself and nothing. */
export function splitMember(symbol: string): [owner: string, member: string] {
  const [owner = '', member = ''] = symbol.split('::');
  return [owner, member];
}

/** Top-level code and anonymous classes have no name that would find them in another file. */
export function isNamed(symbol: string): boolean {
  return symbol !== '' && !symbol.includes('@');
}

/** `Acme\Cat::$colour` gives `Cat` and `colour`. */
export function bareNamesOf(symbol: string): string[] {
  return withoutNamespace(symbol).match(/[^:$()]+/g) ?? [];
}

/** The code with the names that a rename of its symbol would change taken out. */
export function codeWithoutOwnNames({ symbol, code }: Entry): string {
  const names = bareNamesOf(symbol);
  if (!names.some((name) => code.includes(name))) return code;
  return code.replace(/[\w\u0080-\uffff]+/g, (word) => (names.includes(word) ? '\0' : word));
}
