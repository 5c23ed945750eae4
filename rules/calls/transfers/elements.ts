import {
  accepts,
  describeType,
  entryAt,
  hasTrait,
  isLenient,
  isSealed,
  iterableValue,
  keyType,
  membersOf,
  NEVER,
  signatureOf,
  StringTrait,
  type Type,
  typeArgument,
  unionOf,
  VOID,
  withoutNull,
} from '../../../src/plugin/index.js';
import { coercionOf } from './coercion.js';

/** An alternative of some element of the array, at any depth, that `expected` has no room for. */
export function rejectedElement(expected: Type, given: Type): Type | undefined {
  if (given.kind !== 'array') return rejectedArgument(expected, given);
  const containers = membersOf(expected).filter(({ kind }) => kind === 'array' || kind === 'iterable');
  if (containers.length === 0) return undefined;
  let rejected = rejectedIn(unionOf(containers.map(iterableValue)), given.restValue);
  for (const [index, { key, type }] of given.entries.entries()) {
    const wanted = containers.map((container) =>
      container.kind === 'array' ? (entryAt(container, key, index)?.type ?? NEVER) : iterableValue(container),
    );
    rejected ??= rejectedIn(unionOf(wanted), type);
  }
  return rejected;
}

/** The same for what a generic object or an iterable holds. */
function rejectedArgument(expected: Type, given: Type): Type | undefined {
  const container = withoutNull(expected);
  if (given.kind !== 'object' && given.kind !== 'iterable') return undefined;
  if (container.kind === 'iterable') return rejectedIn(container.value, iterableValue(given));
  if (container.kind !== 'object') return undefined;
  return container.args
    .map((wanted, index) => {
      const held = typeArgument(given, container.name, index);
      return held && rejectedIn(wanted, held);
    })
    .find((rejected) => rejected !== undefined);
}

/** What a callback may be passed and cannot take, or may return and must not. */
export function rejectedByCallback(expected: Type, given: Type): string | undefined {
  const callback = withoutNull(expected);
  const wanted = callback.kind === 'callable' ? callback.signature : null;
  const offered = wanted && signatureOf(given);
  if (!wanted || !offered || offered.templates.length > 0) return undefined;
  for (const [index, { type }] of wanted.parameters.entries()) {
    const taken = offered.parameters[index]?.type;
    const passed = taken?.isOpen === false && rejectedIn(taken, type);
    if (passed && !isConverted(passed, taken))
      return `it may be passed ${describeType(passed)}, which it does not take`;
  }
  const returned = wanted.returns === VOID ? undefined : rejectedIn(wanted.returns, offered.returns);
  return returned && `it may return ${describeType(returned)}`;
}

/** A key that the shape needs, and that the array has only sometimes. */
export function uncertainKey(expected: Type, given: Type): string | undefined {
  if (expected.kind !== 'array' || given.kind !== 'array' || !isSealed(given)) return undefined;
  const needed = expected.entries.find(({ key, optional }, index) => !optional && entryAt(given, key, index)?.optional);
  return needed && describeType(keyType(needed.key));
}

/** The caller chooses what a template is, so no fixed type and no other template is sure to fit. */
function isNotOfTemplate(wanted: Type, member: Type): boolean {
  return (
    wanted.kind === 'template' && (!member.isOpen || member.kind === 'template') && accepts(wanted, member) !== 'yes'
  );
}

function rejectedIn(wanted: Type, element: Type): Type | undefined {
  if (wanted === NEVER || isLenient(element) || accepts(wanted, element) === 'yes') return undefined;
  for (const member of membersOf(element)) {
    const rejected =
      accepts(wanted, member) === 'no' || isNotOfTemplate(wanted, member) ? member : rejectedElement(wanted, member);
    if (rejected) return rejected;
  }
  return undefined;
}

/** A key, as it is written, that the array is sure to have and that a sealed shape leaves no room for. */
export function extraKey(declared: Type, given: Type): string | undefined {
  if (given.kind !== 'array' || given.entries.length === 0 || !isSealed(given) || declared === given) return undefined;
  const expected = withoutNull(declared);
  if (expected.kind !== 'array') return undefined;
  for (const [index, { key, type, optional }] of given.entries.entries()) {
    const wanted = entryAt(expected, key, index);
    const extra = wanted
      ? extraKey(wanted.type, type)
      : optional || !isSealed(expected)
        ? undefined
        : describeType(keyType(key));
    if (extra !== undefined) return extra;
  }
  return undefined;
}

/** Built-ins call back without strict_types, so a scalar is converted, unless it is text on its way into a number. */
function isConverted(passed: Type, taken: Type): boolean {
  return coercionOf(passed, taken) !== undefined && (passed.kind !== 'string' || hasTrait(passed, StringTrait.Numeric));
}
