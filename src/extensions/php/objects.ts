// Methods of built-in classes.
import {
  callableType,
  type CallExtension,
  classNamedBy,
  CLOSURE,
  intersect,
  isSubtype,
  lenient,
  type MemberExtension,
  membersOf,
  NEVER,
  NULL,
  OBJECT,
  objectType,
  signatureOf,
  type Type,
  union,
  UNKNOWN,
} from '../../plugin/index.js';
import { argument, returns, unionOver } from './arguments.js';

function closureOf(type: Type): Type | undefined {
  return unionOver(membersOf(type), (member) => {
    const signature = signatureOf(member);
    return signature && callableType({ isClosure: true, isPure: false, signature });
  });
}

/** Binding fails only for a static closure, or a class that does not exist. */
function rebound(closure: Type | undefined): Type | undefined {
  return closure && isSubtype(closure, CLOSURE) ? lenient(union(closure, NULL)) : undefined;
}

const reflectedSubclass: CallExtension = {
  for: ['ReflectionClass::isSubclassOf', 'ReflectionClass::implementsInterface'],
  narrow({ node, args }, { truth }, effects): void {
    const ancestor = args[0]?.kind === 'string' ? classNamedBy(args[0]) : undefined;
    if (truth !== true || node.kind !== 'MethodCall' || ancestor === undefined) return;
    const reflection = effects.typeOf(node.object);
    if (reflection.kind !== 'object' || reflection.name !== 'ReflectionClass') return;
    const reflected = intersect(reflection.args[0] ?? OBJECT, ancestor);
    if (reflected !== NEVER) effects.refine(node.object, objectType(reflection.name, [reflected]));
  },
};

export const objectMethods: readonly CallExtension[] = [
  returns('Closure::fromCallable', (call) => closureOf(argument(call, 0))),
  returns('Closure::bind', (call) => rebound(call.args[0])),
  returns('Closure::bindTo', (call) => rebound(call.receiver)),
  returns('Closure::call Closure::__invoke', (call) => signatureOf(call.receiver ?? UNKNOWN)?.returns),
  reflectedSubclass,
];

/** These classes make up their properties in C, with no `__get` to show for it. */
const OPEN_CLASSES = ['SimpleXMLElement', 'PDORow', 'FFI\\CData', 'FFI'];

export const openClasses: MemberExtension = {
  property: (query) => (OPEN_CLASSES.some((name) => query.class.isSubclassOf(name)) ? 'open' : undefined),
};
