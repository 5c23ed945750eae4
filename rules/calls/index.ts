import type { Rule } from '../../src/plugin/index.js';
import { argumentByRef } from './argument-by-ref.js';
import { argumentCount } from './argument-count.js';
import { argumentNamed } from './argument-named.js';
import { argumentSpread } from './argument-spread.js';
import { argumentSuspicious } from './argument-suspicious.js';
import { argumentUnconvertible } from './argument-unconvertible.js';
import { argumentValue } from './argument-value.js';
import { callableNotCallable } from './callable-not-callable.js';
import { boolLossyCoercion, coercionScalar, intLossyCoercion, nullToInternal } from './coercions.js';
import {
  argumentOutType,
  argumentType,
  callableInvalid,
  constantType,
  defaultType,
  propertyType,
  returnType,
  yieldType,
} from './declared-types.js';
import { deprecatedCallable } from './deprecated-callable.js';
import { formatMismatch } from './format-mismatch.js';
import { methodWrongThis } from './method-wrong-this.js';
import { mixedArgument, mixedProperty, mixedReturn, mixedYield } from './mixed-values.js';
import { regexInvalid } from './regex-invalid.js';
import { returnByRef } from './return-by-ref.js';
import { staticVariableType } from './static-variable-type.js';
import { unserializeUnrestricted } from './unserialize-unrestricted.js';
import { voidResult } from './void-result.js';

export const callsRules: readonly Rule[] = [
  argumentByRef,
  argumentCount,
  argumentNamed,
  argumentSpread,
  argumentValue,
  argumentSuspicious,
  argumentUnconvertible,
  returnByRef,
  staticVariableType,
  callableNotCallable,
  boolLossyCoercion,
  coercionScalar,
  intLossyCoercion,
  nullToInternal,
  argumentOutType,
  argumentType,
  callableInvalid,
  constantType,
  defaultType,
  propertyType,
  returnType,
  yieldType,
  deprecatedCallable,
  formatMismatch,
  methodWrongThis,
  mixedArgument,
  mixedProperty,
  mixedReturn,
  mixedYield,
  regexInvalid,
  unserializeUnrestricted,
  voidResult,
];
