import { beforeEach } from 'vitest';
import { DocProblem, parseType, resolveType, type TypeResolver } from '../../src/phpdoc/index.js';
import * as t from '../../src/types/index.js';

interface Declaration {
  readonly kind?: t.ClassFacts['classKind'];
  readonly isFinal?: boolean;
  readonly variances?: readonly t.Variance[];
  /** Every ancestor, with the arguments given to it. */
  readonly ancestors?: Record<string, readonly t.Type[]>;
  readonly cases?: readonly string[];
}

const own = (owner: string, index = 0): t.TemplateType => t.templateType(`T${index}`, owner, t.MIXED);

const CLASSES: Record<string, Declaration> = {
  stdClass: {},
  Animal: {},
  Cat: { ancestors: { Animal: [] } },
  Dog: { isFinal: true, ancestors: { Animal: [], Named: [] } },
  Rock: {},
  Throwable: { kind: 'interface' },
  Error: { ancestors: { Throwable: [] } },
  Exception: { ancestors: { Throwable: [] } },
  Purrs: { kind: 'trait' },
  Named: { kind: 'interface' },
  Suit: { kind: 'enum', isFinal: true, cases: ['Clubs', 'Hearts', 'Spades'] },
  Traversable: { kind: 'interface', variances: ['covariant', 'covariant'] },
  Source: { kind: 'interface', variances: ['covariant'] },
  Box: { variances: ['invariant'], ancestors: { Source: [own('Box')], Traversable: [t.INT, own('Box')] } },
};

function findClass(name: string): t.ClassFacts | undefined {
  const declaration = CLASSES[name];
  if (declaration === undefined) return undefined;
  const { kind = 'class', isFinal = false, variances = [], ancestors = {}, cases = [] } = declaration;
  return {
    name,
    classKind: kind,
    isFinal,
    hasUnknownAncestor: false,
    enumCases: cases,
    templates: variances.map((variance, index) => ({ type: own(name, index), variance, default: null })),
    isSubclassOf: (other) => other === name || other in ancestors,
    ancestorArguments: (other) => ancestors[other],
    hasMethod: () => false,
    instanceProperties: () => [],
    publicPropertyType: () => undefined,
    methodSignature: () => undefined,
    enumCaseValue: (caseName) => t.intLiteral(cases.indexOf(caseName)),
  };
}

export const TEST_HIERARCHY: t.Hierarchy = { findClass, functionSignature: () => undefined };
t.useHierarchy(TEST_HIERARCHY);

/** Test files share their modules, so each one that relies on these classes must bring them back. */
export function useTestHierarchy(): void {
  t.useHierarchy(TEST_HIERARCHY);
  beforeEach(() => t.useHierarchy(TEST_HIERARCHY));
}

const resolver: TypeResolver = {
  scope: { namespace: '', classes: new Map(), functions: new Map(), constants: new Map() },
  relativeClass: () => 'Animal',
  localType: (name) => (/^[TUK]$/.test(name) ? t.templateType(name, 'f()', t.MIXED) : undefined),
  declaredName: (name) => findClass(name)?.name,
  completeArguments: (_, args) => args,
  classConstants: (name, caseName) => [t.enumCase(name, caseName)],
  globalConstant: () => undefined,
};

/** Reads PHPDoc syntax. `T`, `U` and `K` are templates. */
export function type(text: string): t.Type {
  const node = parseType(text);
  const result = node instanceof DocProblem ? undefined : resolveType(node, resolver);
  if (result === undefined) throw new Error(`Not a type: ${text}`);
  return result;
}
