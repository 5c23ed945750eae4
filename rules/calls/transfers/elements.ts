import {
  accepts,
  entryAt,
  isLenient,
  iterableValue,
  membersOf,
  NEVER,
  type Type,
  unionOf,
} from '../../../src/plugin/index.js';

/** An alternative of some element of the array, at any depth, that `expected` has no room for. */
export function rejectedElement(expected: Type, given: Type): Type | undefined {
  if (given.kind !== 'array') return undefined;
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

function rejectedIn(wanted: Type, element: Type): Type | undefined {
  if (wanted === NEVER || isLenient(element) || accepts(wanted, element) === 'yes') return undefined;
  for (const member of membersOf(element)) {
    const rejected = accepts(wanted, member) === 'no' ? member : rejectedElement(wanted, member);
    if (rejected) return rejected;
  }
  return undefined;
}
