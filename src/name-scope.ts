/** The namespace and imports in force at a place. Names have no leading backslash. */
export interface NameScope {
  readonly namespace: string;
  /** Keyed by lower-case alias. */
  readonly classes: ReadonlyMap<string, string>;
  /** Keyed by lower-case alias. */
  readonly functions: ReadonlyMap<string, string>;
  readonly constants: ReadonlyMap<string, string>;
}

/** The full name of a class as written in code or PHPDoc. `self`, `static` and `parent` are the caller's business. */
export function resolveClassName(written: string, scope: NameScope): string {
  if (written.startsWith('\\')) return written.slice(1);
  const separator = written.indexOf('\\');
  const head = (separator < 0 ? written : written.slice(0, separator)).toLowerCase();
  if (separator >= 0 && head === 'namespace') return qualify(written.slice(separator + 1), scope);
  const imported = scope.classes.get(head);
  if (imported === undefined) return qualify(written, scope);
  return separator < 0 ? imported : imported + written.slice(separator);
}

export function qualify(name: string, scope: NameScope): string {
  return scope.namespace === '' ? name : `${scope.namespace}\\${name}`;
}
