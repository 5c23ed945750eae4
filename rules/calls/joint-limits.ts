// What built-in functions demand of their arguments taken together.
import {
  accepts,
  ARRAY,
  arrayCount,
  type CallTarget,
  comparisonType,
  describeType,
  EMPTY_ARRAY,
  intValue,
  NEVER,
  relate,
  type RuleContext,
  signatureOf,
  TRUE,
} from '../../src/plugin/index.js';
import { argumentAt, counted } from './callees.js';

const SORT_ORDERS: ReadonlySet<bigint> = new Set([3n, 4n]);

/** A phrase to follow the function's name. */
export function jointProblem(name: string, target: CallTarget, context: RuleContext): string | undefined {
  const count = target.arguments.length;
  const first = argumentAt(target, 0)?.type ?? NEVER;
  const second = argumentAt(target, 1)?.type ?? NEVER;
  switch (name) {
    case 'array_combine': {
      if (first.kind !== 'array' || second.kind !== 'array') return undefined;
      const [keys, values] = [arrayCount(first), arrayCount(second)];
      return relate(keys, values) === 'no'
        ? `needs as many keys as values, but is given ${describeType(keys)} and ${describeType(values)}`
        : undefined;
    }
    case 'random_int':
    case 'mt_rand':
      return first.kind === 'int' &&
        second.kind === 'int' &&
        comparisonType('>', first, second, context.phpVersion) === TRUE
        ? 'is given a minimum that is greater than its maximum'
        : undefined;
    case 'min':
    case 'max':
      return count === 1 && (first === EMPTY_ARRAY || accepts(ARRAY, first) === 'no')
        ? 'needs two values, or one array that is not empty'
        : undefined;
    case 'array_rand':
      return first === EMPTY_ARRAY ? 'cannot pick from an empty array' : undefined;
    case 'intdiv':
      return intValue(second) === 0n ? 'is given a divisor that is always zero' : undefined;
    case 'str_replace':
    case 'str_ireplace':
      return first.kind === 'string' && second.kind === 'array' ? 'cannot replace one string with an array' : undefined;
    case 'strtr':
      return second.kind === (count === 2 ? 'string' : 'array')
        ? 'takes either an array of pairs, or two strings'
        : undefined;
    case 'array_map':
    case 'call_user_func': {
      const needed =
        signatureOf(first)?.parameters.filter(({ optional, variadic }) => !optional && !variadic).length ?? 0;
      return needed >= count && count > 0
        ? `passes ${counted(count - 1, 'argument')} to a callback that needs ${needed}`
        : undefined;
    }
    case 'array_multisort':
      return repeatedSortOption(target);
    case 'get_class':
    case 'get_called_class': {
      const { class: owner, function: body } = context.scope;
      return count === 0 && !owner && body?.kind !== 'Closure' && body?.kind !== 'ArrowFunction'
        ? 'is called without an object, outside a class'
        : undefined;
    }
    default:
      return undefined;
  }
}

function repeatedSortOption({ arguments: args }: CallTarget): string | undefined {
  const seen = new Set<string>();
  for (const { type } of args) {
    const value = intValue(type);
    const option = value === undefined ? undefined : SORT_ORDERS.has(value) ? 'order' : 'flags';
    if (option === undefined) seen.clear();
    else if (seen.has(option)) return `is given the sort ${option} twice for one array`;
    else seen.add(option);
  }
  return undefined;
}
