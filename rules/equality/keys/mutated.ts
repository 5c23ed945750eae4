import {
  type Block,
  buildGraph,
  defineRule,
  type Expression,
  forEachChild,
  isExpression,
  type Node,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { classesIn, mayHoldInstance } from '../classes.js';
import { hashingOf } from '../contract/hashing.js';
import { writesField } from '../contract/writers.js';
import { isDsKey } from '../names.js';
import { isDsCollection, onKeyUses } from './key-uses.js';

interface StoredKey {
  /** The name of the variable that holds the key. */
  readonly variable: string;
  readonly holder: Expression;
  readonly collection: string;
}

const EMPTYING = /^(remove|clear|offsetUnset)$/i;

export const keyMutated = defineRule({
  id: 'key.mutated',
  level: 'standard',
  severity: 'error',
  summary: 'An object is changed, in a field that it is hashed by, while it is the key of a `Ds\\Set` or `Ds\\Map`.',
  explanation:
    'The collection keeps the object under its old hash, and no longer finds it. The object is followed within one function, from where it is added or from a loop over the collection.',
  examples: {
    wrong:
      'final class Id implements Ds\\Hashable { public int $value = 0; public function equals(mixed $other): bool { return $other instanceof self && $this->value === $other->value; } public function hash(): int { return $this->value; } } /** @param Ds\\Set<Id> $seen */ function note(Ds\\Set $seen, Id $id): void { $seen->add($id); $id->value = 1; }',
    right:
      'final class Id implements Ds\\Hashable { public int $value = 0; public function equals(mixed $other): bool { return $other instanceof self && $this->value === $other->value; } public function hash(): int { return $this->value; } } /** @param Ds\\Set<Id> $seen */ function note(Ds\\Set $seen, Id $id): void { $id->value = 1; $seen->add($id); }',
  },
  visit: {
    ...onKeyUses((use, context) => {
      const { key, holder, collection } = use;
      if (
        !use.stores ||
        !holder ||
        !isDsCollection(use) ||
        key.kind !== 'Variable' ||
        !classesIn(use.type, context).some(isDsKey)
      )
        return;
      followFrom(use.node, { variable: key.name, holder, collection }, context);
    }),
    Foreach(node, context): void {
      const type = context.typeOf(node.subject);
      const collection = mayHoldInstance(type) ? classesIn(type, context)[0]?.name : undefined;
      const key = collection === 'Ds\\Set' ? node.value : collection === 'Ds\\Map' ? node.key : null;
      if (collection && key?.kind === 'Variable')
        followFrom(key, { variable: key.name, holder: node.subject, collection }, context);
    },
  },
});

/** Follows the flow graph from `start` for as long as the variable holds the stored object. */
function followFrom(start: Expression, stored: StoredKey, context: RuleContext): void {
  const { blocks } = buildGraph((context.scope.function ?? context.file).body ?? []);
  const seen = new Set<Block>();
  const follow = (block: Block, from: number): void => {
    for (const { op, node, access } of block.instructions.slice(from)) {
      if (op === 'unset' && mentions(node, stored, context)) return;
      if (op !== 'evaluate') continue;
      if (access === 'write' && isEither(node, stored, context)) return;
      if (
        node.kind === 'MethodCall' &&
        node.name.kind === 'Identifier' &&
        EMPTYING.test(node.name.name) &&
        isEither(node.object, stored, context)
      )
        return;
      if (reportChange(node, access !== 'read' && access !== 'quiet', stored, context)) return;
    }
    for (const next of block.successors) {
      if (seen.has(next)) continue;
      seen.add(next);
      follow(next, 0);
    }
  };
  for (const block of blocks) {
    const index = block.instructions.findIndex(({ node }) => node === start);
    if (index >= 0) follow(block, index + 1);
  }
}

function isEither(node: Expression, { variable, holder }: StoredKey, context: RuleContext): boolean {
  return (
    (node.kind === 'Variable' && node.name === variable) ||
    (node.kind === holder.kind && context.codeOf(node) === context.codeOf(holder))
  );
}

function mentions(node: Node, stored: StoredKey, context: RuleContext): boolean {
  let isFound = isExpression(node) && isEither(node, stored, context);
  forEachChild(node, (child) => {
    isFound ||= mentions(child, stored, context);
  });
  return isFound;
}

function reportChange(
  node: Expression,
  isWritten: boolean,
  { variable, holder, collection }: StoredKey,
  context: RuleContext,
): boolean {
  if (node.kind !== 'MethodCall' && !(node.kind === 'PropertyAccess' && isWritten)) return false;
  const { object, name } = node;
  if (object.kind !== 'Variable' || object.name !== variable || name.kind !== 'Identifier') return false;
  const owner = classesIn(context.typeOf(object), context).find(isDsKey);
  const method = node.kind === 'MethodCall' ? owner?.findMethod(name.name) : undefined;
  const hashed = [...((owner && hashingOf(owner, context))?.state.keys() ?? [])];
  const field = hashed.find(
    (each) =>
      !owner?.findProperty(each)?.readonly &&
      (owner && method
        ? writesField(method, each, owner, context)
        : node.kind === 'PropertyAccess' && each === name.name),
  );
  if (field === undefined) return false;
  context.report(
    name,
    `This changes $${field}, which $${variable} is hashed by, while it is a key of the ${collection} ${context.codeOf(holder)}: it will not be found again.`,
    {
      help: 'remove it before the change, and add it again afterwards.',
    },
  );
  return true;
}
