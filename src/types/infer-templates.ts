import { arrayKeys, arrayValues, entryAt, findEntry, isSealed } from './arrays.js';
import { classNamedBy, propertyOf, typeArgument } from './classes.js';
import { MIXED, NEVER, NULL, OBJECT, UNKNOWN, VOID } from './constants.js';
import { hierarchy } from './hierarchy.js';
import { intersect, relate } from './intersect.js';
import { iterableKey, iterableValue } from './iteration.js';
import { childrenOf, mapSignature, mapType } from './map-type.js';
import { filterMembers, membersOf } from './members.js';
import { erase, mergeContents } from './merge.js';
import { objectType } from './objects.js';
import { upperBound } from './query.js';
import { parameterAt, signatureOf } from './signatures.js';
import { substitute, templateKey } from './substitute.js';
import { isSubtype } from './subtype.js';
import type { ArrayType, CallableSignature, TemplateType, Type, UnionType } from './type.js';

type Inferred = Map<string, Type>;

/** Bindings that only say what a callback can take. What is really passed replaces them. */
const provisional = new WeakMap<Inferred, Set<string>>();

function bind(template: TemplateType, type: Type, into: Inferred, isProvisional: boolean): void {
  const key = templateKey(template);
  const known = into.get(key);
  if (!isProvisional) {
    into.set(key, known === undefined || provisional.get(into)?.delete(key) ? type : mergeContents(known, type));
  } else if (known === undefined || provisional.get(into)?.has(key)) {
    const meet = intersect(known ?? MIXED, type);
    into.set(key, meet === NEVER ? type : meet);
    provisional.set(into, (provisional.get(into) ?? new Set<string>()).add(key));
  }
}

function withoutTemplates(type: Type): Type {
  if (!type.isOpen) return type;
  if (type.kind === 'template' || type.kind === 'derived' || type.kind === 'parameter')
    return withoutTemplates(upperBound(type));
  return erase(type) === type ? mapType(type, withoutTemplates) : erase(type);
}

/** In `T|list<T>|null`, a bare template takes only what the other members do not. */
function inferUnion(parameter: UnionType, argument: Type, into: Inferred, isProvisional: boolean): void {
  const bare = parameter.members.filter((member) => member.kind === 'template');
  const others = parameter.members.filter((member) => member.kind !== 'template');
  let rest = argument;
  for (const member of others) {
    const outline = withoutTemplates(member);
    const isTaken = (given: Type): boolean => isSubtype(given, outline);
    const matching = filterMembers(argument, (given) =>
      bare.length > 0 ? isTaken(given) : relate(given, outline) !== 'no',
    );
    if (matching !== NEVER) infer(member, matching, into, isProvisional);
    rest = filterMembers(rest, (given) => !isTaken(given));
  }
  for (const template of bare) {
    const fitting = bare.length > 1 ? filterMembers(rest, (given) => relate(given, template.bound) !== 'no') : rest;
    if (fitting !== NEVER) infer(template, fitting, into, isProvisional);
  }
}

function inferArray(parameter: ArrayType, argument: ArrayType, visit: (parameter: Type, argument: Type) => void): void {
  for (const entry of parameter.entries) {
    const given = entryAt(argument, entry.key);
    if (given !== undefined) visit(entry.type, given.type);
  }
  if (isSealed(parameter)) return;
  const rest =
    parameter.entries.length === 0
      ? argument
      : { ...argument, entries: argument.entries.filter(({ key }) => findEntry(parameter, key) === undefined) };
  if (parameter.restKey.isOpen) visit(parameter.restKey, arrayKeys(rest));
  if (parameter.restValue.isOpen) visit(parameter.restValue, arrayValues(rest));
}

