// Where the fields of a class get their values.
import {
  type ClassInfo,
  forEachChild,
  type MethodInfo,
  type Node,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { globalNameOf } from '../names.js';
import type { Write } from './path.js';
import { summarise } from './summary.js';
import { fieldsOf, isApplication, isOwnField, partsOf, type Term } from './term.js';

/** These run before anyone else can hold the object. */
const INITIALISER = /^(__construct|__clone|__wakeup|__unserialize|unserialize|__destruct)$/i;

export const UNSTABLE_FUNCTION =
  /^(rand|mt_rand|random_int|random_bytes|lcg_value|uniqid|time|microtime|hrtime|getmypid|str_shuffle|array_rand)$/;

/** Whether the method writes the field of `$this`, itself or through others. */
export function writesField(method: MethodInfo, field: string, owner: ClassInfo, context: RuleContext): boolean {
  const reached = new Set([method]);
  for (const each of reached) {
    const { writesProperties, callsMethods, name, owner: declarer } = each;
    if (writesProperties.includes(field) && !onlyMovesPointer(each, field, context)) return true;
    for (const called of callsMethods) {
      const callee = (called === name.toLowerCase() ? declarer.parent : owner)?.findMethod(called);
      if (callee) reached.add(callee);
    }
  }
  return false;
}

/** `reset($this->items)` and its kin take the array by reference, but leave its contents alone. */
function onlyMovesPointer(method: MethodInfo, field: string, context: RuleContext): boolean {
  const movesPointer = (node: Node): boolean =>
    node.kind === 'FunctionCall' &&
    /^(reset|end|next|prev)$/.test(globalNameOf(node) ?? '') &&
    isAccessTo(node.args[0]?.value, field);
  return bodyHas(method, movesPointer, context) && !assigns(method, field, context);
}

/** On any object, a clone included. */
function assigns(method: MethodInfo, field: string, context: RuleContext): boolean {
  return bodyHas(
    method,
    (node) => (node.kind === 'Assign' || node.kind === 'CompoundAssign') && isAccessTo(node.target, field),
    context,
  );
}

function isAccessTo(node: Node | undefined, field: string): boolean {
  if (node?.kind === 'OffsetAccess') return isAccessTo(node.base, field);
  return node?.kind === 'PropertyAccess' && node.name.kind === 'Identifier' && node.name.name === field;
}

function bodyHas(method: MethodInfo, isSought: (node: Node) => boolean, { codebase }: RuleContext): boolean {
  let isFound = false;
  const visit = (node: Node): void => {
    isFound ||= isSought(node);
    if (!isFound) forEachChild(node, visit);
  };
  codebase.syntaxOf(method)?.body?.forEach(visit);
  return isFound;
}

/** A method by which outside code can change the field of an existing object. */
export function mutatorOf(field: string, owner: ClassInfo, context: RuleContext): MethodInfo | undefined {
  if (owner.findProperty(field)?.readonly) return undefined;
  return owner
    .methods()
    .find(
      (method) =>
        method.visibility === 'public' && !INITIALISER.test(method.name) && writesField(method, field, owner, context),
    );
}

/** For each method that sets the field, all that it writes. Undefined stands for a method that cannot be followed. */
export function writesAround(field: string, owner: ClassInfo, context: RuleContext): (readonly Write[] | undefined)[] {
  const isConstructor = ({ name }: MethodInfo): boolean => name.toLowerCase() === '__construct';
  return owner
    .methods()
    .filter(
      (method) =>
        isConstructor(method) || (method.visibility === 'public' && writesField(method, field, owner, context)),
    )
    .map((method) => summarise(method, owner, false, context)?.writes)
    .filter((writes) => writes?.some((write) => write.field === field) ?? true);
}

/** Whether the field may be a function of the given ones, as a hash worked out in the constructor is. */
export function mayDeriveFrom(
  field: string,
  bases: ReadonlySet<string>,
  owner: ClassInfo,
  context: RuleContext,
): boolean {
  const sourcesOf = (value: Term): Term[] =>
    partsOf(value).filter(
      (part) => part.kind === 'input' || isOwnField(part) || isApplication(part, UNSTABLE_FUNCTION),
    );
  const writers = writesAround(field, owner, context);
  if (writers.includes(undefined)) return true;
  let isComputed = false;
  for (const writes of writers) {
    const ofBases = writes?.filter((write) => bases.has(write.field)).map(({ value }) => value) ?? [];
    const covered = new Set(ofBases.flatMap(sourcesOf).map(({ key }) => key));
    const feedsBases = fieldsOf(...ofBases).has(field);
    for (const { value } of writes?.filter((write) => write.field === field) ?? []) {
      const sources = sourcesOf(value);
      if (
        !feedsBases &&
        sources.some(({ key, kind, name }) => !covered.has(key) && !(kind === 'field' && bases.has(name)))
      )
        return false;
      isComputed ||= sources.length > 0;
    }
  }
  if (isComputed) return true;
  const property = owner.findProperty(field);
  const hasFixedValue =
    writers.length === 1 ||
    (writers.length === 0 && Boolean(property?.default) && property?.setVisibility !== 'public');
  const isSetOnCopy = (method: MethodInfo): boolean =>
    !method.writesProperties.includes(field) && assigns(method, field, context);
  return hasFixedValue && !owner.methods().some(isSetOnCopy) && mutatorOf(field, owner, context) === undefined;
}
