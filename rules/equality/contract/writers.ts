// Where the fields of a class get their values.
import type { ClassInfo, MethodInfo, RuleContext } from '../../../src/plugin/index.js';
import type { Write } from './path.js';
import { summarise } from './summary.js';
import { fieldsOf, isApplication, isOwnField, partsOf, type Term } from './term.js';

/** These run before anyone else can hold the object. */
const INITIALISER = /^(__construct|__clone|__wakeup|__unserialize|unserialize|__destruct)$/i;

export const UNSTABLE_FUNCTION =
  /^(rand|mt_rand|random_int|random_bytes|lcg_value|uniqid|time|microtime|hrtime|getmypid|str_shuffle|array_rand)$/;

/** Whether the method writes the field of `$this`, itself or through others. */
export function writesField(method: MethodInfo, field: string, owner: ClassInfo): boolean {
  const reached = new Set([method]);
  for (const { writesProperties, callsMethods, name, owner: declarer } of reached) {
    if (writesProperties.includes(field)) return true;
    for (const called of callsMethods) {
      const callee = (called === name.toLowerCase() ? declarer.parent : owner)?.findMethod(called);
      if (callee) reached.add(callee);
    }
  }
  return false;
}

/** A method by which outside code can change the field of an existing object. */
export function mutatorOf(field: string, owner: ClassInfo): MethodInfo | undefined {
  if (owner.findProperty(field)?.readonly) return undefined;
  return owner
    .methods()
    .find(
      (method) => method.visibility === 'public' && !INITIALISER.test(method.name) && writesField(method, field, owner),
    );
}

/** For each method that sets the field, all that it writes. Undefined stands for a method that cannot be followed. */
export function writesAround(field: string, owner: ClassInfo, context: RuleContext): (readonly Write[] | undefined)[] {
  const isConstructor = ({ name }: MethodInfo): boolean => name.toLowerCase() === '__construct';
  return owner
    .methods()
    .filter((method) => isConstructor(method) || (method.visibility === 'public' && writesField(method, field, owner)))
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
  return hasFixedValue && mutatorOf(field, owner) === undefined;
}