/** Binds a generic callable's own templates from what it will be passed. */
export function instantiate(
  signature: CallableSignature,
  passed: (index: number) => Type | undefined,
): CallableSignature {
  if (signature.templates.length === 0) return signature;
  const own: Inferred = new Map();
  signature.parameters.forEach((parameter, index) => inferTemplates(parameter.type, passed(index) ?? UNKNOWN, own));
  const bindings = new Map(
    signature.templates.map((template) => [templateKey(template), own.get(templateKey(template)) ?? UNKNOWN]),
  );
  return { ...mapSignature(signature, (type) => substitute(type, bindings)), templates: [] };
}

function inferSignature(parameter: CallableSignature, argument: Type, into: Inferred, isProvisional: boolean): void {
  const generic = signatureOf(argument);
  if (generic === undefined) {
    if (relate(argument, objectType('Closure')) !== 'no') infer(parameter.returns, MIXED, into, isProvisional);
    return;
  }
  const given = instantiate(generic, (index) => {
    const passed = parameterAt(parameter, index)?.type;
    return passed && substitute(passed, into);
  });
  parameter.parameters.forEach(({ type }, index) => {
    const taken = parameterAt(given, index)?.type;
    if (taken !== undefined && taken !== UNKNOWN) infer(type, taken, into, !isProvisional);
  });
  infer(parameter.returns, given.returns === VOID ? NULL : given.returns, into, isProvisional);
}

function inferMember(parameter: Type, argument: Type, into: Inferred, isProvisional: boolean): void {
  const visit = (wanted: Type, given: Type | undefined): void => {
    if (given !== undefined) infer(wanted, given, into, isProvisional);
  };
  switch (parameter.kind) {
    case 'array':
      for (const side of argument.kind === 'intersection' ? argument.members : [argument])
        if (side.kind === 'array') inferArray(parameter, side, visit);
      return;
    case 'iterable':
      if (relate(argument, erase(parameter)) === 'no') return;
      visit(parameter.key, iterableKey(argument));
      return visit(parameter.value, iterableValue(argument));
    case 'string':
      if (parameter.classOf === null || argument.kind !== 'string') return;
      return visit(parameter.classOf, classNamedBy(argument) ?? (argument.value === null ? OBJECT : UNKNOWN));
    case 'object': {
      const templates = hierarchy().findClass(parameter.name)?.templates;
      return parameter.args.forEach((arg, index) => {
        const given = typeArgument(argument, parameter.name, index);
        if (given !== undefined)
          infer(arg, given, into, isProvisional !== (templates?.[index]?.variance === 'contravariant'));
      });
    }
    case 'objectShape': {
      const sides = argument.kind === 'intersection' ? argument.members : [argument];
      for (const { name, type } of parameter.properties)
        for (const side of sides) visit(type, propertyOf(side, name)?.type);
      return;
    }
    case 'callable':
      if (parameter.signature !== null) inferSignature(parameter.signature, argument, into, isProvisional);
  }
}

function infer(parameter: Type, argument: Type, into: Inferred, isProvisional: boolean): void {
  if (!parameter.isOpen || parameter.kind === 'derived') return;
  if (parameter.kind === 'template') {
    bind(parameter, argument, into, isProvisional);
    infer(parameter.bound, argument, into, isProvisional);
  } else if (argument === MIXED || argument === UNKNOWN || parameter.kind === 'intersection') {
    // A callback of unknown type says nothing of what it will be passed.
    const parts =
      parameter.kind === 'callable' && parameter.signature ? [parameter.signature.returns] : childrenOf(parameter);
    for (const part of parts) infer(part, argument, into, isProvisional);
  } else if (parameter.kind === 'union') {
    inferUnion(parameter, argument, into, isProvisional);
  } else if (upperBound(argument) !== argument) {
    infer(parameter, upperBound(argument), into, isProvisional);
  } else {
    for (const member of membersOf(argument)) inferMember(parameter, member, into, isProvisional);
  }
}

/** Adds to `into` what passing this argument says of the templates in the parameter's type. */
export function inferTemplates(parameterType: Type, argumentType: Type, into: Map<string, Type>): void {
  infer(parameterType, argumentType, into, false);
}
