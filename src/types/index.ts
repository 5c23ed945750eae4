export * from './type.js';
export * from './hierarchy.js';
export * from './constants.js';
export { accepts } from './accepts.js';
export { constantKey, normaliseKey, toArrayKey } from './array-keys.js';
export {
  arrayKeys,
  arrayOf,
  arrayType,
  arrayValues,
  entryAt,
  findEntry,
  foldEntries,
  isSealed,
  keyType,
  listOf,
  shape,
  tuple,
  type ArrayParts,
} from './arrays.js';
export { bindingsOf, casesOf, classNamedBy, isInstanceOf, isPartlyUnknown, typeArgument } from './classes.js';
export { derived } from './derived.js';
export { generalize } from './generalize.js';
export { inferTemplates } from './infer-templates.js';
export { intersect, relate } from './intersect.js';
export { arrayCount, iterableKey, iterableValue } from './iteration.js';
export { MAX_LITERAL_LENGTH, MAX_SHAPE_ENTRIES } from './limits.js';
export { childrenOf, containsType, mapSignature, mapType } from './map-type.js';
export {
  everyMember,
  filterMembers,
  isLenient,
  mapMembers,
  membersOf,
  membersOfKind,
  someMember,
  unanimous,
} from './members.js';
export { clearRelationMemos, memoisePair } from './memo.js';
export { collapseArrays } from './merge-arrays.js';
export { merge, mergeAll, mergeContents } from './merge.js';
export {
  callableType,
  enumCase,
  iterableOf,
  objectShape,
  objectType,
  parameterReference,
  templateType,
  withBound,
} from './objects.js';
export { requireOffset, setOffset, spreadInto, unsetOffset } from './offset-writes.js';
export { hasOffset, offsetType } from './offsets.js';
export { describeType, printType } from './print.js';
export {
  classNames,
  containsNull,
  finiteValues,
  hasTrait,
  intValue,
  isMixed,
  isSingleValue,
  stringValue,
  stringValues,
  upperBound,
} from './query.js';
export {
  boolLiteral,
  classString,
  floatLiteral,
  intLiteral,
  intRange,
  resourceType,
  stringLiteral,
  stringWith,
} from './scalars.js';
export { parameterAt, signatureOf } from './signatures.js';
export { substitute, templateKey, type Bindings } from './substitute.js';
export { subtract, withoutNull } from './subtract.js';
export { isSubtype } from './subtype.js';
export { falsyPart, truthiness, truthyPart } from './truthiness.js';
export { lenient, union, unionOf } from './union.js';
export { widen } from './widen.js';
