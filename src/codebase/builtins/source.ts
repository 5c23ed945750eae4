import type { PhpVersion } from '../../php-version.js';
import type { ClassDeclaration, Declaration, RoutineDeclaration, ValueDeclaration } from '../declarations.js';
import { overlayClass, overlayRoutine } from '../overlay.js';
import type { DeclarationSource, Declared, SymbolKind } from '../source.js';
import { declareClass, declareConstant, declareFunction } from './declare.js';
import { withListTags } from './list-tags.js';
import { findPhpDocStub } from './phpdoc-stubs.js';
import { covers, type Row, TABLES } from './table.js';

/** PHP's own symbols in one version. Nothing is read before the first look-up, and only what is found is parsed. */
export function builtinSource(version: PhpVersion): DeclarationSource {
  function find<T>(of: SymbolKind, name: string, build: (row: Row, rows: Row[]) => T): Declared<T>[] {
    const rows = TABLES[of].find(name).filter((row) => covers(row, version));
    const head = rows.find((row) => row.extension !== '');
    return head
      ? [{ declaration: build(head, rows), origin: { file: null, package: null, extension: head.extension } }]
      : [];
  }

  const names: Partial<Record<SymbolKind, string[]>> = {};
  return {
    findClasses: (name) => find('class', name, (head, rows) => buildClass(head, rows, version)),
    findFunctions: (name) => find('function', name, (row) => buildFunction(row, version)),
    findConstants: (name) => find<ValueDeclaration>('constant', name, (row) => declareConstant(row.name, row.text)),
    names: (of) =>
      (names[of] ??= TABLES[of]
        .all()
        .filter((row) => row.extension !== '' && covers(row, version))
        .map((row) => row.name)),
  };
}

function buildFunction({ name, text }: Row, version: PhpVersion): RoutineDeclaration {
  const real = declareFunction(name, text);
  const stub = findPhpDocStub('function', name, version);
  return withListTags(stub ? overlayRoutine(real, declareFunction(name, stub)) : real, name, version);
}

function buildClass(head: Row, rows: readonly Row[], version: PhpVersion): ClassDeclaration {
  const { name } = head;
  const members = rows.filter((row) => row !== head).map((row) => row.text);
  const real = declareClass(name, `${head.text} {\n${members.join('\n')}\n}`);
  const stub = findPhpDocStub('class', name, version);
  const merged = stub ? overlayClass(real, existingMembers(declareClass(name, stub), real)) : real;
  return {
    ...merged,
    methods: merged.methods.map((method) => withListTags(method, `${name}::${method.name}`, version)),
  };
}

/** One stub serves every version, so it must not add a member that this version lacks. */
function existingMembers(stub: ClassDeclaration, real: ClassDeclaration): ClassDeclaration {
  const among =
    (members: readonly Declaration[]) =>
    (member: Declaration): boolean =>
      members.some(({ name }) => name.toLowerCase() === member.name.toLowerCase());
  return {
    ...stub,
    methods: stub.methods.filter(among(real.methods)),
    properties: stub.properties.filter(among(real.properties)),
  };
}
