import {
  type ClassReference,
  defineRule,
  type MemberInfo,
  type Node,
  type PropertyAccess,
  type Range,
  type RuleContext,
  type StaticPropertyAccess,
  type SymbolInfo,
} from '../../../src/plugin/index.js';
import { classUser, isRelativeName } from '../../symbols/class-names.js';
import { onDocs, rangeAt } from '../docs.js';
import { overriddenBy } from '../inheritance.js';

/** Longer advice is an essay, which the reader can find at the declaration. */
const MAX_ADVICE_LENGTH = 200;
const WHEN_SILENT = 'Code that is itself deprecated is not reported, nor is code behind a test of the PHP version.';
const COMMON = { level: 'standard', severity: 'warning' } as const;

export const deprecatedFunction = defineRule({
  id: 'deprecated.function',
  ...COMMON,
  summary: 'A deprecated function is called.',
  explanation: `It is marked \`@deprecated\` or \`#[Deprecated]\`, or the target version of PHP deprecates it, so it is likely to be removed. ${WHEN_SILENT}`,
  examples: {
    wrong: 'function convert(string $text): string { return utf8_encode($text); }',
    right: "function convert(string $text): string { return mb_convert_encoding($text, 'UTF-8', 'ISO-8859-1'); }",
  },
  visit: {
    call({ node, targets }, context): void {
      if (node.kind === 'FunctionCall' && node.callee.kind === 'Name')
        check(node.callee, node, targets[0]?.symbol, context);
    },
  },
});

export const deprecatedMethod = defineRule({
  id: 'deprecated.method',
  ...COMMON,
  summary: 'A deprecated method is called.',
  explanation: `It is likely to be removed. A class may use its own deprecated members. ${WHEN_SILENT}`,
  examples: {
    wrong:
      'final class Cat { /** @deprecated use meow() */ public function mew(): void {} }\nfunction greet(Cat $cat): void { $cat->mew(); }',
    right: 'final class Cat { public function meow(): void {} }\nfunction greet(Cat $cat): void { $cat->meow(); }',
  },
  visit: {
    call({ node, targets }, context): void {
      const symbol = targets[0]?.symbol;
      if (node.kind === 'FunctionCall' || symbol === undefined || symbol.deprecation === null || !('owner' in symbol))
        return;
      if (node.kind === 'MethodCall') checkMember(node.name, null, symbol, context);
      else if (node.class.kind !== 'ClassLike')
        checkMember(node.kind === 'New' ? node.class : node.name, node.class, symbol, context);
    },
  },
});

export const deprecatedProperty = defineRule({
  id: 'deprecated.property',
  ...COMMON,
  summary: 'A deprecated property is read or written.',
  explanation: `It is likely to be removed. A class may use its own deprecated members. ${WHEN_SILENT}`,
  examples: {
    wrong:
      'final class Cat { /** @deprecated */ public int $years = 0; }\nfunction age(Cat $cat): int { return $cat->years; }',
    right: 'final class Cat { public int $age = 0; }\nfunction age(Cat $cat): int { return $cat->age; }',
  },
  visit: { PropertyAccess: checkProperty, StaticPropertyAccess: checkProperty },
});

export const deprecatedConstant = defineRule({
  id: 'deprecated.constant',
  ...COMMON,
  summary: 'A deprecated constant or enum case is used.',
  explanation: `It is likely to be removed. A class may use its own deprecated members. ${WHEN_SILENT}`,
  examples: { wrong: 'error_reporting(E_ALL | E_STRICT);', right: 'error_reporting(E_ALL);' },
  visit: {
    ConstantAccess: (node, context) => check(node, node, context.constantNamed(node.name), context),
    ClassConstantAccess: (node, context) =>
      checkMember(node.name, node.class, context.constantLookup(node)?.found[0]?.member, context),
  },
});

export const deprecatedClass = defineRule({
  id: 'deprecated.class',
  ...COMMON,
  summary: 'A deprecated class, interface, trait or enum is used.',
  explanation: `It is likely to be removed. \`instanceof\`, \`catch\` and \`::class\` are not reported, as they are how code copes with it until then. ${WHEN_SILENT}`,
  examples: {
    wrong: '/** @deprecated use Cat */\nclass Kitty {}\nfunction adopt(): object { return new Kitty(); }',
    right: 'class Cat {}\nfunction adopt(): object { return new Cat(); }',
  },
  visit: {
    ...onDocs((doc, node, context) => {
      // Only type arguments: a plain class in a tag mostly repeats a native type, which is reported itself.
      for (const { name, written, offset, tag } of doc.classes) {
        if (!('type' in tag) || tag.type?.kind !== 'name' || tag.type.offset === offset) continue;
        const info = context.codebase.findClass(name);
        if (info !== context.scope.class) check(rangeAt(doc, offset, written), node, info, context);
      }
    }),
    Name(node, context): void {
      const user = classUser(node, context);
      const info = user && !isRelativeName(node) ? context.codebase.findClass(node.name) : undefined;
      if (!user || !info || info.deprecation === null || user.kind === 'Instanceof' || user.kind === 'Catch') return;
      if (user.kind !== 'ClassConstantAccess' || user.name.kind !== 'Identifier' || user.name.name !== 'class')
        check(node, node, info, context);
    },
  },
});

function checkProperty(node: PropertyAccess | StaticPropertyAccess, context: RuleContext): void {
  checkMember(
    node.name,
    node.kind === 'PropertyAccess' ? null : node.class,
    context.propertyLookup(node)?.found[0]?.member,
    context,
  );
}

function checkMember(
  name: Node,
  reference: ClassReference | null,
  member: MemberInfo | undefined,
  context: RuleContext,
): void {
  if (member === undefined || member.deprecation === null) return;
  const { class: here, function: caller } = context.scope;
  if (here && (here === member.owner || here === member.trait)) return;
  // An override has to pass the call on.
  if (caller?.kind === 'Method' && caller.name.name === member.name && member.name !== '__construct') return;
  // Where the class is named and is deprecated too, that is the one finding.
  if (reference?.kind === 'Name' && typeof context.codebase.findClass(reference.name)?.deprecation === 'string') return;
  check(name, name, member, context);
}

function check(range: Range, node: Node, symbol: SymbolInfo | undefined, context: RuleContext): void {
  const advice = symbol?.deprecation ?? null;
  if (!symbol || advice === null || context.isOptional(node) || isInDeprecatedCode(node, context)) return;
  context.report(range, `${symbol.fullName} is deprecated.`, {
    help:
      advice === '' || advice.length > MAX_ADVICE_LENGTH
        ? 'see its documentation for what replaces it.'
        : `its deprecation says: ${advice}`,
  });
}

function isInDeprecatedCode(node: Node, context: RuleContext): boolean {
  const owner = context.scope.class;
  for (let current: Node | undefined = node; current; current = context.parentOf(current)) {
    if (
      'attributes' in current &&
      (current.attributes.some(({ name }) => /(?:^|\\)deprecated$/i.test(name.name)) ||
        /^[\s/*]*@deprecated\b/m.test(current.doc?.text ?? ''))
    )
      return true;
    const method = current.kind === 'Method' ? owner?.findMethod(current.name.name) : undefined;
    if (method && method.name !== '__construct' && overriddenBy(method).some(({ deprecation }) => deprecation !== null))
      return true;
  }
  return false;
}
