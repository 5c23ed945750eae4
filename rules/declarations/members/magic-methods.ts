import {
  defineRule,
  type Method,
  PHP_8_0,
  PHP_8_2,
  type PhpVersion,
  type RuleContext,
  type TypeHint,
  type TypeKeyword,
} from '../../../src/plugin/index.js';
import { type Fault, fault } from '../fault.js';
import { memberName } from '../names.js';
import { allowsNull, alternativesOf, hasKeyword, isKeyword, printHint } from '../../shared/hints.js';

interface Contract {
  /** Absent where any parameters will do. */
  readonly parameters?: readonly TypeKeyword[];
  /** Absent where any return type will do; empty where there must be none. */
  readonly returns?: readonly TypeKeyword[];
  readonly isStatic?: boolean;
  readonly mayBeHidden?: boolean;
}

const CONTRACTS: ReadonlyMap<string, Contract> = new Map<string, Contract>([
  ['__construct', { returns: [], mayBeHidden: true }],
  ['__destruct', { parameters: [], returns: [], mayBeHidden: true }],
  ['__clone', { parameters: [], returns: ['void'], mayBeHidden: true }],
  ['__get', { parameters: ['string'] }],
  ['__set', { parameters: ['string', 'mixed'], returns: ['void'] }],
  ['__isset', { parameters: ['string'], returns: ['bool'] }],
  ['__unset', { parameters: ['string'], returns: ['void'] }],
  ['__call', { parameters: ['string', 'array'] }],
  ['__callstatic', { parameters: ['string', 'array'], isStatic: true }],
  ['__tostring', { parameters: [], returns: ['string'] }],
  ['__debuginfo', { parameters: [], returns: ['array', 'null'] }],
  ['__serialize', { parameters: [], returns: ['array'] }],
  ['__unserialize', { parameters: ['array'], returns: ['void'] }],
  ['__set_state', { parameters: ['array'], returns: ['object'], isStatic: true }],
  ['__invoke', {}],
  ['__sleep', { parameters: [], returns: ['array'] }],
  ['__wakeup', { parameters: [], returns: ['void'] }],
]);

const UNCHECKED_BEFORE_8 = new Set(['__serialize', '__unserialize', '__set_state', '__sleep', '__wakeup']);

export const magicMethods = defineRule({
  id: 'declaration.magicMethod',
  level: 'basic',
  severity: 'error',
  summary: 'A magic method does not have the signature that PHP calls it with.',
  explanation:
    'PHP checks the number of parameters, `static` and, from 8.0, the declared types, and refuses to compile the file. It warns of one that is not public.',
  examples: {
    wrong: 'class Bag { public function __isset(int $name): bool { return $name > 0; } }',
    right: "class Bag { public function __isset(string $name): bool { return $name !== ''; } }",
  },
  visit: {
    Method(node, context): void {
      if (!node.name.name.startsWith('__')) return;
      const name = node.name.name.toLowerCase();
      const contract = CONTRACTS.get(name);
      if (!contract || (context.phpVersion < PHP_8_0 && UNCHECKED_BEFORE_8.has(name))) return;
      const found =
        shapeFault(node, contract, context) ?? typeFault(node, contract, context) ?? visibilityFault(node, contract);
      if (found) context.report(node.name, `${memberName(`${node.name.name}()`, context)} ${found.message}.`, found);
    },
  },
});

function shapeFault(
  node: Method,
  { parameters, returns, isStatic = false, mayBeHidden }: Contract,
  { phpVersion }: RuleContext,
): Fault | undefined {
  if (node.modifiers.static !== isStatic)
    return {
      message: isStatic ? 'must be static' : 'cannot be static',
      severity: phpVersion < PHP_8_0 && !mayBeHidden ? 'warning' : 'error',
    };
  if (node.returnType && (returns?.length === 0 || (mayBeHidden && phpVersion < PHP_8_0)))
    return fault('cannot have a return type', 'remove it.');
  if (!parameters) return undefined;
  if (node.parameters.filter(({ variadic }) => !variadic).length !== parameters.length)
    return fault(
      `must take ${['no parameters', 'exactly one parameter', 'exactly two parameters'][parameters.length]}`,
    );
  return node.parameters.some(({ byRef }) => byRef)
    ? fault('cannot take a parameter by reference', 'remove the "&".')
    : undefined;
}

function typeFault(
  node: Method,
  { parameters = [], returns }: Contract,
  { phpVersion }: RuleContext,
): Fault | undefined {
  if (phpVersion < PHP_8_0) return undefined;
  for (const [index, given] of parameters.entries()) {
    const parameter = node.parameters[index];
    if (parameter?.type && given !== 'mixed' && !takes(parameter.type, given, phpVersion))
      return fault(
        `is given ${given} for $${parameter.name.name}, which is declared as ${printHint(parameter.type)}`,
        `declare it as ${given}.`,
      );
  }
  return node.returnType && returns && !isWithin(node.returnType, returns)
    ? fault(`must return ${returns.join('|')}, and not ${printHint(node.returnType)}`)
    : undefined;
}

function takes(hint: TypeHint, given: TypeKeyword, phpVersion: PhpVersion): boolean {
  return (
    hasKeyword(hint, given) ||
    hasKeyword(hint, 'mixed') ||
    (given === 'array' && phpVersion >= PHP_8_2 && hasKeyword(hint, 'iterable'))
  );
}

function isWithin(hint: TypeHint, allowed: readonly TypeKeyword[]): boolean {
  if (isKeyword(hint, 'never')) return true;
  if (allowsNull(hint) && !allowed.includes('null')) return false;
  return alternativesOf(hint).every((member) => {
    if (member.kind !== 'KeywordHint') return allowed.includes('object');
    return allowed.includes(member.keyword === 'true' || member.keyword === 'false' ? 'bool' : member.keyword);
  });
}

function visibilityFault({ modifiers: { visibility } }: Method, { mayBeHidden }: Contract): Fault | undefined {
  if (mayBeHidden || visibility === null || visibility === 'public') return undefined;
  return {
    message: `is ${visibility}, and PHP warns that it must be public`,
    help: 'make it public.',
    severity: 'warning',
  };
}
