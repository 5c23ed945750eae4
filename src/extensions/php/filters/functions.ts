import {
  ARRAY_KEY,
  arrayOf,
  type ArrayType,
  type CallExtension,
  type CallView,
  EMPTY_ARRAY,
  entryAt,
  FALSE,
  hasOffset,
  intLiteral,
  intValue,
  isSealed,
  MIXED,
  NEVER,
  NULL,
  offsetType,
  shape,
  stringLiteral,
  type Type,
  union,
} from '../../../plugin/index.js';
import { argument, boolArgument, eitherWay, returns } from '../arguments.js';
import { fromArray, overArrays } from '../arrays/shapes.js';
import { applyFilter, type Filter, FILTER_DEFAULT, filteredElements, NULL_ON_FAILURE } from './filter.js';

function field(array: Type, name: string, absent: Type): Type {
  const key = stringLiteral(name);
  return eitherWay(hasOffset(array, key), (isPresent) => (isPresent ? offsetType(array, key) : absent));
}

/** `settings` is the flags, or an array with `flags` and `options`. */
function readFilter(id: Type, settings: Type): Filter | undefined {
  const isArray = settings.kind === 'array';
  const filterId = intValue(id);
  const flags = intValue(isArray ? field(settings, 'flags', intLiteral(0)) : settings);
  const options = isArray ? field(settings, 'options', EMPTY_ARRAY) : EMPTY_ARRAY;
  return filterId === undefined || flags === undefined
    ? undefined
    : { id: Number(filterId), flags: Number(flags), options };
}

function filterAt(call: CallView, position: number): Filter | undefined {
  return readFilter(argument(call, position, intLiteral(FILTER_DEFAULT)), argument(call, position + 1, intLiteral(0)));
}

function filteredVariable(call: CallView): Type | undefined {
  const filter = filterAt(call, 1);
  return filter && applyFilter(filter, argument(call, 0));
}

function filteredInput(call: CallView): Type | undefined {
  const filter = filterAt(call, 2);
  if (filter === undefined) return undefined;
  const whenMissing = field(filter.options, 'default', filter.flags & NULL_ON_FAILURE ? FALSE : NULL);
  return union(applyFilter(filter, MIXED), whenMissing);
}

function filteredFields(call: CallView, input: ArrayType): Type | undefined {
  const definition = argument(call, 1, intLiteral(FILTER_DEFAULT));
  if (definition.kind !== 'array') {
    const filter = readFilter(definition, intLiteral(0));
    return filter && filteredElements(filter, input);
  }
  if (!isSealed(definition)) return undefined;
  const addsMissing = boolArgument(call, 2, true);
  return shape(
    definition.entries.map(({ key, type, optional }) => {
      const filter =
        type.kind === 'array'
          ? readFilter(field(type, 'filter', intLiteral(FILTER_DEFAULT)), type)
          : readFilter(type, intLiteral(0));
      const entry = entryAt(input, key);
      const value = entry === undefined ? NEVER : filter ? applyFilter(filter, entry.type) : MIXED;
      const mayBeMissing = entry?.optional ?? true;
      return {
        key,
        type: mayBeMissing && addsMissing !== 'no' ? union(value, NULL) : value,
        optional: optional || (mayBeMissing && addsMissing !== 'yes'),
      };
    }),
  );
}

function filteredInputs(call: CallView): Type | undefined {
  const fields = overArrays(arrayOf(ARRAY_KEY, MIXED), (input) => filteredFields(call, input));
  return fields && union(fields, NULL);
}

export const filterFunctions: readonly CallExtension[] = [
  returns('filter_var', filteredVariable),
  returns('filter_input', filteredInput),
  fromArray('filter_var_array', (input, call) => filteredFields(call, input)),
  returns('filter_input_array', filteredInputs),
];
