import {
  type ClassInfo,
  type MemberInfo,
  type MethodInfo,
  type Method,
  type RuleContext,
  substitute,
  type TemplateDeclaration,
  templateKey,
  type Type,
  UNKNOWN,
} from '../../src/plugin/index.js';

export function ownMethod(node: Method, { scope }: RuleContext): MethodInfo | undefined {
  return scope.class?.findMethod(node.name.name);
}

/** The methods that this one overrides or implements. */
export function overriddenBy(method: MethodInfo): MethodInfo[] {
  const { parent, interfaces } = method.owner;
  const found = [parent, ...interfaces].flatMap((supertype) => supertype?.findMethod(method.name) ?? []);
  return [...new Set(found)].filter(({ visibility, isMagic }) => visibility !== 'private' && !isMagic);
}

/** A type from an ancestor's member, as the heir sees it. What the heir leaves unsaid is unknown, and so are `open` templates. */
export function inTermsOf(
  heir: ClassInfo,
  type: Type,
  { owner }: MemberInfo,
  open: readonly TemplateDeclaration[],
): Type {
  if (!type.isOpen) return type;
  const args = heir.ancestorArguments(owner.name) ?? [];
  const bindings = new Map<string, Type>(open.map((template) => [templateKey(template.type), UNKNOWN]));
  if (heir !== owner)
    owner.templates.forEach((template, index) => bindings.set(templateKey(template.type), args[index] ?? UNKNOWN));
  return substitute(type, bindings);
}
