// The places where an object is used as the key of a set or map.
import {
  type CallSite,
  type ClassInfo,
  type Expression,
  iterableValue,
  type OffsetAccess,
  type RuleContext,
  type Type,
  type Visitors,
} from '../../../src/plugin/index.js';
import { classesIn, mayHoldInstance } from '../classes.js';
import { builtinCalled } from '../names.js';

export interface KeyUse {
  readonly node: Expression;
  /** The built-in class. */
  readonly collection: string;
  /** The expression that gives the collection; undefined for a constructor. */
  readonly holder: Expression | undefined;
  readonly key: Expression;
  readonly type: Type;
  readonly stores: boolean;
}

const COLLECTIONS = ['Ds\\Set', 'Ds\\Map', 'SplObjectStorage', 'WeakMap'];
const STORING = new Set(['add', 'put', 'attach', 'offsetSet']);
const SEEKING = new Set(['contains', 'hasKey', 'get', 'remove', 'detach', 'offsetExists', 'offsetGet', 'offsetUnset']);

export function isDsCollection({ collection }: KeyUse): boolean {
  return collection.startsWith('Ds\\');
}

export function onKeyUses(visit: (use: KeyUse, context: RuleContext) => void): Visitors {
  return {
    call: (site, context) => visitCall(site, context, visit),
    OffsetAccess: (node, context) => visitOffset(node, context, visit),
  };
}

function collectionOf(type: Type, context: RuleContext): string | undefined {
  const [owner] = classesIn(type, context);
  return owner && !hasOwnHash(owner) ? COLLECTIONS.find((name) => owner.isSubclassOf(name)) : undefined;
}

/** A subclass of `SplObjectStorage` can choose what makes two keys the same. */
function hasOwnHash(owner: ClassInfo): boolean {
  return typeof owner.findMethod('getHash')?.origin.file === 'string';
}

function visitCall(site: CallSite, context: RuleContext, visit: (use: KeyUse, context: RuleContext) => void): void {
  const { node } = site;
  const name = node.kind === 'MethodCall' || node.kind === 'New' ? builtinCalled(site) : undefined;
  if (name === undefined || !(node.kind === 'New' || STORING.has(name) || SEEKING.has(name))) return;
  const holder = node.kind === 'MethodCall' ? node.object : undefined;
  const collection = collectionOf(context.typeOf(holder ?? node), context);
  const isSet = collection === 'Ds\\Set';
  if (collection === undefined || (!holder && !isSet)) return;
  for (const { value, spread } of isSet ? node.args : node.args.slice(0, 1)) {
    const given = context.typeOf(value);
    const type = spread || !holder ? iterableValue(given) : given;
    if (mayHoldInstance(type))
      visit({ node, collection, holder, key: value, type, stores: !SEEKING.has(name) }, context);
  }
}

function visitOffset(
  node: OffsetAccess,
  context: RuleContext,
  visit: (use: KeyUse, context: RuleContext) => void,
): void {
  const base = context.typeOf(node.base);
  const collection = mayHoldInstance(base) ? collectionOf(base, context) : undefined;
  if (collection === undefined) return;
  const parent = context.parentOf(node);
  const appended = parent?.kind === 'Assign' && parent.target === node && node.offset === null ? parent.value : null;
  const key = collection === 'Ds\\Set' ? appended : node.offset;
  if (key === null || !mayHoldInstance(context.typeOf(key))) return;
  const stores =
    parent?.kind === 'CompoundAssign' || context.accessOf(node) === 'write' || context.accessOf(node) === 'container';
  visit({ node, collection, holder: node.base, key, type: context.typeOf(key), stores }, context);
}
