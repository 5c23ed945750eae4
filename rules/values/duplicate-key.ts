import { type ArrayKey, constantKey, defineRule, describeType, toArrayKey } from '../../src/plugin/index.js';

export const duplicateKey = defineRule({
  id: 'array.duplicateKey',
  level: 'basic',
  severity: 'warning',
  summary: 'An array literal has the same key twice.',
  explanation:
    "The later value silently replaces the earlier one. PHP converts keys first, so `1`, `'1'`, `1.0` and `true` are all the same key.",
  examples: { wrong: "var_dump(['red' => 1, 'red' => 2]);", right: "var_dump(['red' => 1, 'green' => 2]);" },
  visit: {
    ArrayLiteral({ items }, context): void {
      if (items.length < 2 || !items.some(({ key }) => key !== null)) return;
      const seen = new Set<ArrayKey>();
      let next: bigint | undefined = 0n;
      for (const item of items) {
        const type = item.key && toArrayKey(context.typeOf(item.key));
        const key: ArrayKey | undefined = item.spread ? undefined : type ? constantKey(type) : next;
        if (key === undefined) {
          next = undefined;
          continue;
        }
        if (next !== undefined && typeof key === 'bigint' && key >= next) next = key + 1n;
        // Built-in constants that are aliases of each other here may differ on another platform.
        if (
          seen.has(key) &&
          item.key &&
          type &&
          !(item.key.kind === 'ConstantAccess' && context.constantNamed(item.key.name)?.origin.file === null)
        ) {
          context.report(
            item.key,
            `Key ${describeType(type)} is already in this array, and this entry replaces the earlier one.`,
            { help: 'remove one of them, or fix the key.' },
          );
        }
        seen.add(key);
      }
    },
  },
});
