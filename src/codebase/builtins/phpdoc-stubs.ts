import { NEWEST_PHP, type PhpVersion } from '../../php-version.js';
import { listStubFiles, readStubFile } from './folder.js';
import { covers, readVersion } from './table.js';

/** One declaration of stubs/phpdoc, as text that parses on its own. */
export interface PhpDocStub {
  readonly of: 'class' | 'function';
  readonly name: string;
  readonly text: string;
}

const DECLARATION = /^(function|class|interface) (\w+)/gm;
let index: Map<string, PhpDocStub[]> | undefined;

/**
 * Splits the files without parsing them. That relies on their layout: at most one namespace, and declarations that
 * start in the first column, after an empty line and a doc comment. A function takes one line; a class ends with a
 * brace in the first column.
 */
export function allPhpDocStubs(): PhpDocStub[] {
  return listStubFiles('phpdoc').flatMap((file) => {
    const source = readStubFile('phpdoc', file);
    const [header = '', namespace] = /^namespace ([\w\\]+);/m.exec(source) ?? [];
    return Array.from(source.matchAll(DECLARATION), ({ 1: keyword, 2: name = '', index: at }): PhpDocStub => {
      const end = keyword === 'function' ? source.indexOf('\n', at) : source.indexOf('\n}', at) + 2;
      return {
        of: keyword === 'function' ? 'function' : 'class',
        name: namespace ? `${namespace}\\${name}` : name,
        text: header + source.slice(source.lastIndexOf('\n\n', at), end),
      };
    });
  });
}

/** A function may have several stubs, told apart by `@since` and `@until`. */
export function appliesTo({ text }: PhpDocStub, version: PhpVersion): boolean {
  const [since, until] = [/@since (\S+)/.exec(text)?.[1], /@until (\S+)/.exec(text)?.[1]];
  return covers({ since: since ? readVersion(since) : 0, until: until ? readVersion(until) : NEWEST_PHP }, version);
}

export function findPhpDocStub(of: PhpDocStub['of'], name: string, version: PhpVersion): string | undefined {
  if (!index) {
    index = new Map();
    for (const stub of allPhpDocStubs()) index.set(stub.name, [...(index.get(stub.name) ?? []), stub]);
  }
  return index.get(name)?.find((stub) => stub.of === of && appliesTo(stub, version))?.text;
}
