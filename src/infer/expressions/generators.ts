import type * as Ast from '../../syntax/ast/index.js';
import {
  INT,
  iterableKey,
  iterableValue,
  merge,
  MIXED,
  NEVER,
  NULL,
  objectType,
  someMember,
  type Type,
  typeArgument,
  VOID,
} from '../../types/index.js';
import { forgetPaths } from '../calls/forgetting.js';
import type { BodyFacts } from '../facts.js';
import type { Frame } from '../frame.js';

const SEND_ARGUMENT = 2;
const RETURN_ARGUMENT = 3;

export function evaluateYield(frame: Frame): Type {
  forgetPaths(frame);
  const returns = frame.scope.signature?.returns;
  const sent = returns && typeArgument(frame.declared(returns), 'Generator', SEND_ARGUMENT);
  return sent === VOID || sent === NEVER ? NULL : (sent ?? MIXED);
}

export function evaluateYieldFrom(frame: Frame, node: Ast.YieldFrom): Type {
  forgetPaths(frame);
  const source = frame.typeOf(node.operand);
  if (!someMember(source, (member) => member.kind !== 'array')) return NULL;
  const returned = typeArgument(source, 'Generator', RETURN_ARGUMENT) ?? MIXED;
  return returned === VOID ? NULL : returned;
}

export function generatorType(frame: Frame, body: BodyFacts, returned: Type): Type {
  let key: Type = NEVER;
  let value: Type = NEVER;
  for (const node of body.yields) {
    const source = node.kind === 'YieldFrom' ? frame.typeOf(node.operand) : NEVER;
    key = merge(key, node.kind === 'YieldFrom' ? iterableKey(source) : node.key ? frame.typeOf(node.key) : INT);
    value = merge(
      value,
      node.kind === 'YieldFrom' ? iterableValue(source) : node.value ? frame.typeOf(node.value) : NULL,
    );
  }
  return objectType('Generator', [key, value, MIXED, returned]);
}
