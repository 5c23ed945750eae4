import {
  describeType,
  type MethodInfo,
  MIXED,
  type ParameterInfo,
  PHP_8_0,
  PHP_8_1,
  type RuleContext,
  STRING,
  type Type,
  mapMembers,
  objectType,
} from '../../../src/plugin/index.js';
import { type Fault, fault } from '../fault.js';
import { VISIBILITY_RANK } from '../members/properties.js';
import { isNativeSubtype } from './native-subtype.js';
import { isConstructorInfo } from './overrides.js';

/** Why the method cannot stand for its prototype, as a clause that follows the names of both. */
export function signatureFault(method: MethodInfo, prototype: MethodInfo, context: RuleContext): Fault | undefined {
  const isConstructor = isConstructorInfo(prototype);
  const isHidden = prototype.visibility === 'private' && !prototype.isAbstract;
  if (prototype.isFinal && (!isHidden || isConstructor || context.phpVersion < PHP_8_0))
    return fault('that one is final', 'choose another name.');
  if (isHidden && context.phpVersion >= PHP_8_0) return undefined;
  if (method.isStatic !== prototype.isStatic) return fault(`it ${prototype.isStatic ? 'must' : 'cannot'} be static`);
  if (isHidden || (isConstructor && !prototype.isAbstract)) return undefined;
  if (method.isAbstract && !prototype.isAbstract) return fault('it cannot make a method abstract again');
  const isFromTrait = prototype.owner.classKind === 'trait';
  if (!isFromTrait && VISIBILITY_RANK[method.visibility] < VISIBILITY_RANK[prototype.visibility])
    return fault(
      `it is ${method.visibility}, and that one is ${prototype.visibility}`,
      `make it ${prototype.visibility}.`,
    );
  // Before 8.0 PHP knew few types of its own methods, and seldom checked those of traits.
  if (context.phpVersion < PHP_8_0 && (isFromTrait || prototype.origin.file === null || method.origin.file === null))
    return undefined;
  const inCalling = callingFault(method, prototype, context);
  if (!inCalling) return resultFault(method, prototype, context);
  return context.phpVersion < PHP_8_0 && !prototype.isAbstract ? { ...inCalling, severity: 'warning' } : inCalling;
}

/** In an abstract method of a trait, `self` means the class that uses it. */
function asInherited(type: Type, { owner }: MethodInfo, { scope }: RuleContext): Type {
  const user = scope.class;
  if (owner.classKind !== 'trait' || !user) return type;
  return mapMembers(type, (member) =>
    member.kind === 'object' && member.name === owner.name ? objectType(user.name, [], member.late) : member,
  );
}

function parameterAt({ parameters }: MethodInfo, index: number): ParameterInfo | undefined {
  const last = parameters.at(-1);
  return parameters[index] ?? (last?.variadic ? last : undefined);
}

function callingFault(method: MethodInfo, prototype: MethodInfo, context: RuleContext): Fault | undefined {
  if (prototype.returnsRef && !method.returnsRef)
    return fault('it must return by reference', 'put "&" before its name.');
  if (prototype.parameters.at(-1)?.variadic && !method.parameters.at(-1)?.variadic)
    return fault('it must be variadic too');
  const count = Math.max(method.parameters.length, prototype.parameters.length);
  for (let index = 0; index < count; index++) {
    const [own, inherited] = [parameterAt(method, index), parameterAt(prototype, index)];
    if (!own) return fault(`it lacks the parameter $${inherited?.name}`, 'add it, even if it is not used.');
    if (isRequired(own) && !(inherited && isRequired(inherited)))
      return fault(`it requires $${own.name}, which callers of that one need not give`, 'give it a default.');
    if (!inherited) continue;
    if (own.byRef !== inherited.byRef)
      return fault(`$${own.name} ${inherited.byRef ? 'must' : 'cannot'} be passed by reference`);
    const given = asInherited(inherited.nativeType ?? MIXED, prototype, context);
    if (own.nativeType && !isNativeSubtype(given, own.nativeType, context)) {
      return fault(
        `$${own.name} takes ${describeType(own.nativeType)}, but must take ${inherited.nativeType ? describeType(given) : 'any value'}`,
        inherited.nativeType ? 'an override may widen the type of a parameter, but not narrow it.' : 'remove the type.',
      );
    }
  }
  return undefined;
}

function isRequired({ optional, variadic }: ParameterInfo): boolean {
  return !optional && !variadic;
}

/** From 8.0, PHP gives `__toString()` its type if it has none. */
function nativeResult({ returns, name }: MethodInfo, { phpVersion }: RuleContext): Type | null {
  return returns.nativeType ?? (phpVersion >= PHP_8_0 && name.toLowerCase() === '__tostring' ? STRING : null);
}

function resultFault(method: MethodInfo, prototype: MethodInfo, context: RuleContext): Fault | undefined {
  const [own, inherited] = [nativeResult(method, context), nativeResult(prototype, context)];
  const promised = inherited && asInherited(inherited, prototype, context);
  if (!promised || (own && isNativeSubtype(own, promised, context))) return neverFault(method, prototype);
  const message = `it ${own ? `returns ${describeType(own)}` : 'has no return type'}, but must return ${describeType(promised)}`;
  if (!prototype.hasTentativeReturn)
    return fault(
      message,
      own ? 'an override may narrow the return type, but not widen it.' : 'declare the return type.',
    );
  const isExcused =
    method.origin.file === null || method.attributes.some((name) => name.toLowerCase() === 'returntypewillchange');
  if (context.phpVersion < PHP_8_1 || isExcused) return undefined;
  return {
    message: `${message}, and the difference is deprecated since PHP 8.1`,
    help: 'declare that type, or add #[\\ReturnTypeWillChange].',
    severity: 'warning',
  };
}

/** An override that declares nothing else inherits the promise, and its body is held to it. */
function neverFault({ returns }: MethodInfo, prototype: MethodInfo): Fault | undefined {
  if (prototype.returns.docType?.kind !== 'never') return undefined;
  const declared = returns.docType?.kind === 'never' ? returns.nativeType : returns.type;
  const isAsInherited =
    returns.docType?.kind === 'never' && (declared === prototype.returns.nativeType || declared?.kind === 'void');
  if (!declared || declared.kind === 'never' || isAsInherited) return undefined;
  return fault(
    `it returns ${describeType(declared)}, but that one is declared never to return`,
    'declare `never` here too: callers count on the call to end the flow.',
  );
}
