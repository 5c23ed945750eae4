// Finds the conditions of a body that are worth remembering: those tested twice, and tests of flag variables.
import type { Graph, Test } from '../../cfg/index.js';
import type { Expression } from '../../syntax/ast/index.js';
import { boolLiteral, NULL, relate, truthiness, type Type } from '../../types/index.js';
import { expressionKey } from './expression-key.js';
import type { Slot, Slots } from './slots.js';
import type { State } from './state.js';

export interface Guard {
  readonly slot: Slot;
  /** Index of the last block from which a test of it can be reached. Past that, nothing need be kept for it. */
  readonly lastTest: number;
}

export interface GuardTest {
  readonly slot: Slot;
  readonly negated: boolean;
}

/** Each join looks at every guard, so a body with thousands of them would be quadratic. */
const MAX_GUARDS = 64;

interface Question {
  readonly key: string;
  readonly negated: boolean;
  readonly variables: readonly string[];
}

export class Guards {
  readonly all: Guard[] = [];
  private readonly byTest = new Map<number, GuardTest>();
  private readonly lastTests = new Map<Slot, number>();

  /** Without a graph it finds none: a check that only a correlation makes redundant is still worth writing. */
  constructor(
    graph: Graph | undefined,
    private readonly slots: Slots,
  ) {
    if (graph === undefined) return;
    const groups = new Map<string, { node: Expression; question: Question; blockIndex: number }[]>();
    for (const { test, index } of graph.blocks) {
      const question = test && questionOfTest(test);
      if (!test || !question) continue;
      const group = groups.get(question.key) ?? [];
      group.push({ node: test.node, question, blockIndex: index });
      groups.set(question.key, group);
    }
    for (const [key, tests] of groups) {
      const last = tests.at(-1);
      if (!last || this.all.length >= MAX_GUARDS) break;
      const [variable = ''] = last.question.variables;
      const isFlag = graph.flags.has(variable) && (key === truthyKey(variable) || key === setKey(variable));
      if (!isFlag && tests.every(({ node }) => node === last.node)) continue;
      const slot = slots.child(
        slots.root,
        'guard',
        key,
        last.question.variables.map((name) => slots.variable(name)),
      );
      const lastTest = endOfLoopsAround(graph, last.blockIndex);
      this.all.push({ slot, lastTest });
      this.lastTests.set(slot, lastTest);
      for (const { node, question } of tests) this.byTest.set(node.id, { slot, negated: question.negated });
    }
  }

  testedBy(node: Expression): GuardTest | undefined {
    return this.byTest.get(node.id);
  }

  isTestedFrom(guard: Slot, blockIndex: number): boolean {
    return (this.lastTests.get(guard) ?? -1) >= blockIndex;
  }

  /** Settles the guards that a newly assigned variable's type decides. */
  noteAssignment(state: State, variable: Slot, type: Type): void {
    if (this.all.length === 0 || variable.dependants.length === 0) return;
    const truthy = this.slots.root.children?.get(truthyKey(variable.name));
    const isSet = this.slots.root.children?.get(setKey(variable.name));
    if (truthy && truthiness(type) !== 'maybe') state.set(truthy, boolLiteral(truthiness(type) === 'yes'));
    if (isSet && (type === NULL || relate(NULL, type) === 'no')) state.set(isSet, boolLiteral(type !== NULL));
  }
}

/** A test inside a loop comes round again until the loop is over. */
function endOfLoopsAround({ blocks }: Graph, blockIndex: number): number {
  const last = blocks.findLast(
    ({ index, successors }) =>
      index >= blockIndex && successors.some((head) => head.index >= 0 && head.index <= blockIndex),
  );
  return last?.index ?? blockIndex;
}

const truthyKey = (variable: string): string => `?$${variable}`;
const setKey = (variable: string): string => `?isset $${variable}`;

function questionOfTest({ kind, node }: Test): Question | undefined {
  if (kind === 'truthy' || kind === 'hasFirst') return questionOf(node);
  return kind === 'isSet' && node.kind === 'Variable' ? ask('?isset ', [node], false) : undefined;
}

/** Gives different spellings of one question the same key. */
function questionOf(node: Expression): Question | undefined {
  if (node.kind === 'Empty') return ask('?', [node.operand], true);
  if (node.kind === 'Isset') return ask('?isset ', node.operands, false);
  if (node.kind !== 'Comparison') return ask('?', [node], false);
  const { operator, left, right } = node;
  const isStrict = operator === '===' || operator === '!==';
  if (isStrict && right.kind === 'NullLiteral') return ask('?isset ', [left], operator === '===');
  if (isStrict && left.kind === 'NullLiteral') return ask('?isset ', [right], operator === '===');
  const negated = operator === '!==' || operator === '!=';
  return ask(`?${negated ? operator.replace('!', '=') : operator} `, [left, right], negated);
}

function ask(prefix: string, operands: readonly Expression[], negated: boolean): Question | undefined {
  const variables: string[] = [];
  const keys = operands.map((operand) => expressionKey(operand, variables));
  return keys.includes(undefined) ? undefined : { key: prefix + keys.join(','), negated, variables };
}
