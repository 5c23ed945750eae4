import { isMatching } from 'ts-pattern';
import { defineRule, isThis, PHP_8_3, PHP_8_4, type PropertyInfo, type RuleContext } from '../../src/plugin/index.js';
import { onPropertyWrites, type PropertyNode } from './property-writes.js';

const INITIALISERS: ReadonlySet<string> = new Set([
  '__construct',
  '__unserialize',
  'unserialize',
  '__wakeup',
  '__clone',
  '__set_state',
]);

export const readonlyModified = defineRule({
  id: 'readonly.modified',
  level: 'basic',
  severity: 'error',
  summary: 'A readonly property is written after it has been initialised, or from outside its class.',
  explanation:
    'PHP allows one assignment, from inside the class, and throws an Error on any other. `@readonly`, `@immutable` and `@property-read` make the same promise without PHP enforcing it.',
  examples: {
    wrong:
      'final class Card { public function __construct(public readonly int $id) {} public function renumber(): void { $this->id = 2; } }',
    right:
      'final class Card { public function __construct(public readonly int $id) {} public function renumbered(): self { return new self(2); } }',
  },
  supersedes: ['property.notWritable'],
  visit: onPropertyWrites((node, property, context) => {
    const reason = property.readonly === null ? undefined : whyNot(node, property, context);
    if (reason === undefined) return;
    context.report(node.name, `${property.fullName} is readonly, and ${reason}.`, {
      level: property.readonly === 'doc' ? 'standard' : 'basic',
      help: 'make a new object with the new value.',
    });
  }),
});

function whyNot(node: PropertyNode, property: PropertyInfo, context: RuleContext): string | undefined {
  const { scope, phpVersion } = context;
  if (scope.isRebound || scope.class?.classKind === 'trait') return undefined;
  const isDoc = property.readonly === 'doc';
  const isInside =
    isDoc || phpVersion >= PHP_8_4
      ? scope.class?.isSubclassOf(property.owner.name)
      : scope.class?.name === property.owner.name;
  if (!isInside)
    return property.setVisibility === 'public' && !isDoc && !property.isPromoted && phpVersion >= PHP_8_4
      ? undefined
      : 'cannot be written from outside its class';
  const method = scope.function?.kind === 'Method' ? scope.function.name.name.toLowerCase() : '';
  const isOwn = node.kind === 'PropertyAccess' && isThis(node.object);
  // A with-er writes to its clone, which only PHPDoc's readonly allows. `@property-read` speaks to outsiders alone.
  if (isDoc)
    return !isOwn || property.isMagic || INITIALISERS.has(method)
      ? undefined
      : 'may be written only in the constructor';
  const access = context.accessOf(node);
  if (access === 'update' || access === 'container' || access === 'reference') return 'cannot be changed in place';
  if (method === '__construct')
    return property.isPromoted && isOwn ? 'its promoted parameter has set it already' : undefined;
  if (method === '__clone' ? phpVersion >= PHP_8_3 : INITIALISERS.has(method) || (!isOwn && !isClone(node, context)))
    return undefined;
  return property.isPromoted ||
    (property.owner.findMethod('__construct')?.writesProperties.includes(property.name) &&
      isSetByConstructor(property, context))
    ? 'the constructor has set it already'
    : undefined;
}

function isSetByConstructor(property: PropertyInfo, context: RuleContext): boolean {
  const constructor = property.owner.findMethod('__construct');
  const inspected = constructor && context.inspect(constructor);
  return inspected?.inferred.bodyOf(inspected.node)?.assignsProperty(property.name) ?? false;
}

/** Any other object may have been made without its constructor, and so be waiting for its first value. */
function isClone(node: PropertyNode, { scope }: RuleContext): boolean {
  if (node.kind !== 'PropertyAccess' || node.object.kind !== 'Variable') return false;
  const cloning = {
    expression: { kind: 'Assign', target: { kind: 'Variable', name: node.object.name }, value: { kind: 'Clone' } },
  };
  return (scope.function?.body ?? []).some(isMatching(cloning));
}
