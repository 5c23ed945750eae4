// The functions that name a value's type, or convert it to a named one.
import {
  ARRAY,
  BOOL,
  type CallExtension,
  type CallView,
  type Cast,
  castType,
  FLOAT,
  INT,
  intersect,
  isMixed,
  isSubtype,
  membersOf,
  NEVER,
  NULL,
  OBJECT,
  objectType,
  relate,
  resourceType,
  STRING,
  stringLiteral,
  stringValue,
  stringValues,
  subtract,
  type Type,
  union,
  unionOf,
  upperBound,
} from '../../plugin/index.js';
import { argument, narrowArgument, returns, unionOver, writeArgument } from './arguments.js';

type NameTable = readonly (readonly [name: string, type: Type])[];

const GETTYPE: NameTable = [
  ['boolean', BOOL],
  ['integer', INT],
  ['double', FLOAT],
  ['string', STRING],
  ['array', ARRAY],
  ['object', OBJECT],
  ['NULL', NULL],
  ['resource', resourceType('open')],
  ['resource (closed)', resourceType('closed')],
];
const DEBUG_TYPE: NameTable = [
  ['bool', BOOL],
  ['int', INT],
  ['float', FLOAT],
  ['string', STRING],
  ['array', ARRAY],
  ['null', NULL],
];

const CASTS = new Map<string, Cast['to']>([
  ['bool', 'bool'],
  ['boolean', 'bool'],
  ['int', 'int'],
  ['integer', 'int'],
  ['float', 'float'],
  ['double', 'float'],
  ['string', 'string'],
  ['array', 'array'],
  ['object', 'object'],
  ['null', 'unset'],
]);

function namesFor(table: NameTable, type: Type): Type {
  return unionOf(table.filter(([, named]) => relate(type, named) !== 'no').map(([name]) => stringLiteral(name)));
}

function narrowByName(table: NameTable, type: Type, result: Type): Type {
  const names = stringValues(result);
  const named = table.filter(([name]) => names?.includes(name));
  // Spelling out all that `mixed` may still be would turn every use of it into a finding.
  if (named.length === names?.length && (!isMixed(type) || named.length <= table.length / 2))
    return intersect(type, unionOf(named.map(([, one]) => one)));
  return subtract(
    type,
    unionOf(table.filter(([name]) => relate(stringLiteral(name), result) === 'no').map(([, one]) => one)),
  );
}

function debugName(call: CallView, type: Type): Type | undefined {
  if (DEBUG_TYPE.some(([, named]) => isSubtype(type, named))) return namesFor(DEBUG_TYPE, type);
  const info = type.kind === 'object' || type.kind === 'enumCase' ? call.codebase.findClass(type.name) : undefined;
  return info?.isFinal && !info.isAnonymous ? stringLiteral(info.name) : undefined;
}

function converting(names: string, to: Cast['to']): CallExtension {
  return returns(names, (call) => (call.args.length === 1 && !call.rest ? castType(to, argument(call, 0)) : undefined));
}

export const typeNames: readonly CallExtension[] = [
  {
    for: ['gettype'],
    returnType: (call) =>
      union(namesFor(GETTYPE, argument(call, 0)), isMixed(argument(call, 0)) ? stringLiteral('unknown type') : NEVER),
    narrow: (call, { result }, effects) =>
      narrowArgument(call, effects, 0, (type) => narrowByName(GETTYPE, type, result)),
  },
  {
    for: ['get_debug_type'],
    returnType: (call) => unionOver(membersOf(upperBound(argument(call, 0))), (member) => debugName(call, member)),
    narrow(call, { result }, effects): void {
      const info = call.codebase.findClass(stringValue(result) ?? '');
      narrowArgument(call, effects, 0, (type) =>
        info ? intersect(type, objectType(info.name)) : narrowByName(DEBUG_TYPE, type, result),
      );
    },
  },
  {
    for: ['settype'],
    after(call, effects): void {
      const converted = unionOver(stringValues(argument(call, 1)), (name) => {
        const to = CASTS.get(name.toLowerCase());
        return to && castType(to, argument(call, 0));
      });
      writeArgument(call, effects, 0, converted);
    },
  },
  converting('strval', 'string'),
  converting('intval', 'int'),
  converting('floatval doubleval', 'float'),
  converting('boolval', 'bool'),
  {
    for: ['boolval'],
    narrow(call, { truth }, effects): void {
      const node = call.argumentNode(0);
      if (node && truth !== undefined) effects.assume(node, truth);
    },
  },
];
