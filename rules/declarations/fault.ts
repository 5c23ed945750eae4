import type { Range, ReportOptions, RuleContext } from '../../src/plugin/index.js';

/** What is wrong, for checks that stop at the first of several causes. */
export interface Fault extends ReportOptions {
  readonly message: string;
}

export function fault(message: string, help?: string): Fault {
  return { message, help };
}

export function reportFault(range: Range, found: Fault | undefined, context: RuleContext): void {
  if (found) context.report(range, found.message, found);
}

/** The keyword that a node starts with. */
export function keywordRange({ start }: Range, keyword: string): Range {
  return { start, end: start + keyword.length };
}

/** The items whose key an earlier item has. Those without a key are passed over. */
export function repeats<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): readonly Item[] {
  if (items.length < 2) return [];
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = keyOf(item);
    return key !== undefined && seen.size === seen.add(key).size;
  });
}
