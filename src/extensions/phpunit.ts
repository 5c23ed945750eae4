import {
  ARRAY,
  BOOL,
  CALLABLE,
  type CallExtension,
  type CallView,
  type Effects,
  FALSE,
  FLOAT,
  INT,
  intersect,
  isMixed,
  isSubtype,
  ITERABLE,
  NEVER,
  NULL,
  NUMBER,
  NUMERIC_STRING,
  OBJECT,
  type Plugin,
  RESOURCE,
  SCALAR,
  STRING,
  stringValue,
  subtract,
  TRUE,
  truthiness,
  type Type,
  union,
  UNKNOWN,
} from '../plugin/index.js';
import { chainOf, instanceNamedBy, instanceOf, methodsOf, methodsReturn, whenPresent } from './framework.js';
import { argument } from './php/arguments.js';

const NAMESPACE = 'PHPUnit\\Framework';
const ASSERT = `${NAMESPACE}\\Assert`;
const TEST_CASE = `${NAMESPACE}\\TestCase`;

/** By what follows `assertIs`, or what `assertInternalType` is given. */
const KINDS: ReadonlyMap<string, Type> = new Map([
  ['array', ARRAY],
  ['bool', BOOL],
  ['callable', CALLABLE],
  ['float', FLOAT],
  ['int', INT],
  ['iterable', ITERABLE],
  ['numeric', union(NUMBER, NUMERIC_STRING)],
  ['object', OBJECT],
  ['resource', RESOURCE],
  ['scalar', SCALAR],
  ['string', STRING],
]);

function assertion(name: string, after: (call: CallView, effects: Effects) => void): CallExtension {
  return { for: [...methodsOf(ASSERT, name), `${NAMESPACE}\\${name}`], after };
}

/** An assertion that cannot hold narrows nothing, so that the rest of the test is still checked. */
function narrowing(
  name: string,
  position: number,
  narrow: (actual: Type, call: CallView) => Type | undefined,
): CallExtension {
  return assertion(name, (call, effects) => {
    const subject = call.argumentNode(position);
    const narrowed = subject && narrow(effects.typeOf(subject), call);
    if (subject && narrowed && narrowed !== NEVER) effects.refine(subject, narrowed);
  });
}

function assuming(name: string, isTruthy: boolean): CallExtension {
  return assertion(name, (call, effects) => {
    const subject = call.argumentNode(0);
    if (subject && truthiness(argument(call, 0)) === 'maybe') effects.assume(subject, isTruthy);
  });
}

function both(suffix: string, negatedSuffix: string, type: Type): CallExtension[] {
  return [
    narrowing(`assert${suffix}`, 0, (actual) => intersect(actual, type)),
    narrowing(`assert${negatedSuffix}`, 0, (actual) => subtract(actual, type)),
  ];
}

const assertions: readonly CallExtension[] = [
  assuming('assertTrue', true),
  assuming('assertFalse', false),
  assuming('assertNotEmpty', true),
  ...both('Null', 'NotNull', NULL),
  ...both('True', 'NotTrue', TRUE),
  ...both('False', 'NotFalse', FALSE),
  ...[...KINDS].flatMap(([kind, type]) => both(`Is${kind}`, `IsNot${kind}`, type)),
  narrowing('assertInternalType', 1, (actual, call) => {
    const type = KINDS.get(stringValue(argument(call, 0)) ?? '');
    return type && intersect(actual, type);
  }),
  narrowing('assertInstanceOf', 1, (actual, call) => intersect(actual, instanceNamedBy(call.args[0]) ?? OBJECT)),
  narrowing('assertNotInstanceOf', 1, (actual, call) => {
    const type = stringValue(argument(call, 0)) === undefined ? undefined : instanceNamedBy(call.args[0]);
    return type && subtract(actual, type);
  }),
  narrowing('assertSame', 1, (actual, call) =>
    isMixed(argument(call, 0)) ? undefined : intersect(actual, argument(call, 0)),
  ),
  narrowing('assertCount', 1, (actual) => subtract(actual, union(NULL, SCALAR))),
  assertion('assertArrayHasKey', (call, effects) => {
    const [key, container] = [call.argumentNode(0), call.argumentNode(1)];
    if (key === undefined || container === undefined) return;
    const type = subtract(effects.typeOf(container), union(NULL, SCALAR));
    if (type === NEVER) return;
    effects.refine(container, type);
    if (isSubtype(type, ARRAY)) effects.assumeOffset(container, key);
  }),
];

/** A final class can be doubled only by a tool that strips `final`, and the result has no type that we can name. */
function double(call: CallView, className: Type | undefined, role: 'MockObject' | 'Stub'): Type | undefined {
  const original = instanceNamedBy(className);
  const control = instanceOf(call.codebase, `${NAMESPACE}\\MockObject\\${role}`);
  if (original === undefined || control === undefined) return undefined;
  const type = intersect(original, control);
  return type === NEVER ? UNKNOWN : type;
}

function builtMock(call: CallView): Type | undefined {
  for (const { node, name } of chainOf(call.node)) {
    // These can give the mock methods that its class lacks.
    if (name === 'addmethods' || name === 'setmethods') return UNKNOWN;
    const [className] = node.args;
    if (name === 'getmockbuilder' && className) return double(call, call.typeOf(className.value), 'MockObject');
  }
  return undefined;
}

export const phpunitPlugin: Plugin = {
  name: 'phpunit',
  isEnabled: whenPresent(['phpunit/phpunit'], [ASSERT]),
  calls: [
    ...assertions,
    methodsReturn(ASSERT, 'fail markTestSkipped markTestIncomplete', () => NEVER),
    methodsReturn(
      TEST_CASE,
      'createMock createConfiguredMock createPartialMock createTestProxy getMockForAbstractClass',
      (call) => double(call, call.args[0], 'MockObject'),
    ),
    methodsReturn(TEST_CASE, 'createStub createConfiguredStub', (call) => double(call, call.args[0], 'Stub')),
    methodsReturn(`${NAMESPACE}\\MockObject\\MockBuilder`, 'getMock getMockForAbstractClass', builtMock),
  ],
};
