// What the container and the facades stand for, read from the framework's source.
import {
  type CallExtension,
  type CallView,
  type Codebase,
  forwardedMethod,
  type MemberExtension,
  type MethodInfo,
  objectType,
  stringValue,
  type Type,
  UNKNOWN,
} from '../../plugin/index.js';
import {
  instanceNamedBy,
  instanceOf,
  methodsReturn,
  nodesIn,
  returnedExpression,
  writtenClassName,
} from '../framework.js';
import { argument, isGiven, returns } from '../php/arguments.js';

export const APPLICATION = 'Illuminate\\Foundation\\Application';

type Services = ReadonlyMap<string, string>;
const serviceReaders = new WeakMap<Codebase, (registration: MethodInfo) => Services>();

/** The framework lists its services as `'name' => [Concrete::class, Contract::class]`. */
function readServices(codebase: Codebase, registration: MethodInfo): Services {
  const services = new Map<string, string>();
  for (const { key, value } of nodesIn(codebase, registration, 'ArrayItem')) {
    if (key?.kind !== 'StringLiteral' || value.kind !== 'ArrayLiteral') continue;
    const names = value.items.flatMap((item) => writtenClassName(item.value, registration.owner) ?? []);
    const [concrete] = names;
    if (concrete !== undefined) for (const id of [key.value, ...names]) services.set(id, concrete);
  }
  return services;
}

function coreService(codebase: Codebase, id: string): Type | undefined {
  const registration = codebase.findClass(APPLICATION)?.findMethod('registerCoreContainerAliases');
  if (registration === undefined) return undefined;
  const read =
    serviceReaders.get(codebase) ??
    codebase.memoize<MethodInfo, Services>((method) => readServices(codebase, method), new Map());
  serviceReaders.set(codebase, read);
  return instanceOf(codebase, read(registration).get(id));
}

/** Code relies on the methods of the class behind one of Laravel's contracts, which only booting would tell us. */
function unlessContract(type: Type | undefined): Type | undefined {
  return type?.kind === 'object' && type.name.startsWith('Illuminate\\Contracts\\') ? undefined : type;
}

function resolved(call: CallView): Type {
  const id = stringValue(argument(call, 0));
  const core = id === undefined ? undefined : coreService(call.codebase, id);
  return unlessContract(core ?? instanceNamedBy(call.args[0])) ?? UNKNOWN;
}

export const containerCalls: readonly CallExtension[] = [
  returns('app', (call) => (isGiven(call, 0) ? resolved(call) : instanceOf(call.codebase, APPLICATION))),
  returns('resolve', resolved),
  methodsReturn(
    ['Illuminate\\Contracts\\Container\\Container', 'Illuminate\\Support\\Facades\\App'],
    'make makeWith get',
    resolved,
  ),
];

function facadeRoot(codebase: Codebase, accessor: MethodInfo): Type | undefined {
  const returned = returnedExpression(codebase, accessor);
  const id = returned?.kind === 'StringLiteral' ? returned.value : writtenClassName(returned, accessor.owner);
  if (id === undefined) return undefined;
  return coreService(codebase, id) ?? (codebase.findClass(id)?.name === id ? objectType(id) : undefined);
}

export const facades: MemberExtension = {
  method(query) {
    const { class: facade, codebase, name } = query;
    if (!facade.isSubclassOf('Illuminate\\Support\\Facades\\Facade')) return undefined;
    const accessor = facade.findMethod('getFacadeAccessor');
    const root = accessor && facadeRoot(codebase, accessor);
    // A facade that names itself would be searched for ever.
    if (root?.kind !== 'object' || codebase.findClass(root.name)?.hasMethod('getFacadeAccessor')) return undefined;
    const method = query.findMethod(root, name);
    return method?.visibility === 'public' ? forwardedMethod(method) : undefined;
  },
};
