import {
  type ClassInfo,
  type ClassLike,
  defineRule,
  forEachChild,
  type Method,
  type Node,
  type Property,
  type RuleContext,
} from '../../src/plugin/index.js';

export const propertyUninitialised = defineRule({
  id: 'property.uninitialised',
  level: 'standard',
  severity: 'warning',
  summary: 'A typed property without a default is left unset by the constructor, and is read without a check.',
  explanation:
    'Reading it before it is set throws an Error. A property that some other method or a framework may fill in is left alone; one that the constructor sets on some paths only, or that nothing can set, is not.',
  examples: {
    wrong:
      'final class Page { private int $size; public function __construct(bool $big) { if ($big) { $this->size = 99; } } public function size(): int { return $this->size; } }',
    right:
      'final class Page { private int $size; public function __construct(bool $big) { $this->size = $big ? 99 : 9; } public function size(): int { return $this->size; } }',
  },
  visit: {
    ClassLike(node, context): void {
      const info = context.scope.class;
      if (node.classKind !== 'class' || !info || info.traits.length > 0 || info.hasUnknownAncestor) return;
      for (const member of node.members)
        if (member.kind === 'Property' && needsValue(member)) check(member, node, info, context);
    },
  },
});

function needsValue({ type, modifiers, hooks, attributes, doc, default: initial }: Property): boolean {
  const isManaged = attributes.length > 0 || /@(?!var\b|phpstan-var|psalm-var|readonly)[a-zA-Z]/.test(doc?.text ?? '');
  return type !== null && initial === null && !modifiers.static && hooks.length === 0 && !isManaged;
}

function check(property: Property, node: ClassLike, info: ClassInfo, context: RuleContext): void {
  const { name } = property.name;
  const constructor = node.members.find(
    (member): member is Method => member.kind === 'Method' && member.name.name.toLowerCase() === '__construct',
  );
  if (constructor && context.bodyOf(constructor)?.assignsProperty(name) !== false) return;
  const uses = { isRead: false, isSetInConstructor: false, mayBeSetElsewhere: false };
  const visit = (part: Node, isInConstructor: boolean): void => {
    if (part.kind === 'PropertyAccess' && (part.name.kind !== 'Identifier' || part.name.name === name)) {
      const access = context.accessOf(part);
      if (part.name.kind === 'Identifier' && (access === 'read' || access === 'update')) uses.isRead = true;
      else if (isInConstructor && access === 'write' && part.name.kind === 'Identifier') uses.isSetInConstructor = true;
      else if (access !== 'read') uses.mayBeSetElsewhere = true;
    }
    forEachChild(part, (child) => visit(child, isInConstructor && child.kind !== 'Closure'));
  };
  for (const member of node.members) visit(member, member === constructor);
  const isOpenToOthers =
    property.modifiers.visibility !== 'private' &&
    !(info.isFinal && property.modifiers.visibility === 'protected' && !info.parent);
  if (uses.mayBeSetElsewhere || !uses.isRead || (isOpenToOthers && !uses.isSetInConstructor)) return;
  context.report(
    property.name,
    `${info.name}::$${name} is read, but ${uses.isSetInConstructor ? 'the constructor sets it on some paths only' : 'nothing sets it'}.`,
    { help: 'give it a default, or set it on every path of the constructor.' },
  );
}
