import type { Rule } from '../../src/plugin/index.js';
import { castRedundant } from './cast-redundant.js';
import { catchNeverMatches } from './catch-never-matches.js';
import { divisionByZero } from './division-by-zero.js';
import { duplicateKey } from './duplicate-key.js';
import { invalidKey } from './invalid-key.js';
import { notIterable } from './not-iterable.js';
import { nullOperand } from './null-operand.js';
import { numberConversion } from './number-conversion.js';
import { offsetNotAccessible } from './offset-not-accessible.js';
import { offsetNotFound } from './offset-not-found.js';
import { operatorUnsupported } from './operator-unsupported.js';
import { parentNotCalled } from './parent-not-called.js';
import { parentStateUnset } from './parent-state-unset.js';
import { propertyDynamic } from './property-dynamic.js';
import { propertyNotWritable } from './property-not-writable.js';
import { propertyUninitialised } from './property-uninitialised.js';
import { readBeforeSet } from './read-before-set.js';
import { readonlyModified } from './readonly-modified.js';
import { stringConversion } from './string-conversion.js';
import { throwInvalid } from './throw-invalid.js';
import { uncloneable } from './uncloneable.js';

export const valuesRules: readonly Rule[] = [
  catchNeverMatches,
  divisionByZero,
  duplicateKey,
  invalidKey,
  notIterable,
  nullOperand,
  numberConversion,
  offsetNotAccessible,
  offsetNotFound,
  operatorUnsupported,
  parentNotCalled,
  parentStateUnset,
  propertyDynamic,
  propertyNotWritable,
  propertyUninitialised,
  readBeforeSet,
  readonlyModified,
  stringConversion,
  throwInvalid,
  uncloneable,
  castRedundant,
];
