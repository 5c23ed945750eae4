// The parts of php-parser that we extend. They are imported by path: its entry point also loads over a hundred node
// classes, which we replace with our own tree.

declare module 'php-parser/src/tokens.js' {
  const tokens: { readonly names: Readonly<Record<string, number>> };
  export default tokens;
}

declare module 'php-parser/src/lexer.js' {
  export default class Lexer {
    constructor(engine: { tokens: object });
    /** Token numbers by lower-case word. */
    readonly keywords: Readonly<Record<string, number>>;
    readonly castKeywords: Readonly<Record<string, number>>;
    lex(): number | string;
  }
}

declare module 'php-parser/src/parser.js' {
  /** One-character tokens are strings, and the others numbers. */
  export type StockToken = number | string;

  /** Its readers return whatever `node()` and the readers they call return, hence the type parameters. */
  export default class Parser<Statement, Expression, Name> {
    constructor(lexer: object, ast: null);
    token: StockToken;
    next(): this;
    peek(): StockToken;
    node(kind: string): unknown;
    error(expected?: StockToken | StockToken[]): never;
    expectEndOfStatement(): void;

    read_expr(): Expression;
    read_statement(): readonly Statement[];
    read_inner_statement(): Statement | null;
    read_namespace_name(): Name;
    read_foreach_variable(): unknown;

    read_list<Item>(readItem: () => Item, separator: string): Item[];
    read_name_list(): Name[];
    read_extends_from(): Name | null;
    read_interface_extends_list(): Name[] | null;
    read_implements_list(): Name[] | null;
    read_if_expr(): Expression;
    read_short_form(end: StockToken): readonly Statement[];
    read_while(): Statement;
    read_do(): Statement;
    read_for(): Statement;
    read_foreach(): Statement;
    read_switch(): Statement;
  }
}
