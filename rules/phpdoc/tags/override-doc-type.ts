import {
  accepts,
  type DeclaredType,
  defineRule,
  describeType,
  type DocReading,
  type Level,
  mapMembers,
  membersOf,
  type Method,
  type MethodInfo,
  NEVER,
  NULL,
  objectType,
  type Property,
  type ReadTag,
  relate,
  type RuleContext,
  type Severity,
  someMember,
  type Type,
  union,
  VOID,
} from '../../../src/plugin/index.js';
import { readingOf, tagRange, typeTag } from '../docs.js';
import { inTermsOf, overriddenBy, ownMethod } from '../inheritance.js';

/** How far one type is from fitting another: not at all, in some alternative, or only in being less precise. */
type Breach = 'whole' | 'part' | 'precision';

const GRAVITY: Readonly<Record<Breach, { readonly level: Level; readonly severity: Severity }>> = {
  whole: { level: 'standard', severity: 'error' },
  part: { level: 'standard', severity: 'warning' },
  precision: { level: 'strict', severity: 'warning' },
};

export const overrideDocType = defineRule({
  id: 'override.docType',
  level: 'standard',
  severity: 'error',
  summary: "An override's PHPDoc type breaks the contract of the member that it overrides.",
  explanation:
    "Callers go by the parent's types, so an override must accept all that the parent accepts and give nothing that the parent does not. It is an error where the types have nothing in common, and a warning where an alternative or a class does not fit. A parameter that is only narrowed, and mere differences of precision, are reported at `strict`.",
  examples: {
    wrong:
      'interface Source { /** @return list<int> */ public function ids(): array; }\nfinal class Names implements Source { /** @return list<string> */ public function ids(): array { return []; } }',
    right:
      'interface Source { /** @return list<int> */ public function ids(): array; }\nfinal class Rows implements Source { /** @return list<positive-int> */ public function ids(): array { return []; } }',
  },
  visit: {
    Method(node, context): void {
      const doc = readingOf(node, context);
      const method = doc?.tags.length ? ownMethod(node, context) : undefined;
      if (!doc || !method || method.name.toLowerCase() === '__construct') return;
      for (const parent of overriddenBy(method)) checkMethod(node, doc, method, parent, context);
    },
    Property: checkProperty,
  },
});

function checkMethod(
  node: Method,
  doc: DocReading,
  method: MethodInfo,
  parent: MethodInfo,
  context: RuleContext,
): void {
  const open = [...method.templates, ...parent.templates];
  const own = (type: Type): Type => inTermsOf(method.owner, type, method, open);
  const inherited = (type: Type): Type => inTermsOf(method.owner, type, parent, open);
  const report = ({ tag }: ReadTag, breach: Breach, message: string, help: string): void =>
    context.report(tagRange(doc, tag), message, { ...GRAVITY[breach], help });

  const returnTag = typeTag(doc, 'return');
  const promised = inherited(parent.returns.type);
  // Nobody uses the result of a void method.
  if (returnTag && promised !== VOID && promised !== NEVER && nativesAgree(parent.returns, method.returns)) {
    const given = own(method.returns.type);
    const breach = breachOf(voidAsNull(promised), voidAsNull(given));
    if (breach)
      report(
        returnTag,
        breach,
        `${method.fullName} returns ${describeType(given)}, but ${parent.fullName} promises ${describeType(promised)}.`,
        "return what the parent promises, or widen the parent's type.",
      );
  }
  node.parameters.forEach(({ name }, index) => {
    const [parameter, original] = [method.parameters[index], parent.parameters[index]];
    const tag = typeTag(doc, 'param', name.name);
    if (!tag || !parameter || !original || !nativesAgree(parameter, original)) return;
    const [taken, passed] = [own(parameter.type), inherited(original.type)];
    const found = breachOf(taken, passed);
    // Code without generics narrows a parameter to say which of the parent's values this class is given.
    const breach = found === 'part' && accepts(passed, taken) === 'yes' ? 'precision' : found;
    if (breach)
      report(
        tag,
        breach,
        `$${name.name} of ${method.fullName} takes ${describeType(taken)}, but ${parent.fullName} accepts ${describeType(passed)}.`,
        'accept all that the parent does, or give the parent a @template for this type.',
      );
  });
}

function checkProperty(node: Property, context: RuleContext): void {
  const owner = context.scope.class;
  const parent = node.doc && owner?.parent?.findProperty(node.name.name);
  if (!owner || !parent || parent.visibility === 'private' || parent.isMagic) return;
  const doc = readingOf(node, context);
  const own = typeTag(doc, 'var', node.name.name);
  const property = owner.findProperty(node.name.name);
  if (!doc || !own || !property || property.nativeType !== parent.nativeType) return;
  const promised = inTermsOf(owner, parent.type, parent, []);
  const breach = breachOf(promised, property.type);
  if (breach)
    context.report(
      tagRange(doc, own.tag),
      `${property.fullName} is ${describeType(property.type)}, but ${parent.fullName} is ${describeType(promised)}.`,
      {
        ...GRAVITY[breach],
        help: "keep to the parent's type, which its own code relies on.",
      },
    );
}

/** Where the native types clash, that is the one finding. */
function nativesAgree(wide: DeclaredType, narrow: DeclaredType): boolean {
  return !wide.nativeType || !narrow.nativeType || accepts(wide.nativeType, narrow.nativeType) === 'yes';
}

function voidAsNull(type: Type): Type {
  return someMember(type, (member) => member === VOID)
    ? union(NULL, ...membersOf(type).filter((member) => member !== VOID))
    : type;
}

function breachOf(expected: Type, given: Type): Breach | undefined {
  if (expected === given || expected.kind === 'derived' || given.kind === 'derived') return undefined;
  const answer = accepts(expected, given);
  if (answer === 'yes') return undefined;
  if (answer === 'no') return 'whole';
  return someMember(given, (member) => isForeign(expected, member)) ? 'part' : 'precision';
}

/** Without type arguments, and as its class where it is `static`. */
function bare(type: Type): Type {
  return type.kind === 'object' ? objectType(type.name) : type;
}

function isForeign(expected: Type, member: Type): boolean {
  if (accepts(expected, member) === 'yes') return false;
  // `bool` is commonly written for `false`.
  if (member.kind === 'bool' && someMember(expected, ({ kind }) => kind === 'bool')) return false;
  if (member.kind === 'object') return accepts(mapMembers(expected, bare), bare(member)) !== 'yes';
  if (relate(member, expected) === 'no') return true;
  return (
    member.kind === 'array' &&
    expected.kind === 'array' &&
    expected.restValue !== NEVER &&
    someMember(member.restValue, (value) => isForeign(expected.restValue, value))
  );
}
