import type { Rule } from '../../src/plugin/index.js';
import { assertionImpossible } from './assertion-impossible.js';
import { comparisonConstant } from './comparison-constant.js';
import { conditionConstant } from './condition-constant.js';
import { conditionNonBool } from './condition-non-bool.js';
import { conditionRepeated } from './condition-repeated.js';
import { docContradiction } from './doc-contradiction.js';
import { instanceofConstant } from './instanceof-constant.js';
import { matchNonBoolArm } from './match-non-bool-arm.js';
import { matchUnhandled } from './match-unhandled.js';
import { neverReturns } from './never-returns.js';
import { noEffect } from './no-effect.js';
import { nullCheckNeedless } from './null-check-needless.js';
import { knownUnset } from './known-unset.js';
import { referenceLeftOver } from './reference-left-over.js';
import { returnMissing } from './return-missing.js';
import { unreachableArm } from './unreachable-arm.js';
import { unreachable } from './unreachable.js';
import { unusedPrivate } from './unused-private.js';
import { variableUndefined } from './variable-undefined.js';
import { zeroOrFalse } from './zero-or-false.js';

export const flowRules: readonly Rule[] = [
  assertionImpossible,
  comparisonConstant,
  conditionConstant,
  conditionNonBool,
  docContradiction,
  instanceofConstant,
  matchNonBoolArm,
  matchUnhandled,
  neverReturns,
  noEffect,
  nullCheckNeedless,
  referenceLeftOver,
  returnMissing,
  unreachable,
  unreachableArm,
  unusedPrivate,
  variableUndefined,
  zeroOrFalse,
  conditionRepeated,
  knownUnset,
];
