import type { Rule } from '../../src/plugin/index.js';
import { classInvalidReference } from './class-invalid-reference.js';
import { classNotFound } from './class-not-found.js';
import { classNotInstantiable } from './class-not-instantiable.js';
import { classOutOfScope } from './class-out-of-scope.js';
import { constantNotFound } from './constant-not-found.js';
import { functionNotFound } from './function-not-found.js';
import { internalAccess } from './internal-access.js';
import { methodAbstractCall } from './method-abstract-call.js';
import { methodNonObject } from './method-non-object.js';
import { methodNotFound } from './method-not-found.js';
import { methodStaticCall } from './method-static-call.js';
import { mixedAccess } from './mixed-access.js';
import { nullAccess } from './null-access.js';
import { propertyNonObject } from './property-non-object.js';
import { propertyNotFound } from './property-not-found.js';
import { propertyStaticAccess } from './property-static-access.js';
import { propertyWriteOnly } from './property-write-only.js';
import { visibilityConstant, visibilityMethod, visibilityProperty } from './visibility.js';

export const symbolsRules: readonly Rule[] = [
  classInvalidReference,
  classNotFound,
  classNotInstantiable,
  classOutOfScope,
  constantNotFound,
  functionNotFound,
  internalAccess,
  methodAbstractCall,
  methodNonObject,
  methodNotFound,
  methodStaticCall,
  mixedAccess,
  nullAccess,
  propertyNonObject,
  propertyNotFound,
  propertyStaticAccess,
  visibilityConstant,
  visibilityMethod,
  visibilityProperty,
  propertyWriteOnly,
];
