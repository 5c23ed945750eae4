// The functions that reach variables, constants and callables by name.
import {
  type CallExtension,
  type CallView,
  isSealed,
  merge,
  NEVER,
  shape,
  stringValue,
  stringValues,
  type Type,
  UNKNOWN,
} from '../../plugin/index.js';
import { argument, constantInt, isGiven, returns, unionOver } from './arguments.js';
import { singleArray } from './arrays/shapes.js';
import { constantNamed } from './features.js';

const EXTR_OVERWRITE = 0;
const EXTR_SKIP = 1;
const VARIABLE_NAME = /^[a-z_\x80-\xff][\w\x80-\xff]*$/i;

const extract: CallExtension = {
  for: ['extract'],
  after(call, effects): void {
    // It takes a reference only for the sake of EXTR_REFS.
    const array = singleArray(argument(call, 0));
    const mode = constantInt(call, 1, EXTR_OVERWRITE);
    if (array === undefined || (mode !== EXTR_OVERWRITE && mode !== EXTR_SKIP)) return effects.openScope();
    if (!isSealed(array)) effects.openScope();
    for (const { key, type, optional } of array.entries) {
      if (typeof key !== 'string' || key === 'this' || !VARIABLE_NAME.test(key)) continue;
      const old = call.variable(key);
      if (mode === EXTR_SKIP && old?.isCertain) continue;
      const keepsOld = old !== undefined && (optional || mode === EXTR_SKIP);
      effects.define(key, keepsOld ? merge(old.type, type) : type, !optional || old?.isCertain === true);
    }
  },
};

function variableNames(type: Type | undefined): (string | undefined)[] {
  if (type?.kind !== 'array' || !isSealed(type)) return [type && stringValue(type)];
  return type.entries.flatMap((entry) => (entry.optional ? [undefined] : variableNames(entry.type)));
}

function compacted(call: CallView): Type | undefined {
  const names = call.args.flatMap(variableNames);
  if (call.rest || !names.every((name) => name !== undefined)) return undefined;
  return shape(
    [...new Set(names)].flatMap((name) => {
      const variable = call.variable(name);
      return variable ? [{ key: name, type: variable.type, optional: !variable.isCertain }] : [];
    }),
  );
}

function constantValue(call: CallView): Type | undefined {
  return unionOver(stringValues(argument(call, 0)), (name) => {
    const constant = constantNamed(call, name);
    return constant && 'valueType' in constant && !/^static::/i.test(name) ? constant.valueType : constant?.type;
  });
}

function calledWithArray(call: CallView): Type | undefined {
  const args = argument(call, 1);
  const isExact =
    args.kind === 'array' && args.isList && isSealed(args) && args.entries.every((entry) => !entry.optional);
  return isExact
    ? call.invoke(
        0,
        args.entries.map((entry) => entry.type),
      )
    : undefined;
}

const E_USER_ERROR = 256;

export const byName: readonly CallExtension[] = [
  extract,
  {
    for: ['parse_str', 'mb_parse_str'],
    after(call, effects): void {
      if (!isGiven(call, 1)) effects.openScope();
    },
  },
  returns('compact', compacted),
  returns('trigger_error user_error', (call) => (constantInt(call, 1) === E_USER_ERROR ? NEVER : undefined)),
  returns('constant', constantValue),
  returns('call_user_func forward_static_call', (call) =>
    call.rest
      ? undefined
      : call.invoke(
          0,
          call.args.slice(1).map((type) => type ?? UNKNOWN),
        ),
  ),
  returns('call_user_func_array forward_static_call_array', calledWithArray),
];
