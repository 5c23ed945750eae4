import { attempt, type Cursor, DocProblem } from './cursor.js';
import { readLiteral, skipDefaultValue } from './literals.js';
import type { NameNode, ParameterNode, ShapeEntryNode, SignatureNode, TemplateNode, TypeNode } from './type-node.js';

/** Far deeper than any real type, and shallow enough for every recursion over the result. */
const MAX_DEPTH = 100;

const NAME = /\\?[A-Za-z_\x80-\xff][\w\x80-\xff]*(?:[\\-][\w\x80-\xff]+)*/y;
const CONSTANT_PATTERN = /[\w\x80-\xff*]+/y;
const SHAPE_KEY = /[\w\x80-\xff\\$@][\w\x80-\xff\\./-]*(?=\s*\??\s*:(?!:))/y;
const KEY_END = /\s*\??\s*:(?!:)/y;
const INTERSECTION = /&(?!\s*(?:\$(?!this\b)|\.\.\.|[,)=&]|$))/y;
const VARIANCE = /(?:co|contra)variant\s+(?=[^\s,>])/y;
const BOUND = /(?:of|as)\s/y;
const LOWER_BOUND = /super\s/y;
const IS = /is\s/y;
const NOT = /not\s/y;
const UNTYPED_PARAMETER = /&|\.\.\.|\$(?!this\b)/y;
const SPACED_SIGNATURE = /[ \t]+\((?=[^()]*\)\s*:)/y;
const CALLABLE_NAME = /^(?:pure-|impure-)?(?:callable|\\?closure)$/i;
const SHAPE_NAME = /^(?:(?:non-empty-)?(?:array|list)|object|callable-array)$/i;
const NO_ARGUMENTS: readonly TypeNode[] = [];

/** Outside brackets a type ends at the first blank that no operator follows, because prose may come after it. */
export class TypeParser {
  private depth = 0;

  constructor(private readonly cursor: Cursor) {}

  /** A type that prose may follow. */
  type(): TypeNode {
    const first = this.intersection();
    if (first.kind === 'variable' && first.name !== 'this' && this.cursor.eatNext(IS)) return this.conditional(first);
    const members = [first];
    for (;;) {
      const end = this.cursor.position;
      if (!this.cursor.eatNext('|')) break;
      const isSpaced = this.cursor.position > end + 1;
      const member = attempt(() => this.intersection());
      if (member instanceof DocProblem) {
        if (this.depth > 0 || !isSpaced) throw member;
        this.cursor.position = end;
        break;
      }
      members.push(member);
    }
    return members.length > 1 ? { kind: 'union', members } : first;
  }

  /** A type in brackets, where no prose can follow. */
  enclosed(): TypeNode {
    return this.nested(() => {
      if (this.cursor.eatNext('func_num_args()') && this.cursor.eatNext(IS)) return this.conditional(null);
      const type = this.type();
      if (this.cursor.eatNext(IS)) return this.conditional(type);
      if (type.kind !== 'name' || !this.cursor.eatNext(BOUND)) return type;
      return { kind: 'bounded', template: type, bound: this.type() };
    });
  }

  /** `T of Bound = Default`. */
  template(): TemplateNode {
    const { cursor } = this;
    const name = cursor.skipLayout().identifier();
    const bound = cursor.eatNext(BOUND) ? this.type() : null;
    if (cursor.eatNext(LOWER_BOUND)) this.type();
    return { name, bound, default: cursor.eatNext('=') ? this.type() : null };
  }

  /** `<T>(int $a, T ...$b): void`, where only the parentheses are needed. */
  signature(): SignatureNode {
    return this.nested(() => {
      const { cursor } = this;
      const templates = cursor.eat('<') ? this.list('>', () => this.template()) : [];
      cursor.expect('(');
      const parameters = this.list(')', () => this.parameter());
      return { templates, parameters, returns: cursor.eatNext(':') ? this.postfix() : null };
    });
  }

