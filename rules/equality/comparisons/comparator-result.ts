import {
  BOOL,
  classNames,
  type FunctionInfo,
  type MethodInfo,
  stringValue,
  unionOf,
  defineRule,
  type Expression,
  FLOAT,
  type FunctionLike,
  isSubtype,
  NEVER,
  type RuleContext,
  signatureOf,
  type Type,
} from '../../../src/plugin/index.js';
import { briefRange } from '../../shared/brief-range.js';
import { builtinCalled, globalNameOf } from '../names.js';

/** Built-in functions and methods whose callbacks are all comparators. */
const TAKES_COMPARATOR =
  /^(u[ak]?sort|k?sort(ed)?|array_u(diff|intersect)(_u?assoc)?|array_(diff|intersect)_u(key|assoc))$/;
const GIVES_WHOLE_NUMBER = /^(floor|ceil|round)$/;

export const comparatorResult = defineRule({
  id: 'comparator.result',
  level: 'standard',
  severity: 'warning',
  summary: 'A comparator returns a bool or a float.',
  explanation:
    'A comparator must return a negative int, zero or a positive int. A bool cannot say "less", and is deprecated in sorts from PHP 8.0. A float is cut to an int, so values less than 1 apart count as equal. The rule covers callbacks, `compareTo()`, and `compare()` in a heap.',
  examples: {
    wrong:
      '/** @param list<float> $prices\n * @return list<float> */\nfunction ascending(array $prices): array { usort($prices, fn (float $a, float $b): float => $a - $b); return $prices; }',
    right:
      '/** @param list<float> $prices\n * @return list<float> */\nfunction ascending(array $prices): array { usort($prices, fn (float $a, float $b): int => $a <=> $b); return $prices; }',
  },
  supersedes: ['argument.type', 'int.lossyCoercion'],
  visit: {
    call(site, context): void {
      if (site.node.args.length === 0) return;
      const name = builtinCalled(site);
      if (name === undefined || !TAKES_COMPARATOR.test(name)) return;
      for (const { node, type } of site.targets[0]?.arguments ?? []) {
        const { value } = node;
        if (value.kind === 'Closure' || value.kind === 'ArrowFunction') checkReturns(value, context);
        else if (node !== site.node.args[0] || site.node.kind === 'MethodCall')
          report(value, resultOf(type, context), context);
      }
    },
    Method(node, context): void {
      const { name } = node.name;
      const owner = context.scope.class;
      const isComparator =
        (name === 'compareTo' && node.parameters.length === 1) ||
        (name === 'compare' && (owner?.isSubclassOf('SplHeap') || owner?.isSubclassOf('SplPriorityQueue')));
      if (isComparator) checkReturns(node, context);
    },
  },
});

/** Old comparators are often documented as `bool` while they return ints, so the body has the last word. */
function resultOf(callback: Type, context: RuleContext): Type {
  const declared = signatureOf(callback)?.returns ?? NEVER;
  const isSuspect = declared !== NEVER && (isSubtype(declared, BOOL) || isSubtype(declared, FLOAT));
  const symbol = isSuspect ? symbolNamedBy(callback, context) : undefined;
  const body = symbol?.returns.nativeType === null ? context.inspect(symbol) : undefined;
  const returns = body?.inferred.bodyOf(body.node)?.returns;
  return body && returns
    ? unionOf(returns.flatMap(({ value }) => (value ? body.inferred.typeOf(value) : [])))
    : declared;
}

function symbolNamedBy(callback: Type, { codebase }: RuleContext): FunctionInfo | MethodInfo | undefined {
  const [owner, method] =
    callback.kind === 'array'
      ? callback.entries.map(
          ({ type }) => stringValue(type) ?? classNames(type.kind === 'string' ? (type.classOf ?? type) : type)[0],
        )
      : (stringValue(callback)?.split('::') ?? []);
  if (owner === undefined) return undefined;
  return method === undefined ? codebase.findFunction(owner) : codebase.findClass(owner)?.findMethod(method);
}

function checkReturns(node: FunctionLike, context: RuleContext): void {
  const values = context.bodyOf(node)?.returns.flatMap(({ value }) => value ?? []) ?? [];
  // Beside real results, `false` from a method is a way to say that the two cannot be compared.
  const mayUseBool = node.kind === 'Method' && values.some((value) => !isSubtype(context.typeOf(value), BOOL));
  for (const value of values) {
    const type = context.typeOf(value);
    if (isWholeNumber(value, context) || (mayUseBool && isSubtype(type, BOOL))) continue;
    if (report(value, type, context)) return;
  }
}

function isWholeNumber(node: Expression, context: RuleContext): boolean {
  const type = context.typeOf(node);
  if (type.kind === 'int' || (type.kind === 'float' && Number.isInteger(type.value))) return true;
  if (node.kind === 'Arithmetic')
    return /^[-+*]$/.test(node.operator) && isWholeNumber(node.left, context) && isWholeNumber(node.right, context);
  return node.kind === 'FunctionCall' && node.args.length === 1 && GIVES_WHOLE_NUMBER.test(globalNameOf(node) ?? '');
}

function report(node: Expression, type: Type, context: RuleContext): boolean {
  if (type === NEVER || type.kind === 'unknown') return false;
  const at = briefRange(node);
  const help = 'return $a <=> $b.';
  if (isSubtype(type, BOOL))
    context.report(at, 'The comparator returns a bool, which cannot tell "less" from "equal".', { help });
  else if (isSubtype(type, FLOAT))
    context.report(
      at,
      'The comparator returns a float, which is cut to an int: values less than 1 apart count as equal.',
      { help },
    );
  else return false;
  return true;
}
