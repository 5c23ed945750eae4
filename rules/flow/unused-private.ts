import {
  type ArrayLiteral,
  type ClassLike,
  defineRule,
  forEachChild,
  type Identifier,
  isThis,
  type MemberName,
  type Node,
  type RuleContext,
} from '../../src/plugin/index.js';

interface Uses {
  /** Lower-case method names, `$property` names and constant names, as well as every string that could name one. */
  readonly names: Set<string>;
  readonly computed: Set<'method' | 'property' | 'constant'>;
}

interface PrivateMember {
  readonly of: 'method' | 'property' | 'constant';
  readonly name: Identifier;
  readonly key: string;
}

/** Any of these reads all the properties of `$this`. */
const READS_ALL =
  /(^|\\)(get_object_vars|get_class_vars|serialize|var_export|ReflectionClass|ReflectionObject|ReflectionProperty)$/i;

export const unusedPrivate = defineRule({
  id: 'unused.privateMember',
  level: 'standard',
  severity: 'warning',
  summary: 'Nothing in its class uses a private method, property or constant.',
  explanation:
    'No other code can, so it is left over. A member with an attribute or annotation may be used by a framework, and is left alone, as is a class that computes member names or uses a trait.',
  examples: {
    wrong: "final class Cat { private function purr(): void { echo 'prr'; } }",
    right:
      "final class Cat { public function stroke(): void { $this->purr(); } private function purr(): void { echo 'prr'; } }",
  },
  visit: {
    ClassLike(node, context): void {
      if (node.classKind === 'trait' || node.members.some(({ kind }) => kind === 'TraitUse')) return;
      const members = privateMembers(node);
      if (members.length === 0) return;
      const uses: Uses = { names: new Set(), computed: new Set() };
      collectUses(node, uses, context);
      for (const { of, name, key } of members) {
        if (uses.computed.has(of) || uses.names.has(key)) continue;
        context.report(
          name,
          `The private ${of} ${node.fullName}::${of === 'method' ? `${name.name}()` : key} is never used.`,
          { help: 'remove it.' },
        );
      }
    },
  },
});

function privateMembers(node: ClassLike): PrivateMember[] {
  const members: PrivateMember[] = [];
  for (const member of node.members) {
    if (member.kind === 'TraitUse' || member.kind === 'EnumCase') continue;
    if (
      member.modifiers.visibility !== 'private' ||
      member.attributes.length > 0 ||
      /@[A-Z]/.test(member.doc?.text ?? '')
    )
      continue;
    const { name } = member;
    if (member.kind === 'Property') members.push({ of: 'property', name, key: `$${name.name}` });
    else if (member.kind === 'ClassConstant') members.push({ of: 'constant', name, key: name.name });
    else if (!name.name.startsWith('__')) members.push({ of: 'method', name, key: name.name.toLowerCase() });
  }
  return members;
}

function collectUses(root: Node, { names, computed }: Uses, context: RuleContext): void {
  const note = (of: PrivateMember['of'], name: MemberName, key: (text: string) => string): void => {
    if (name.kind === 'Identifier') names.add(key(name.name));
    else computed.add(of);
  };
  const visit = (node: Node): void => {
    if (node.kind === 'MethodCall' || node.kind === 'StaticCall')
      note('method', node.name, (name) => name.toLowerCase());
    else if (node.kind === 'PropertyAccess' || node.kind === 'StaticPropertyAccess')
      note('property', node.name, (name) => `$${name}`);
    else if (node.kind === 'ClassConstantAccess') note('constant', node.name, (name) => name);
    else if (node.kind === 'Name' && READS_ALL.test(node.name)) computed.add('property').add('constant');
    else if (node.kind === 'Name' && /(^|\\)constant$/i.test(node.name)) computed.add('constant');
    else if (node.kind === 'StringLiteral')
      names.add(node.value.replace(/^.*::/, '').toLowerCase()).add(`$${node.value}`);
    else if (node.kind === 'ArrayLiteral' && isComputedCallable(node, context)) computed.add('method');
    else if (
      node.kind === 'Include' ||
      ((node.kind === 'Cast' || node.kind === 'Foreach') && isThis(node.kind === 'Cast' ? node.operand : node.subject))
    )
      computed.add('property').add('method');
    forEachChild(node, visit);
  };
  visit(root);
  const docs = context.file.comments.filter(({ start, text }) => start < root.end && text.includes('::'));
  if (docs.some(({ text }) => /::\w*\*/.test(text))) computed.add('constant');
}

function isComputedCallable({ items }: ArrayLiteral, context: RuleContext): boolean {
  const [target, method] = items;
  if (items.length !== 2 || !target || !method || method.value.kind === 'StringLiteral') return false;
  return isThis(target.value) || /^(__CLASS__|(self|static)::class)$/i.test(context.codeOf(target.value));
}
