import { tagsOf } from '../phpdoc/index.js';
import type { AttributeUse, Declaration } from './declarations.js';
import type { SymbolTable } from './symbol-table.js';
import type { Origin, SymbolInfo } from './symbols.js';
import { type Docs, readDocs } from './type-scope.js';

/** Matches in any namespace, so that PHP's attributes and PhpStorm's both count. */
export function findAttribute(declaration: Declaration, shortName: string): AttributeUse | undefined {
  return declaration.attributes.find(({ name }) => name.slice(name.lastIndexOf('\\') + 1).toLowerCase() === shortName);
}

/** What all symbols share. Their fields are getters, so that nothing is worked out before it is asked for. */
export abstract class DeclaredSymbol<D extends Declaration> implements SymbolInfo {
  abstract readonly fullName: string;
  private advice: string | null | undefined;

  constructor(
    readonly table: SymbolTable,
    readonly declaration: D,
    readonly origin: Origin,
    private parsed?: Docs,
  ) {}

  get docs(): Docs {
    return (this.parsed ??= readDocs(this.declaration.doc));
  }

  get deprecation(): string | null {
    if (this.advice === undefined) this.advice = this.readDeprecation();
    return this.advice;
  }

  private readDeprecation(): string | null {
    const attribute = findAttribute(this.declaration, 'deprecated');
    const advice = attribute?.args.find(
      ({ name }) => !name || name.name === 'message' || name.name === 'reason',
    )?.value;
    if (advice?.kind === 'StringLiteral') return advice.value;
    return (
      (this.mentions('deprecated') ? tagsOf(this.docs, 'deprecated')[0]?.advice : undefined) ?? (attribute ? '' : null)
    );
  }

  get internalTo(): readonly string[] | null {
    const tags = this.mentions('internal') ? tagsOf(this.docs, 'internal') : [];
    return tags.length > 0 ? tags.flatMap(({ namespace }) => namespace ?? []) : null;
  }

  get attributes(): readonly string[] {
    return this.declaration.attributes.map(({ name }) => name);
  }

  protected has(flag: number): boolean {
    return (this.declaration.flags & flag) !== 0;
  }

  /** Spares parsing a doc for a tag that it cannot hold. */
  private mentions(word: string): boolean {
    return this.parsed ? this.parsed.tags.length > 0 : (this.declaration.doc?.text.includes(word) ?? false);
  }
}