  private nested<T>(read: () => T): T {
    if (this.depth >= MAX_DEPTH) throw new DocProblem('the type is nested too deeply', this.cursor.offset);
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  private list<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.cursor.skipLayout().eat(close)) {
      items.push(read());
      if (this.cursor.eatNext(',')) continue;
      this.cursor.expect(close);
      break;
    }
    return items;
  }

  private conditional(subject: TypeNode | null): TypeNode {
    const negated = this.cursor.eatNext(NOT);
    const target = this.nested(() => this.type());
    this.cursor.expect('?');
    const first = this.enclosed();
    this.cursor.expect(':');
    const second = this.enclosed();
    return { kind: 'conditional', subject, target, then: negated ? second : first, else: negated ? first : second };
  }

  private intersection(): TypeNode {
    const first = this.postfix();
    const members = [first];
    while (this.cursor.eatNext(INTERSECTION)) members.push(this.postfix());
    return members.length > 1 ? { kind: 'intersection', members } : first;
  }

  private postfix(): TypeNode {
    if (this.cursor.skipLayout().eat('?')) return { kind: 'nullable', inner: this.nested(() => this.postfix()) };
    return this.brackets(this.primary());
  }

  private brackets(type: TypeNode): TypeNode {
    const { cursor } = this;
    if (!cursor.eat('[')) return type;
    return this.nested(() => {
      if (cursor.eatNext(']')) return this.brackets({ kind: 'arrayOf', inner: type });
      const key = this.enclosed();
      cursor.expect(']');
      return this.brackets({ kind: 'offset', container: type, key });
    });
  }

  private primary(): TypeNode {
    const { cursor } = this;
    const { offset } = cursor;
    const name = cursor.match(NAME);
    if (name !== undefined) return this.named({ kind: 'name', name, offset, args: NO_ARGUMENTS });
    if (cursor.eat('(')) return this.parenthesised();
    if (!cursor.eat('$')) return readLiteral(cursor) ?? cursor.fail('a type');
    const variable = cursor.identifier();
    if (variable === 'this' && cursor.eat('(')) return { kind: 'late', late: 'this', inner: this.parenthesised() };
    if (variable === 'this' && cursor.eat('<')) return { kind: 'name', name: 'static', offset, args: this.arguments() };
    return { kind: 'variable', name: variable };
  }

  private parenthesised(): TypeNode {
    const inner = this.enclosed();
    this.cursor.expect(')');
    return inner;
  }

  private named(node: NameNode): TypeNode {
    const { cursor } = this;
    const { name } = node;
    const next = cursor.peek();
    if (next === '<' || next === '(' || (next === ' ' && cursor.sees(SPACED_SIGNATURE))) {
      if (CALLABLE_NAME.test(name)) {
        return {
          kind: 'callable',
          isClosure: /closure$/i.test(name),
          isPure: /^pure/i.test(name),
          ...this.signature(),
        };
      }
      if (name === 'static' && cursor.eat('(')) return { kind: 'late', late: 'static', inner: this.parenthesised() };
    }
    if (this.depth > 0 ? cursor.eatNext('<') : cursor.eat('<')) return { ...node, args: this.arguments() };
    if ((this.depth > 0 || next === '{') && SHAPE_NAME.test(name) && cursor.eatNext('{')) {
      return this.shape(name.toLowerCase());
    }
    if (cursor.eat('::')) {
      return { kind: 'constant', class: node, pattern: cursor.match(CONSTANT_PATTERN) ?? cursor.fail('a constant') };
    }
    if (next === '*' && name.endsWith('_')) {
      return { kind: 'constant', class: null, pattern: name + (cursor.match(CONSTANT_PATTERN) ?? '') };
    }
    return node;
  }

  private arguments(): TypeNode[] {
    const { cursor } = this;
    if (cursor.skipLayout().peek() === '>') cursor.fail('a type');
    return this.list('>', () => {
      if (cursor.eat('*')) return { kind: 'name', name: 'mixed', offset: cursor.offset - 1, args: NO_ARGUMENTS };
      cursor.match(VARIANCE);
      return this.enclosed();
    });
  }

  private shape(base: string): TypeNode {
    const { cursor } = this;
    const entries: ShapeEntryNode[] = [];
    let rest: readonly TypeNode[] | null = null;
    this.list('}', () => {
      if (rest) cursor.fail('"}"');
      if (!cursor.eat('...')) entries.push(this.shapeEntry());
      else if (cursor.eatNext('<') || cursor.eat('array<') || cursor.eat('list<')) rest = this.arguments();
      else rest = NO_ARGUMENTS;
    });
    return { kind: 'shape', base, entries, rest };
  }

  private shapeEntry(): ShapeEntryNode {
    const word = this.cursor.match(SHAPE_KEY);
    const first: TypeNode = word === undefined ? this.enclosed() : { kind: 'string', value: word };
    const separator = this.cursor.match(KEY_END);
    if (separator === undefined) return { key: null, optional: false, type: first };
    return { key: first, optional: separator.includes('?'), type: this.enclosed() };
  }

  private parameter(): ParameterNode {
    const { cursor } = this;
    const type = cursor.sees(UNTYPED_PARAMETER) ? null : this.enclosed();
    const byRef = cursor.eatNext('&');
    const variadic = cursor.eatNext('...');
    const name = cursor.eatNext('$') ? cursor.identifier() : '';
    const optional = cursor.eatNext('=');
    const defaultsToNull = optional && skipDefaultValue(cursor).toLowerCase() === 'null';
    return { name, type, optional, variadic, byRef, defaultsToNull };
  }
}
