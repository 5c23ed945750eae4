// A model passes unknown calls to its builder, as does a relation, and the builder passes them to the query builder.
import {
  ARRAY,
  type CallExtension,
  type CallView,
  type Codebase,
  forwardedMethod,
  isMixed,
  isSubtype,
  lenient,
  magicMethod,
  type MemberExtension,
  type MemberQuery,
  type MethodInfo,
  NULL,
  objectType,
  SCALAR,
  someMember,
  type Type,
  union,
  UNKNOWN,
  VOID,
  withFields,
} from '../../plugin/index.js';
import { anyDeclared, methodsReturn, soleClass } from '../framework.js';
import { argument, type Compute } from '../php/arguments.js';
import { BUILDER, builderOf, collectionOf, ELOQUENT, MODEL, modelOf, RELATION } from './eloquent-types.js';

const QUERY_BUILDER = 'Illuminate\\Database\\Query\\Builder';
/** Conditions on a column, and what soft deletion adds at run time. */
const DYNAMIC_CLAUSE = /^(where[A-Z]|(with|without|only)Trashed$)/;
/** These give the query builder itself, and do not continue the chain. */
const UNWRAPPING = /^(toBase|getQuery)$/;

function continuesChain(codebase: Codebase, { name, returns }: MethodInfo): boolean {
  return (
    !UNWRAPPING.test(name) &&
    someMember(returns.type, (member) => {
      const info = soleClass(codebase, member);
      return info !== undefined && (info.isSubclassOf(BUILDER) || info.isSubclassOf(QUERY_BUILDER));
    })
  );
}

function forward(query: MemberQuery, target: Type, chain: Type): MethodInfo | undefined {
  const method = query.findMethod(target, query.name);
  if (method?.visibility !== 'public') return undefined;
  return forwardedMethod(method, continuesChain(query.codebase, method) ? chain : undefined);
}

function scope({ codebase, name }: MemberQuery, model: Type, chain: Type): MethodInfo | undefined {
  const info = soleClass(codebase, model);
  const marked = info?.findMethod(name);
  const method = marked?.attributes.includes(`${ELOQUENT}\\Attributes\\Scope`)
    ? marked
    : info?.findMethod(`scope${name}`);
  if (method === undefined) return undefined;
  const { type } = method.returns;
  const isChained = type === VOID || isMixed(type) || continuesChain(codebase, method);
  return withFields(forwardedMethod(method, isChained ? chain : undefined), {
    parameters: method.parameters.slice(1),
    visibility: 'public',
  });
}

/** `static` in a forwarded method's types would be taken for the builder or relation. */
function withoutLateBinding(model: Type): Type {
  return model.kind === 'object' ? objectType(model.name, model.args) : model;
}

export const queryForwarding: MemberExtension = {
  method(query) {
    const { class: owner, codebase, name, receiver } = query;
    if (owner.isSubclassOf(MODEL)) {
      const model = modelOf(codebase, receiver);
      const builder = builderOf(codebase, model);
      return scope(query, model, builder) ?? forward(query, builder, builder);
    }
    const isRelation = owner.isSubclassOf(RELATION);
    if (!isRelation && !owner.isSubclassOf(BUILDER)) return undefined;
    const model = withoutLateBinding(modelOf(codebase, receiver));
    const itself = objectType(owner.name, [], 'this');
    const method = isRelation
      ? forward(query, builderOf(codebase, model), itself)
      : (scope(query, model, itself) ?? forward(query, objectType(QUERY_BUILDER), itself));
    return method ?? (DYNAMIC_CLAUSE.test(name) ? magicMethod(owner, name, itself) : 'open');
  },
};

/** A method that the project overrides keeps the type that it declares. */
function fromModel(compute: (model: Type, call: CallView) => Type): Compute {
  return (call) =>
    call.symbol.fullName.startsWith('Illuminate\\') ? compute(modelOf(call.codebase, call.receiver), call) : undefined;
}

/** Several keys give a collection. */
function byKey(call: CallView, model: Type, one: Type): Type {
  const key = argument(call, 0);
  if (isSubtype(key, union(SCALAR, NULL))) return one;
  const many = collectionOf(call.codebase, model);
  return isSubtype(key, ARRAY) ? many : lenient(union(one, many));
}

/** The declared contracts lack much of what every paginator has. */
function paginator(method: string, className: string): CallExtension {
  return methodsReturn([...QUERIES, QUERY_BUILDER], method, ({ declaredType }) =>
    declaredType.kind === 'object' && declaredType.name.startsWith('Illuminate\\Contracts\\')
      ? objectType(`Illuminate\\Pagination\\${className}`, declaredType.args)
      : undefined,
  );
}

const QUERIES = [BUILDER, RELATION];

export const queryCalls: readonly CallExtension[] = [
  methodsReturn(
    MODEL,
    'query newQuery newModelQuery newQueryWithoutScopes on onWriteConnection with',
    fromModel((model, { codebase }) => builderOf(codebase, model)),
  ),
  methodsReturn(
    [MODEL, ...QUERIES],
    'all get findMany hydrate fromQuery',
    fromModel((model, { codebase }) => collectionOf(codebase, model)),
  ),
  methodsReturn(
    QUERIES,
    'first firstWhere',
    fromModel((model) => union(model, NULL)),
  ),
  methodsReturn(
    QUERIES,
    'create createOrFirst findOrNew firstOrCreate firstOrFail firstOrNew forceCreate getModel make newModelInstance sole updateOrCreate',
    fromModel((model) => model),
  ),
  methodsReturn(
    QUERIES,
    'find',
    fromModel((model, call) => byKey(call, model, union(model, NULL))),
  ),
  methodsReturn(
    QUERIES,
    'findOrFail',
    fromModel((model, call) => byKey(call, model, model)),
  ),
  methodsReturn(MODEL, 'withTrashed withoutTrashed onlyTrashed', ({ codebase, receiver }) =>
    builderOf(codebase, modelOf(codebase, receiver)),
  ),
  methodsReturn(`${ELOQUENT}\\Collection`, 'find', anyDeclared),
  paginator('paginate', 'LengthAwarePaginator'),
  paginator('simplePaginate', 'Paginator'),
  paginator('cursorPaginate', 'CursorPaginator'),
  // Before Laravel 11, these are declared to return some builder or other.
  methodsReturn(
    BUILDER,
    'orWhere has orHas doesntHave orDoesntHave whereHas orWhereHas whereDoesntHave orWhereDoesntHave whereRelation orWhereRelation',
    ({ codebase, receiver }) => (soleClass(codebase, receiver)?.isSubclassOf(BUILDER) ? receiver : undefined),
  ),
  methodsReturn(QUERY_BUILDER, 'first', () => union(objectType('stdClass'), NULL)),
  // How many it makes was said earlier in the chain.
  methodsReturn(`${ELOQUENT}\\Factories\\Factory`, 'create createQuietly make', ({ declaredType }) =>
    someMember(declaredType, (member) => member.kind === 'object' && member.name === MODEL)
      ? UNKNOWN
      : lenient(declaredType),
  ),
];
