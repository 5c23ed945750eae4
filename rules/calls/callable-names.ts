// Strings and arrays that name a function or method.
import {
  CALLABLE,
  canAccess,
  classNames,
  describeType,
  isSealed,
  objectType,
  PHP_8_0,
  relate,
  type RuleContext,
  type Scope,
  stringValue,
  type Type,
} from '../../src/plugin/index.js';
import { mayBeElsewhere } from '../shared/unseen-symbols.js';

interface NamedMethod {
  /** An object, or a class name. */
  readonly owner: Type | string;
  readonly method: string;
}

const RELATIVE_CLASS = /^(self|static|parent)$/i;

function namedMethod(type: Type): NamedMethod | undefined {
  if (type.kind === 'string') {
    const [owner, method] = type.value?.split('::') ?? [];
    return owner === undefined || method === undefined ? undefined : { owner, method };
  }
  if (type.kind !== 'array' || !isSealed(type) || type.entries.length !== 2) return undefined;
  const owner = type.entries.find(({ key }) => key === 0n)?.type;
  const name = type.entries.find(({ key }) => key === 1n)?.type;
  const method = name && stringValue(name);
  return owner && method !== undefined ? { owner: stringValue(owner) ?? owner, method } : undefined;
}

/** The forms whose meaning depends on where they are called. */
export function isRelativeCallable(type: Type): boolean {
  const named = namedMethod(type);
  return (
    named !== undefined &&
    (named.method.includes('::') || (typeof named.owner === 'string' && RELATIVE_CLASS.test(named.owner)))
  );
}

/** Why a string or array cannot be called from `scope`; undefined if it can, or may. */
export function callableProblem(type: Type, context: RuleContext, scope: Scope = context.scope): string | undefined {
  const named = namedMethod(type);
  if (named?.method.startsWith('::')) return `'${named.method}' is not the name of a method`;
  if (named?.owner === 'parent' && isOrphan(context.scope)) return 'this class has no parent';
  if (isRelativeCallable(type)) return undefined;
  if (named) return methodProblem(named, context, scope);
  if (type.kind === 'array')
    return relate(type, CALLABLE) === 'no'
      ? 'a callable array holds an object or class name, and then a method name'
      : undefined;
  const name = stringValue(type)?.replace(/^\\/, '');
  if (name === undefined || context.codebase.findFunction(name) || mayBeElsewhere(context, 'function', name))
    return undefined;
  return name === '' ? 'it names nothing' : `there is no function ${name}()`;
}

function isOrphan({ class: owner, isRebound }: Scope): boolean {
  return owner?.classKind === 'class' && !isRebound && !owner.parent && !owner.hasUnknownAncestor;
}

function methodProblem({ owner, method }: NamedMethod, context: RuleContext, scope: Scope): string | undefined {
  const { codebase } = context;
  const className = typeof owner === 'string' ? owner.replace(/^\\/, '') : undefined;
  const info = className === undefined ? undefined : codebase.findClass(className);
  if (className !== undefined && info === undefined)
    return mayBeElsewhere(context, 'class', className) ? undefined : `there is no class ${className}`;
  if (info?.hasMethod('__callStatic')) return undefined;
  const receiver = typeof owner === 'string' ? objectType(info?.name ?? owner) : owner;
  const { found, missing, nonObjects, open } = context.lookupMethod(receiver, method);
  if (open.length > 0 || nonObjects.some(({ kind }) => kind === 'string')) return undefined;
  const member = found[0]?.member;
  if (member === undefined)
    return missing.length > 0
      ? `${classNames(receiver).join('|')} has no method ${method}()`
      : `${describeType(receiver)} has no methods`;
  if (!canAccess(scope, member) && !member.owner.hasMethod('__call'))
    return `${member.fullName} is ${member.visibility}`;
  const mayUseThis = scope.thisType !== undefined && (scope.class?.isSubclassOf(member.owner.name) ?? true);
  return info && !member.isStatic && !member.isMagic && !mayUseThis && context.phpVersion >= PHP_8_0
    ? `${member.fullName} is not static`
    : undefined;
}
