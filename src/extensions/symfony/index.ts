import {
  type CallView,
  containsNull,
  intValue,
  isMixed,
  lenient,
  ARRAY_KEY,
  arrayOf,
  NULL,
  type Plugin,
  RESOURCE,
  STRING,
  stringValue,
  type Type,
  union,
  UNKNOWN,
  withoutNull,
  stringLiteral,
} from '../../plugin/index.js';
import { anyDeclared, instanceNamedBy, instanceOf, methodsReturn, whenPresent } from '../framework.js';
import { argument, boolArgument, eitherWay, isGiven } from '../php/arguments.js';
import { configBuilders, TREE_BUILDER } from './config-builders.js';

const CONTAINER = 'Symfony\\Component\\DependencyInjection\\ContainerInterface';
const HTTP = 'Symfony\\Component\\HttpFoundation';
const CONSOLE = 'Symfony\\Component\\Console';
const SERIALIZER = 'Symfony\\Component\\Serializer';
const EXCEPTION_ON_INVALID_REFERENCE = 1n;

const HELPERS: ReadonlyMap<string, string> = new Map([
  ['question', 'QuestionHelper'],
  ['formatter', 'FormatterHelper'],
  ['process', 'ProcessHelper'],
  ['debug_formatter', 'DebugFormatterHelper'],
]);

function service(call: CallView): Type {
  const type = instanceNamedBy(call.args[0]) ?? UNKNOWN;
  return !isGiven(call, 1) || intValue(argument(call, 1)) === EXCEPTION_ON_INVALID_REFERENCE ? type : union(type, NULL);
}

function helper(call: CallView): Type {
  const name = HELPERS.get(stringValue(argument(call, 0)) ?? '');
  return instanceOf(call.codebase, name && `${CONSOLE}\\Helper\\${name}`) ?? UNKNOWN;
}

/** Null comes back only in place of a missing default. */
function valueOrDefault(call: CallView): Type {
  return containsNull(argument(call, 1, NULL)) ? call.declaredType : withoutNull(call.declaredType);
}

function deserialised(call: CallView): Type | undefined {
  const name = stringValue(argument(call, 1));
  if (!name?.endsWith('[]')) return instanceNamedBy(call.args[1]);
  const item = instanceNamedBy(stringLiteral(name.slice(0, -2)));
  return item && arrayOf(ARRAY_KEY, item);
}

export const symfonyPlugin: Plugin = {
  name: 'symfony',
  isEnabled: whenPresent(
    ['dependency-injection', 'config', 'http-foundation', 'console', 'serializer'].map((name) => `symfony/${name}`),
    [
      CONTAINER,
      TREE_BUILDER,
      `${HTTP}\\HeaderBag`,
      `${CONSOLE}\\Helper\\HelperSet`,
      `${SERIALIZER}\\SerializerInterface`,
    ],
  ),
  calls: [
    ...configBuilders,
    methodsReturn(CONTAINER, 'get', service),
    methodsReturn(
      [CONTAINER, 'Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController'],
      'getParameter',
      anyDeclared,
    ),
    methodsReturn('Symfony\\Component\\DependencyInjection\\ParameterBag\\ParameterBagInterface', 'get', anyDeclared),
    methodsReturn(`${CONSOLE}\\Input\\InputInterface`, 'getArgument getOption', anyDeclared),
    methodsReturn(`${CONSOLE}\\Command\\Command`, 'getHelper', helper),
    methodsReturn(`${CONSOLE}\\Helper\\HelperSet`, 'get', helper),
    methodsReturn(`${HTTP}\\HeaderBag`, 'get', valueOrDefault),
    methodsReturn(`${HTTP}\\InputBag`, 'get', (call) =>
      isMixed(call.declaredType) ? undefined : lenient(valueOrDefault(call)),
    ),
    methodsReturn(`${HTTP}\\Request`, 'getContent', (call) =>
      eitherWay(boolArgument(call, 0), (asResource) => (asResource ? RESOURCE : STRING)),
    ),
    methodsReturn(`${SERIALIZER}\\SerializerInterface`, 'deserialize', deserialised),
    methodsReturn(`${SERIALIZER}\\Normalizer\\DenormalizerInterface`, 'denormalize', deserialised),
  ],
};
