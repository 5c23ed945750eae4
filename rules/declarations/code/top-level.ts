import type { Body, Identifier, Import, Statement } from '../../../src/plugin/index.js';

/** A class, function or constant that a file declares whenever it is loaded. */
export interface TopDeclaration {
  readonly of: Import['of'];
  readonly name: Identifier;
  readonly fullName: string;
}

export function declaredBy(statement: Statement): readonly TopDeclaration[] {
  switch (statement.kind) {
    case 'ClassLike':
      return statement.name ? [{ of: 'class', name: statement.name, fullName: statement.fullName }] : [];
    case 'FunctionDeclaration':
      return [{ of: 'function', name: statement.name, fullName: statement.fullName }];
    case 'ConstantStatement':
      return statement.constants.map(({ name, fullName }) => ({ of: 'constant', name, fullName }));
    case 'Namespace':
    case 'Block':
      return declaredIn(statement.body);
    default:
      return [];
  }
}

export function declaredIn(body: Body): readonly TopDeclaration[] {
  return body.flatMap(declaredBy);
}

/** Equal for names that PHP takes as the same. */
export function nameKey(of: Import['of'], name: string): string {
  return `${of} ${of === 'constant' ? name : name.toLowerCase()}`;
}
