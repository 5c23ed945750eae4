import type * as Ast from '../../syntax/ast/index.js';
import {
  boolLiteral,
  CLASS_STRING,
  floatLiteral,
  intLiteral,
  NON_FALSY_STRING,
  NULL,
  POSITIVE_INT,
  STRING,
  stringLiteral,
  StringTrait,
  stringWith,
  type Type,
} from '../../types/index.js';
import type { Frame } from '../frame.js';

export function literalType(node: Ast.Expression): Type | undefined {
  switch (node.kind) {
    case 'StringLiteral':
      return stringLiteral(node.value);
    case 'IntLiteral':
      return intLiteral(node.value);
    case 'BoolLiteral':
      return boolLiteral(node.value);
    case 'NullLiteral':
      return NULL;
    case 'FloatLiteral':
      return floatLiteral(node.value);
    default:
      return undefined;
  }
}

/** Paths and lines stay general: they differ between machines, and must not reach a message. */
export function magicConstantType({ scope }: Frame, node: Ast.MagicConstant): Type {
  const owner = scope.class;
  const routine = scope.function;
  switch (node.name) {
    case '__LINE__':
      return POSITIVE_INT;
    case '__DIR__':
    case '__FILE__':
      return stringWith(StringTrait.NonFalsy | StringTrait.Literal);
    case '__NAMESPACE__':
      return stringLiteral(node.namespace);
    case '__CLASS__':
      return owner?.classKind === 'trait' || owner?.isAnonymous ? CLASS_STRING : stringLiteral(owner?.name ?? '');
    case '__TRAIT__':
      return stringLiteral(owner?.classKind === 'trait' ? owner.name : '');
    case '__PROPERTY__':
      return STRING;
    case '__FUNCTION__':
    case '__METHOD__':
      if (routine === undefined) return stringLiteral('');
      if (routine.kind === 'FunctionDeclaration') return stringLiteral(routine.fullName);
      if (routine.kind !== 'Method' || owner === undefined) return NON_FALSY_STRING;
      return stringLiteral(node.name === '__METHOD__' ? `${owner.name}::${routine.name.name}` : routine.name.name);
  }
}
