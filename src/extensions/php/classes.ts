// The functions that ask about the class of a value, or about its members.
import {
  arrayOf,
  type CallExtension,
  type CallView,
  CLASS_STRING,
  type ClassInfo,
  classNames,
  classString,
  type Effects,
  type Expression,
  FALSE,
  filterMembers,
  intersect,
  isMixed,
  isSubtype,
  lenient,
  mapMembers,
  membersOf,
  MIXED,
  NEVER,
  OBJECT,
  objectShape,
  objectType,
  someMember,
  STRING,
  stringLiteral,
  stringValue,
  stringValues,
  subtract,
  type Type,
  union,
  upperBound,
} from '../../plugin/index.js';
import { argument, boolArgument, isGiven, narrowArgument, returns, unionOver } from './arguments.js';
import { classNamed } from './features.js';

/** The instances of the classes that a string names. */
function instancesNamedBy(call: CallView, names: Type): Type {
  return mapMembers(upperBound(names), (name) => {
    if (name.kind !== 'string') return OBJECT;
    return name.value === null
      ? (name.classOf ?? OBJECT)
      : objectType(classNamed(call, name.value)?.name ?? name.value.replace(/^\\/, ''));
  });
}

/** The classes of a value that is an object or a class name. */
function classesOf(call: CallView, type: Type): (ClassInfo | undefined)[] {
  const instances = mapMembers(upperBound(type), (member) =>
    member.kind === 'string' ? instancesNamedBy(call, member) : member,
  );
  return classNames(instances).map((name) => call.codebase.findClass(name));
}

/** What holds for `static::class` holds for `$this`. `static::` itself cannot be narrowed, so its members are excused. */
function narrowStatic(call: CallView, effects: Effects, instances: Type): void {
  const node = call.argumentNode(0);
  if (node?.kind !== 'ClassConstantAccess' || node.class.kind !== 'Name' || node.class.name.toLowerCase() !== 'static')
    return;
  if (node.name.kind !== 'Identifier' || node.name.name !== 'class') return;
  effects.markOptional();
  const self = call.variable('this');
  const narrowed = self?.isCertain ? intersect(self.type, instances) : NEVER;
  if (narrowed !== NEVER) effects.define('this', narrowed, true);
}

function ancestry(name: string, isProper: boolean): CallExtension {
  return {
    for: [name],
    returnType: (call) =>
      boolArgument(call, 2, isProper) === 'no' && isSubtype(argument(call, 0), STRING) ? FALSE : undefined,
    narrow(call, { truth }, effects): void {
      const instances = instancesNamedBy(call, argument(call, 1));
      const allowsString = boolArgument(call, 2, isProper);
      const className = stringValue(argument(call, 1));
      if (truth === true) {
        const tested = allowsString === 'no' ? instances : union(instances, classString(instances));
        narrowArgument(call, effects, 0, (type) =>
          isMixed(type) && type.kind !== 'template' ? lenient(tested) : intersect(type, tested),
        );
        if (className !== undefined && classNamed(call, className) === undefined) effects.markOptional();
        if (allowsString === 'yes') narrowStatic(call, effects, instances);
      } else if (truth === false && className !== undefined && !isProper) {
        narrowArgument(call, effects, 0, (type) =>
          subtract(type, allowsString === 'yes' ? union(instances, classString(instances)) : instances),
        );
      }
    },
  };
}

interface MemberTest {
  declares(info: ClassInfo, name: string): boolean;
  /** Any object that has the member. */
  holder(name: string): Type;
}

const METHOD: MemberTest = {
  declares: (info, name) => info.findMethod(name)?.isMagic === false,
  holder: (name) => objectShape([], [name.toLowerCase()]),
};

const PROPERTY: MemberTest = {
  declares: (info, name) => info.findProperty(name)?.isMagic === false,
  holder: (name) => objectShape([{ name, type: MIXED, optional: false }]),
};

function isDeclared(call: CallView, test: MemberTest, type: Type, name: string): boolean {
  return classesOf(call, type).some((info) => info !== undefined && test.declares(info, name));
}

