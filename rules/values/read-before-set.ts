import {
  defineRule,
  forEachChild,
  isThis,
  type Node,
  type PropertyAccess,
  type RuleContext,
} from '../../src/plugin/index.js';

export const readBeforeSet = defineRule({
  id: 'property.readBeforeSet',
  level: 'basic',
  severity: 'error',
  summary: 'A constructor reads a typed property before anything has set it.',
  explanation:
    'A typed property without a default is not null at first, but uninitialised, and reading it throws an Error.',
  examples: {
    wrong:
      'final class Greeting { private string $name; public function __construct(string $name) { echo $this->name; $this->name = $name; } }',
    right:
      'final class Greeting { private string $name; public function __construct(string $name) { $this->name = $name; echo $this->name; } }',
  },
  visit: {
    Method(node, context): void {
      if (node.name.name.toLowerCase() !== '__construct') return;
      const set = new Set<string>();
      // Once other code has had the object, or a loop may have come round, anything may be set.
      let isOver = false;
      const visit = (part: Node): void => {
        isOver ||=
          part.kind === 'While' ||
          part.kind === 'DoWhile' ||
          part.kind === 'For' ||
          part.kind === 'Foreach' ||
          part.kind === 'Label';
        if (isOver || part.kind === 'Closure' || part.kind === 'ArrowFunction' || part.kind === 'ClassLike') return;
        if (part.kind === 'PropertyAccess' && isThis(part.object) && part.name.kind === 'Identifier') {
          if (!set.has(part.name.name) && isUnsetRead(part, context)) {
            context.report(part.name, `$this->${part.name.name} is read before it has been initialised.`, {
              help: 'assign it first, or give it a default.',
            });
          }
          set.add(part.name.name);
        } else if (part.kind === 'Assign') {
          visit(part.value);
          visit(part.target);
        } else {
          forEachChild(part, visit);
          isOver ||= isThis(part) || part.kind === 'StaticCall' || part.kind === 'Include';
        }
      };
      for (const statement of node.body ?? []) visit(statement);
    },
  },
});

/** A subclass can set any property but a private one before it calls this constructor. */
function isUnsetRead(node: PropertyAccess, context: RuleContext): boolean {
  const access = context.accessOf(node);
  const property =
    access === 'read' || access === 'update' ? context.propertyLookup(node)?.found[0]?.member : undefined;
  const owner = context.scope.class;
  if (!property || !owner || property.nativeType === null || property.default || property.isPromoted || property.hooks)
    return false;
  return (
    (property.visibility === 'private' || owner.isFinal) &&
    owner.classKind === 'class' &&
    property.attributes.length === 0
  );
}
