import {
  type CallExtension,
  type CallView,
  type ClassInfo,
  classNames,
  enumCase,
  INT,
  isSingleValue,
  isSubtype,
  NEVER,
  NULL,
  relate,
  tuple,
  type Type,
  unionOf,
  UNKNOWN,
} from '../../plugin/index.js';
import { intArgument, returns, stringArgument, unionOver } from './arguments.js';

function enumsOf(call: CallView): ClassInfo[] | undefined {
  const infos = classNames(call.receiver ?? NEVER).map((name) => call.codebase.findClass(name));
  return infos.every((info): info is ClassInfo => info?.classKind === 'enum') ? infos : undefined;
}

function caseFor(call: CallView, info: ClassInfo, otherwise: Type): Type | undefined {
  const given = info.backingType === INT ? intArgument(call, 0) : stringArgument(call, 0);
  const values = info.enumCases.map((name) => info.enumCaseValue(name) ?? UNKNOWN);
  const cases = info.enumCases.filter((_, index) => relate(values[index] ?? UNKNOWN, given) !== 'no');
  const isCovered = isSubtype(given, unionOf(values.filter(isSingleValue)));
  return unionOf([...cases.map((name) => enumCase(info.name, name)), isCovered ? NEVER : otherwise]);
}

export const enumMethods: readonly CallExtension[] = [
  returns('UnitEnum::cases', (call) =>
    unionOver(enumsOf(call), (info) => tuple(info.enumCases.map((name) => enumCase(info.name, name)))),
  ),
  returns('BackedEnum::from', (call) => unionOver(enumsOf(call), (info) => caseFor(call, info, NEVER))),
  returns('BackedEnum::tryFrom', (call) => unionOver(enumsOf(call), (info) => caseFor(call, info, NULL))),
];
