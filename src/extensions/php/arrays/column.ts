import {
  ARRAY_KEY,
  arrayOf,
  type ArrayType,
  arrayValues,
  bindingsOf,
  type CallExtension,
  type CallView,
  constantKey,
  containsNull,
  hasOffset,
  INT,
  isSubtype,
  listOf,
  membersOf,
  merge,
  MIXED,
  NEVER,
  NULL,
  offsetType,
  SCALAR,
  stringLiteral,
  stringValue,
  substitute,
  toArrayKey,
  type Type,
  unionOf,
  UNKNOWN,
  upperBound,
  withoutNull,
} from '../../../plugin/index.js';
import { argument, unionOver } from '../arguments.js';
import { fromArray, type Item, reshape } from './shapes.js';

interface Cell {
  readonly type: Type;
  readonly isCertain: boolean;
}

/** What a row holds under a key, or in a property of that name. */
function cellOf(call: CallView, row: Type, key: Type): Cell {
  if (key === NULL) return { type: row, isCertain: true };
  const name = stringValue(key);
  const cells = membersOf(upperBound(row)).map((member): Cell => {
    if (member.kind === 'array')
      return { type: offsetType(member, withoutNull(key)), isCertain: hasOffset(member, key) === 'yes' };
    if (isSubtype(member, SCALAR) || member === NULL) return { type: NEVER, isCertain: false };
    const declared = name === undefined ? undefined : propertyIn(call, member, name);
    return declared ?? { type: member === UNKNOWN ? UNKNOWN : MIXED, isCertain: false };
  });
  return {
    type: unionOf([...cells.map((cell) => cell.type), containsNull(key) ? row : NEVER]),
    isCertain: cells.every((cell) => cell.isCertain),
  };
}

function propertyIn(call: CallView, row: Type, name: string): Cell | undefined {
  if (row.kind === 'objectShape') {
    const property = row.properties.find((candidate) => candidate.name === name);
    return property && { type: property.type, isCertain: !property.optional };
  }
  if (row.kind !== 'object' && row.kind !== 'enumCase') return undefined;
  const info = call.codebase.findClass(row.name);
  if (info?.classKind === 'enum' && (name === 'name' || name === 'value')) {
    const cases = row.kind === 'enumCase' ? [row.caseName] : info.enumCases;
    const type = unionOver(cases, (caseName) =>
      name === 'name' ? stringLiteral(caseName) : info.enumCaseValue(caseName),
    );
    return type && { type, isCertain: true };
  }
  const type = info?.publicPropertyType(name);
  return type && { type: substitute(type, bindingsOf(row, row.name), row), isCertain: true };
}

function column(rows: ArrayType, call: CallView): Type {
  const [valueKey, indexKey] = [argument(call, 1), argument(call, 2, NULL)];
  const exact = reshape(rows, (entries) => {
    const items: Item[] = [];
    for (const { type: row } of entries) {
      const value = cellOf(call, row, valueKey);
      const index = indexKey === NULL ? undefined : cellOf(call, row, indexKey);
      const key = index === undefined ? null : index.isCertain ? constantKey(toArrayKey(index.type)) : undefined;
      if (!value.isCertain || key === undefined) return undefined;
      items.push({ key, type: value.type });
    }
    return items;
  });
  if (exact) return exact;
  const value = cellOf(call, arrayValues(rows), valueKey);
  const nonEmpty = rows.nonEmpty && value.isCertain;
  if (indexKey === NULL) return listOf(value.type, nonEmpty);
  const index = cellOf(call, arrayValues(rows), indexKey);
  const keys = toArrayKey(index.type);
  return arrayOf(index.isCertain || keys === ARRAY_KEY ? keys : merge(keys, INT), value.type, nonEmpty);
}

export const arrayColumn: CallExtension = fromArray('array_column', column);
