import { arrayType } from './arrays.js';
import { EMPTY_ARRAY, FLOAT, INT_MAX, INT_MIN, MIXED, NEVER, UNKNOWN } from './constants.js';
import { hierarchy } from './hierarchy.js';
import { makeUnion, sameItems } from './intern.js';
import { MAX_UNION_ARRAYS } from './limits.js';
import { memoisePair } from './memo.js';
import { collapseArrays } from './merge-arrays.js';
import { isSameTemplate, objectType, withBound } from './objects.js';
import { compareTypes } from './order.js';
import { intRange, stringLiteral, stringWith } from './scalars.js';
import { isSubtype } from './subtype.js';
import {
  StringTrait,
  type ArrayType,
  type EnumCaseType,
  type IntType,
  type StringType,
  type TemplateType,
  type Type,
} from './type.js';

/** Touching members fuse, unless all of them are literals. */
function joinInts(sorted: readonly IntType[]): Type[] {
  const joined: Type[] = [];
  let run: IntType[] = [];
  let end = INT_MIN;
  const closeRun = (): void => {
    if (run.every((int) => int.min !== null && int.min === int.max)) for (const int of run) joined.push(int);
    else joined.push(intRange(run[0]?.min ?? null, end));
    run = [];
  };
  for (const int of sorted) {
    if ((int.min ?? INT_MIN) > end + 1n) closeRun();
    run.push(int);
    if ((int.max ?? INT_MAX) > end) end = int.max ?? INT_MAX;
  }
  closeRun();
  return joined;
}

/** A trait that only rules out one constant goes when another member brings that constant back. */
function joinStrings(strings: readonly StringType[]): readonly Type[] {
  if (strings[0]?.value !== null) return strings;
  const hasZero = strings.some((string) => isSubtype(stringLiteral('0'), string));
  const hasEmpty = strings.some((string) => isSubtype(stringLiteral(''), string));
  const lifted = (hasZero ? StringTrait.NonFalsy : 0) | (hasEmpty ? StringTrait.NonEmpty : 0);
  return strings.map((string) =>
    string.value === null ? stringWith(string.traits & ~lifted, string.classOf) : string,
  );
}

function joinArrays(arrays: readonly ArrayType[]): readonly Type[] {
  if (arrays.length > MAX_UNION_ARRAYS) return [collapseArrays(arrays)];
  if (arrays.every((array) => array.nonEmpty)) return arrays;
  return arrays.map((array) =>
    array.nonEmpty && array.entries.every((entry) => entry.optional) ? arrayType({ ...array, nonEmpty: false }) : array,
  );
}

function joinCases(cases: readonly EnumCaseType[]): Type[] {
  return [...new Set(cases.map((member) => member.name))].flatMap((name): Type[] => {
    const own = cases.filter((member) => member.name === name);
    const all = own.length > 1 ? hierarchy().findClass(name)?.enumCases : undefined;
    return all?.length === own.length && own.every((member) => all.includes(member.caseName))
      ? [objectType(name)]
      : own;
  });
}

function joinTemplates(templates: readonly TemplateType[]): Type[] {
  return templates.map((template) =>
    withBound(
      template,
      unionOf(templates.filter((other) => isSameTemplate(template, other)).map((other) => other.bound)),
    ),
  );
}

/** `run` is two or more sorted members of one kind. */
function joinRun(run: readonly Type[]): readonly Type[] {
  switch (run[0]?.kind) {
    case 'int':
      return joinInts(run as IntType[]);
    case 'float':
      return run[0] === FLOAT ? [FLOAT] : run;
    case 'string':
      return joinStrings(run as StringType[]);
    case 'array':
      return joinArrays(run as ArrayType[]);
    case 'enumCase':
      return joinCases(run as EnumCaseType[]);
    case 'template':
      return joinTemplates(run as TemplateType[]);
    default:
      return run;
  }
}

function sortedSet(types: Type[]): Type[] {
  return types.sort(compareTypes).filter((type, index) => index === 0 || type !== types[index - 1]);
}

function joinKinds(sorted: Type[]): Type[] {
  const joined: Type[] = [];
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    const first = sorted[start] as Type;
    while (end < sorted.length && sorted[end]?.kind === first.kind) end++;
    if (end - start === 1) joined.push(first);
    else for (const member of joinRun(sorted.slice(start, end))) joined.push(member);
  }
  return sameItems(joined, sorted) ? sorted : sortedSet(joined);
}

/** False for kinds whose overlaps joinKinds has settled. */
function mayContainOthers(type: Type): boolean {
  switch (type.kind) {
    case 'null':
    case 'void':
    case 'bool':
    case 'int':
    case 'float':
    case 'enumCase':
      return false;
    case 'string':
      return type.value === null;
    default:
      return true;
  }
}

function dropSubsumed(members: Type[]): Type[] {
  const containers = members.filter(mayContainOthers);
  if (containers.length === 0) return members;
  // Of two spellings of one type, the first in order stays.
  const isInside = (member: Type, other: Type): boolean =>
    other !== member && isSubtype(member, other) && (compareTypes(other, member) < 0 || !isSubtype(other, member));
  return members.filter((member) => {
    if (containers.some((other) => isInside(member, other))) return false;
    if (member.kind !== 'template' || member.bound === MIXED) return true;
    return !isSubtype(member, fromMembers(members.filter((other) => other.kind !== 'template')));
  });
}

function fromMembers(members: readonly Type[]): Type {
  return members.length > 1 ? makeUnion(members, false) : (members[0] ?? NEVER);
}

function join(types: readonly Type[]): Type {
  if (types.includes(UNKNOWN)) return UNKNOWN;
  if (types.includes(MIXED)) return MIXED;
  const flat = new Set<Type>();
  for (const type of types) {
    if (type.kind === 'union') for (const member of type.members) flat.add(member);
    else if (type !== NEVER) flat.add(type);
  }
  // Every iterable holds the empty array, which joinArrays must know of.
  for (const member of flat) if (member.kind === 'iterable') flat.add(EMPTY_ARRAY);
  const members = flat.size > 1 ? dropSubsumed(joinKinds([...flat].sort(compareTypes))) : [...flat];
  return (
    types.find((type) => type.kind === 'union' && type.lenient && sameItems(type.members, members)) ??
    fromMembers(members)
  );
}

const joinPair = memoisePair((a, b) => join([a, b]));

export function unionOf(types: readonly Type[]): Type {
  if (types.length > 2) return join(types);
  const a = types[0] ?? NEVER;
  const b = types[1] ?? NEVER;
  return a === b || b === NEVER ? a : a === NEVER ? b : joinPair(a, b);
}

/** The exact join: it has the values of its operands, and no others. */
export function union(...types: readonly Type[]): Type {
  return unionOf(types);
}

export function lenient(type: Type): Type {
  return type.kind === 'union' && !type.lenient ? makeUnion(type.members, true) : type;
}
