// What a method computes, as an expression over the state of two objects.
import type { Range } from '../../../src/plugin/index.js';

export type Side = 'this' | 'other';

export interface Term {
  /**
   * `object`: one of the two sides. `field`: a property of its operand. `input`: any other parameter.
   * `choice`: operands are [test, when true, when false]. `apply`: a function, `->method` or operator.
   */
  readonly kind: 'object' | 'field' | 'constant' | 'input' | 'choice' | 'apply';
  readonly name: string;
  readonly operands: readonly Term[];
  /** The same for terms of the same structure, wherever they are written. */
  readonly key: number;
  /** In the summarised method. What a helper computes is placed at the call of the helper. */
  readonly at: Range;
  /** The lower-case name of the method that returned it. */
  readonly via?: string;
}

export class TermFactory {
  private readonly keys = new Map<string, number>();

  make(kind: Term['kind'], name: string, operands: readonly Term[], at: Range): Term {
    const text = `${kind} ${operands.map(({ key }) => key).join()} ${name}`;
    const key = this.keys.get(text) ?? this.keys.size;
    this.keys.set(text, key);
    return { kind, name, operands, key, at };
  }

  /** A value that is like no other. */
  unknown(at: Range): Term {
    return this.make('input', `#${this.keys.size}`, [], at);
  }

  /** A branch that throws has no value. A test that changes nothing is dropped, so it is no dependence. */
  choice(test: Term, whenTrue: Term | undefined, whenFalse: Term | undefined): Term | undefined {
    if (!whenTrue || !whenFalse || whenTrue.key === whenFalse.key) return whenTrue ?? whenFalse;
    return this.make('choice', '', [test, whenTrue, whenFalse], test.at);
  }
}

export function isApplication(term: Term, name: string | RegExp): boolean {
  return term.kind === 'apply' && (typeof name === 'string' ? term.name === name : name.test(term.name));
}

export function isSide(term: Term | undefined, side: Side): boolean {
  return term?.kind === 'object' && term.name === side;
}

/** Whether it reads a property of one of the two objects themselves. */
export function isOwnField(term: Term): boolean {
  return term.kind === 'field' && term.operands[0]?.kind === 'object';
}

/** The terms and all their parts, outer before inner. */
export function partsOf(...terms: readonly Term[]): Term[] {
  const parts = new Set<Term>();
  const add = (term: Term): void => {
    if (parts.has(term)) return;
    parts.add(term);
    term.operands.forEach(add);
  };
  terms.forEach(add);
  return [...parts];
}

export function fieldsOf(...terms: readonly Term[]): Set<string> {
  return new Set(
    partsOf(...terms)
      .filter(isOwnField)
      .map(({ name }) => name),
  );
}

export function sidesOf(term: Term): Set<string> {
  return new Set(
    partsOf(term)
      .filter(({ kind }) => kind === 'object')
      .map(({ name }) => name),
  );
}

const BLIND_TO_STATE =
  /^(===|instanceof|::class|get_class|get_debug_type|gettype|is_\w+|isset|!|spl_object_(id|hash)|(method|property)_exists)$/;

/** The operations that are handed a whole object, and so may read any of its state. */
export function wholeObjectUses(...terms: readonly Term[]): Term[] {
  return partsOf(...terms).filter(
    ({ kind, name, operands }) =>
      kind === 'apply' &&
      !BLIND_TO_STATE.test(name) &&
      operands.some((operand) => operand.kind === 'object') &&
      !(name === '==' && operands.some((operand) => operand.kind === 'constant')),
  );
}

export function listFields(names: Iterable<string>): string {
  return [...names].map((name) => `$${name}`).join(', ');
}
