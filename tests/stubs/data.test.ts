import { describe, expect, it } from 'vitest';
import { declareClass, declareFunction } from '../../src/codebase/builtins/declare.js';
import { builtinSource } from '../../src/codebase/builtins/index.js';
import { LISTS } from '../../src/codebase/builtins/name-list.js';
import { allPhpDocStubs, appliesTo } from '../../src/codebase/builtins/phpdoc-stubs.js';
import { TABLES } from '../../src/codebase/builtins/table.js';
import type { Codebase, Doc, RoutineDeclaration, TypeContext } from '../../src/codebase/index.js';
import { NEWEST_PHP, PHP_7_2, PHP_8_2, PHP_VERSIONS, type PhpVersion } from '../../src/php-version.js';
import { builtinCodebase } from './builtins.js';

const SLOW = 60_000;
const parameterNames = (routine: RoutineDeclaration | undefined) => routine?.parameters.map(({ name }) => name);

describe('the generated data', () => {
  it.each(['class', 'function', 'constant'] as const)('is sorted so that a search finds every %s', (of) => {
    const names = new Set(TABLES[of].all().map(({ name }) => name));
    expect(names.size).toBeGreaterThan(300);
    expect([...names].filter((name) => !TABLES[of].find(name).some((row) => row.name === name))).toEqual([]);
  });

  it.each([PHP_7_2, PHP_8_2, NEWEST_PHP])('parses, and names only classes that exist, in %i', { timeout: SLOW }, (version) => {
    const source = builtinSource(version);
    const classes = [...source.names('class')].flatMap((name) => source.findClasses(name).map((found) => found.declaration));
    const functions = [...source.names('function')].flatMap((name) => source.findFunctions(name).map((found) => found.declaration));
    const constants = [...source.names('constant')];
    const hints = [...functions, ...classes.flatMap(({ methods }) => methods)].flatMap((routine) => [
      routine.returnHint,
      ...routine.parameters.map(({ hint }) => hint),
    ]);
    const mentioned = new Set([
      ...classes.flatMap(({ parent, interfaces }) => (parent ? [parent, ...interfaces] : interfaces)),
      ...hints.flatMap((hint) => hint?.match(/(?<=(?:^|[|&])\\)[\w\\]+/g) ?? []),
    ]);
    const known = new Set(classes.map(({ name }) => name.toLowerCase()));
    expect([...mentioned].filter((name) => !known.has(name.toLowerCase()))).toEqual([]);
    expect(constants.filter((name) => source.findConstants(name).length !== 1)).toEqual([]);
  });
});

describe('the PHPDoc stubs', () => {
  const sources = new Map(PHP_VERSIONS.map((version) => [version, builtinSource(version)]));
  const newestFirst = PHP_VERSIONS.toReversed();
  const stubs = allPhpDocStubs();

  it('declare nothing twice', () => {
    for (const version of PHP_VERSIONS) {
      const names = stubs.filter((stub) => appliesTo(stub, version)).map(({ of, name }) => `${of} ${name}`);
      expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
    }
  });

  it('match a reflected function and its parameter names', () => {
    for (const { name, text } of stubs.filter(({ of }) => of === 'function')) {
      const row = TABLES.function.find(name).at(-1);
      expect(row?.name).toBe(name);
      expect(parameterNames(declareFunction(name, text)), name).toEqual(parameterNames(row && declareFunction(name, row.text)));
    }
  });

  it('match reflected members and their parameter names', { timeout: SLOW }, () => {
    for (const { name, text } of stubs.filter(({ of }) => of === 'class')) {
      const real = newestFirst.flatMap((version) => sources.get(version)?.findClasses(name) ?? []).map((found) => found.declaration);
      expect(real[0]?.name).toBe(name);
      const stub = declareClass(name, text);
      for (const method of stub.methods) {
        const match = real.flatMap(({ methods }) => methods).find((other) => other.name === method.name);
        expect(parameterNames(method), `${name}::${method.name}`).toEqual(parameterNames(match));
      }
      const properties = real.flatMap((declaration) => declaration.properties.map((property) => property.name));
      for (const property of stub.properties) expect(properties, name).toContain(property.name);
    }
  });

  function docProblems(codebase: Codebase, doc: Doc | null, context: TypeContext): string[] {
    if (!doc) return [];
    const { problems, classes } = codebase.readDoc({ ...doc, text: `/** ${doc.text}`, start: 0, end: 0 }, context);
    const missing = classes.filter(({ name }) => !codebase.findClass(name));
    return [...problems.map(({ message }) => message), ...missing.map(({ name }) => `no class ${name}`)].map(
      (problem) => `${problem} in ${doc.text}`,
    );
  }

  function problemsIn(version: PhpVersion): string[] {
    const [codebase, source] = [builtinCodebase(version), builtinSource(version)];
    const ofFunctions = [...source.names('function')]
      .flatMap((name) => source.findFunctions(name))
      .flatMap(({ declaration }) => docProblems(codebase, declaration.doc, { class: undefined, templates: [] }));
    const ofClasses = stubs
      .flatMap(({ name }) => source.findClasses(name))
      .flatMap(({ declaration }) => {
        const context = { class: codebase.findClass(declaration.name), templates: [] };
        return [declaration, ...declaration.methods, ...declaration.properties].flatMap(({ doc }) => docProblems(codebase, doc, context));
      });
    return [...ofFunctions, ...ofClasses];
  }

  it.each([PHP_7_2, NEWEST_PHP])('resolve without problems in %i', { timeout: SLOW }, (version) => {
    expect(problemsIn(version)).toEqual([]);
  });
});

describe('the lists', () => {
  const functions = TABLES.function.all().map(({ name }) => name);
  const methods = TABLES.class.all().flatMap(({ name, text }) => {
    const method = /function (\w+)\(/.exec(text)?.[1];
    return method ? [`${name}::${method}`] : [];
  });
  const names = [...functions, ...methods];

  it.each(Object.entries(LISTS))('name only what exists: %s', (_, list) => {
    const exists = (entry: string) =>
      entry.endsWith('*') ? names.some((name) => name.startsWith(entry.slice(0, -1))) : names.includes(entry);
    expect(list.entries().filter((entry) => !exists(entry))).toEqual([]);
  });

  it('call nothing pure that writes to a reference', () => {
    const writers = TABLES.function.all().filter(({ name, text }) => LISTS.pure.has(name) && /&(\.\.\.)?\$/.test(text));
    expect(writers.map(({ name }) => name)).toEqual([]);
  });
});
