import type { Rule } from '../../src/plugin/index.js';
import { equalityBypassesEquals } from './comparisons/bypasses-equals.js';
import { comparisonChangedInPhp8 } from './comparisons/changed-in-php8.js';
import { comparatorResult } from './comparisons/comparator-result.js';
import { equalityFreshObject } from './comparisons/fresh-object.js';
import { equalityJuggling } from './comparisons/juggling.js';
import { comparisonNan } from './comparisons/nan.js';
import { equalityNumericStrings } from './comparisons/numeric-strings.js';
import { equalityOpaque } from './comparisons/opaque.js';
import { orderingUncomparable } from './comparisons/uncomparable.js';
import { equalsAsymmetric } from './equals/asymmetric.js';
import { equalsByHashOnly } from './equals/by-hash-only.js';
import { equalsIncompatible } from './equals/incompatible.js';
import { equalsNotTransitive } from './equals/not-transitive.js';
import { equalsSelfComparison } from './equals/self-comparison.js';
import { equalsUnguarded } from './equals/unguarded.js';
import { equalsWrongField } from './equals/wrong-field.js';
import { hashIgnoredState } from './hash/ignored-state.js';
import { hashMutableState } from './hash/mutable-state.js';
import { hashNotScalar } from './hash/not-scalar.js';
import { hashStricterThanEquals } from './hash/stricter-than-equals.js';
import { hashUnstable } from './hash/unstable.js';
import { keyMutated } from './keys/mutated.js';
import { keyNotHashable } from './keys/not-hashable.js';

export const equalityRules: readonly Rule[] = [
  equalityBypassesEquals,
  comparisonChangedInPhp8,
  comparatorResult,
  equalityFreshObject,
  equalityJuggling,
  comparisonNan,
  equalityNumericStrings,
  equalityOpaque,
  orderingUncomparable,
  equalsAsymmetric,
  equalsByHashOnly,
  equalsIncompatible,
  equalsNotTransitive,
  equalsSelfComparison,
  equalsUnguarded,
  equalsWrongField,
  hashIgnoredState,
  hashMutableState,
  hashNotScalar,
  hashStricterThanEquals,
  hashUnstable,
  keyMutated,
  keyNotHashable,
];
