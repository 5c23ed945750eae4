import type { Rule } from '../../src/plugin/index.js';
import { argumentOrder } from './code/argument-order.js';
import { constantExpression } from './code/constant-expression.js';
import { continueInSwitch } from './code/continue-in-switch.js';
import { duplicate } from './code/duplicate.js';
import { importClash } from './code/import-clash.js';
import { invalidExpression } from './code/invalid-expression.js';
import { invalidJump } from './code/invalid-jump.js';
import { invalidStatement } from './code/invalid-statement.js';
import { invalidTarget } from './code/invalid-target.js';
import { misplaced } from './code/misplaced.js';
import { reservedName } from './code/reserved-name.js';
import { consistentConstructor } from './inheritance/consistent-constructor.js';
import { extendsFinal } from './inheritance/extends-final.js';
import { invalidParent } from './inheritance/invalid-parent.js';
import { missingMembers } from './inheritance/missing-members.js';
import { overrideAttribute } from './inheritance/override-attribute.js';
import { overrideConstant } from './inheritance/override-constant.js';
import { overrideProperty } from './inheritance/override-property.js';
import { overrideSignature } from './inheritance/override-signature.js';
import { renamedParameter } from './inheritance/renamed-parameter.js';
import { traitConflict } from './inheritance/trait-conflict.js';
import { attributeArguments } from './members/attribute-arguments.js';
import { attributeUse } from './members/attribute-use.js';
import { circularConstant } from './members/circular-constant.js';
import { enumMember, enumCase } from './members/enums.js';
import { generatorType } from './members/generator-type.js';
import { hooks } from './members/hooks.js';
import { impossibleIntersection } from './members/impossible-intersection.js';
import { magicMethods } from './members/magic-methods.js';
import { modifiers } from './members/modifiers.js';
import { nativeType } from './members/native-type.js';
import { parameters } from './members/parameters.js';
import { readonlyDeclaration } from './members/readonly.js';

export const declarationsRules: readonly Rule[] = [
  argumentOrder,
  constantExpression,
  continueInSwitch,
  duplicate,
  importClash,
  invalidExpression,
  invalidJump,
  invalidStatement,
  invalidTarget,
  misplaced,
  reservedName,
  extendsFinal,
  invalidParent,
  missingMembers,
  overrideAttribute,
  overrideConstant,
  overrideProperty,
  overrideSignature,
  renamedParameter,
  traitConflict,
  attributeArguments,
  attributeUse,
  circularConstant,
  enumMember,
  enumCase,
  generatorType,
  hooks,
  impossibleIntersection,
  magicMethods,
  modifiers,
  nativeType,
  parameters,
  readonlyDeclaration,
  consistentConstructor,
];
