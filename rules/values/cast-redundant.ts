import {
  defineRule,
  describeType,
  type Expression,
  isSubtype,
  NEVER,
  type RuleContext,
  type Type,
  ARRAY,
  BOOL,
  FLOAT,
  INT,
  OBJECT,
  STRING,
} from '../../src/plugin/index.js';

const RESULTS: Readonly<Record<string, Type>> = {
  array: ARRAY,
  bool: BOOL,
  float: FLOAT,
  int: INT,
  object: OBJECT,
  string: STRING,
};

export const castRedundant = defineRule({
  id: 'cast.redundant',
  level: 'standard',
  severity: 'warning',
  summary: 'A parameter, or the result of one of your functions, is cast to the native type that it is declared with.',
  explanation:
    'PHP has enforced the type already. The cast is a left-over, and would hide a later change of that type.',
  examples: {
    wrong: 'function twice(int $n): int { return 2 * (int) $n; }',
    right: 'function twice(string $n): int { return 2 * (int) $n; }',
  },
  visit: {
    Cast(node, context): void {
      const result = RESULTS[node.to];
      const type = context.typeOf(node.operand);
      if (!result || type === NEVER || !isSubtype(type, result)) return;
      const native = nativeTypeOf(node.operand, context);
      if (native && isSubtype(native, result) && isSubtype(context.enforced.typeOf(node.operand), result))
        context.report(
          { start: node.start, end: node.operand.start },
          `This is declared as ${describeType(native)}, so the cast changes nothing.`,
          { help: 'remove the cast.' },
        );
    },
  },
});

/** The result of a built-in may differ between versions of PHP. */
function nativeTypeOf(node: Expression, context: RuleContext): Type | null | undefined {
  if (node.kind === 'Variable')
    return context.scope.signature?.parameters.find(({ name, variadic }) => name === node.name && !variadic)
      ?.nativeType;
  const symbol = node.kind === 'FunctionCall' ? context.callSite(node)?.targets[0]?.symbol : undefined;
  return symbol?.origin.file ? symbol.returns.nativeType : undefined;
}
