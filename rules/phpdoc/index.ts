import type { Rule } from '../../src/plugin/index.js';
import {
  deprecatedImplicitNullable,
  deprecatedOptionalBeforeRequired,
  deprecatedSerializable,
} from './deprecations/declarations.js';
import { deprecatedFalseToArray, deprecatedTraitAccess, deprecatedUsage } from './deprecations/operations.js';
import {
  deprecatedClass,
  deprecatedConstant,
  deprecatedFunction,
  deprecatedMethod,
  deprecatedProperty,
} from './deprecations/symbols.js';
import { deprecatedSyntax } from './deprecations/syntax.js';
import { genericsArgumentCount, genericsBound } from './generics/arguments.js';
import { genericsNotAncestor } from './generics/not-ancestor.js';
import { genericsVariance } from './generics/variance.js';
import { missingIterableValue, missingTypeArguments } from './missing-types/incomplete.js';
import { missingParameterType, missingPropertyType, missingReturnType } from './missing-types/undeclared.js';
import { purityMutableTrait, puritySideEffect } from './purity/promises.js';
import { phpdocImpossibleIntersection } from './tags/impossible-intersection.js';
import { phpdocUnknownVariable } from './tags/inline-var.js';
import { phpdocInvalidTag } from './tags/invalid-tag.js';
import { phpdocNativeMismatch } from './tags/native-mismatch.js';
import { phpdocMethodMismatch } from './tags/method-mismatch.js';
import { phpdocMisplacedTag, phpdocTraitAsType } from './tags/no-effect.js';
import { overrideDocType } from './tags/override-doc-type.js';
import { phpdocUnknownClass } from './tags/unknown-class.js';
import { phpdocUnknownParameter } from './tags/unknown-parameter.js';
import { phpdocUnlistedHeir } from './tags/unlisted-heir.js';
import { phpdocUnmetRequirement } from './tags/unmet-requirement.js';
import { phpdocInvalidType, phpdocSyntax, phpdocUnknownAlias, phpdocUnknownConstant } from './tags/unreadable.js';

export const phpdocRules: readonly Rule[] = [
  deprecatedClass,
  deprecatedConstant,
  deprecatedFalseToArray,
  deprecatedFunction,
  deprecatedImplicitNullable,
  deprecatedMethod,
  deprecatedOptionalBeforeRequired,
  deprecatedProperty,
  deprecatedSerializable,
  deprecatedSyntax,
  deprecatedTraitAccess,
  deprecatedUsage,
  genericsArgumentCount,
  genericsBound,
  genericsNotAncestor,
  genericsVariance,
  missingIterableValue,
  missingParameterType,
  missingPropertyType,
  missingReturnType,
  missingTypeArguments,
  overrideDocType,
  phpdocImpossibleIntersection,
  phpdocInvalidTag,
  phpdocInvalidType,
  phpdocMethodMismatch,
  phpdocMisplacedTag,
  phpdocNativeMismatch,
  phpdocTraitAsType,
  phpdocSyntax,
  phpdocUnknownAlias,
  phpdocUnknownClass,
  phpdocUnknownConstant,
  phpdocUnknownParameter,
  phpdocUnknownVariable,
  phpdocUnmetRequirement,
  purityMutableTrait,
  puritySideEffect,
  phpdocUnlistedHeir,
];