/** A class that lacks the member is kept as it is, since another version of it may not. */
function assumeMember(call: CallView, effects: Effects, node: Expression, test: MemberTest, name: string): void {
  const before = effects.typeOf(node);
  const holder = test.holder(name);
  const isKnown = (member: Type): boolean => isDeclared(call, test, member, name);
  const after = mapMembers(before, (member) => {
    if (isMixed(member) || isKnown(member)) return member;
    if (member.kind === 'string') return member.value === null ? intersect(member, CLASS_STRING) : member;
    return intersect(member, holder);
  });
  if (after !== before && after !== NEVER) effects.refine(node, after);
  if (someMember(before, (member) => !isKnown(member) && classesOf(call, member).length > 0)) effects.markOptional();
}

function membership(name: string, test: MemberTest): CallExtension {
  return {
    for: [name],
    narrow(call, { truth }, effects): void {
      const node = call.argumentNode(0);
      const member = stringValue(argument(call, 1));
      if (node === undefined || member === undefined) return;
      if (truth === true) assumeMember(call, effects, node, test, member);
      if (truth !== false) return;
      const before = effects.typeOf(node);
      const lacking = filterMembers(before, (type) => !isDeclared(call, test, type, member));
      // What runs when a declared member is missing is there for another version of the class.
      if (lacking === NEVER) effects.markOptional();
      else if (lacking !== before) effects.refine(node, lacking);
    },
  };
}

/** `is_callable([$object, 'method'])`. */
const callableMethod: CallExtension = {
  for: ['is_callable'],
  narrow(call, { truth }, effects): void {
    const pair = call.argumentNode(0);
    const [object, method] = pair?.kind === 'ArrayLiteral' ? pair.items : [];
    const name = method && stringValue(call.typeOf(method.value));
    if (truth && object && name !== undefined) assumeMember(call, effects, object.value, METHOD, name);
  },
};

const className: CallExtension = {
  for: ['get_class'],
  returnType(call): Type | undefined {
    if (!isGiven(call, 0))
      return call.scope.class?.classKind === 'class' ? stringLiteral(call.scope.class.name) : CLASS_STRING;
    const objects = intersect(argument(call, 0), OBJECT);
    return objects === NEVER ? undefined : classString(mapMembers(objects, asInstanceOfItsClass));
  },
  narrow(call, { result }, effects): void {
    if (result !== NEVER && isSubtype(result, STRING))
      narrowArgument(call, effects, 0, (type) =>
        isMixed(type) && stringValues(result) === undefined ? type : intersect(type, instancesNamedBy(call, result)),
      );
  },
};

function asInstanceOfItsClass(type: Type): Type {
  if (type.kind === 'enumCase') return objectType(type.name);
  if (type.kind === 'objectShape') return OBJECT;
  return type.kind === 'object' && type.late === 'this' ? objectType(type.name, type.args, 'static') : type;
}

function parentName(call: CallView): Type | undefined {
  const classes = isGiven(call, 0) ? classesOf(call, argument(call, 0)) : [call.scope.class];
  const isExact = !isGiven(call, 0) || stringValues(argument(call, 0)) !== undefined;
  return unionOver(classes, (info) => {
    if (info?.classKind !== 'class' || info.hasUnknownAncestor) return undefined;
    if (isExact || info.isFinal) return info.parent ? stringLiteral(info.parent.name) : FALSE;
    return info.parent && classString(objectType(info.parent.name));
  });
}

/** These fail only for the name of a class that does not exist. */
function relatives(call: CallView): Type | undefined {
  return isSubtype(argument(call, 0), union(OBJECT, CLASS_STRING)) ? subtract(call.declaredType, FALSE) : undefined;
}

function objectVariables(call: CallView): Type | undefined {
  return unionOver(membersOf(upperBound(argument(call, 0))), (object) => {
    // Only an object that takes dynamic properties can have one whose name is a number.
    const info = object.kind === 'object' ? call.codebase.findClass(object.name) : undefined;
    return info?.classKind === 'class' && !info.allowsDynamicProperties ? arrayOf(STRING, MIXED) : undefined;
  });
}

export const classFunctions: readonly CallExtension[] = [
  ancestry('is_a', false),
  ancestry('is_subclass_of', true),
  membership('method_exists', METHOD),
  membership('property_exists', PROPERTY),
  callableMethod,
  className,
  returns('get_called_class', ({ scope }) =>
    scope.class && !scope.isRebound ? classString(objectType(scope.class.name, [], 'static')) : undefined,
  ),
  returns('get_parent_class', parentName),
  returns('class_implements class_parents class_uses', relatives),
  returns('get_object_vars', objectVariables),
];
