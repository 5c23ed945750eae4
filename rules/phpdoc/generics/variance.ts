import {
  childrenOf,
  type ClassInfo,
  defineRule,
  type DocReading,
  type Range,
  type RuleContext,
  type Type,
  type Variance,
} from '../../../src/plugin/index.js';
import { readingOf, tagRange, typeTag } from '../docs.js';

/** Variance written at a use, which types do not keep. */
const USE_SITE_VARIANCE = /[<,]\s*(?:co|contra)variant\s/;
const POSITIONS: Readonly<Record<Variance, string>> = {
  covariant: 'only read',
  contravariant: 'passed in',
  invariant: 'both read and written',
};

export const genericsVariance = defineRule({
  id: 'generics.variance',
  level: 'standard',
  severity: 'error',
  summary: 'A covariant template is used for input, or a contravariant one for output.',
  explanation:
    'Covariance lets a `Box<Cat>` pass for a `Box<Animal>`. If the box also takes a `T`, a dog can then be put in with the cats. Constructors, private members and methods that change nothing are exempt.',
  examples: {
    wrong: '/** @template-covariant T */\ninterface Box { /** @param T $item */ public function put($item): void; }',
    right: '/** @template-covariant T */\ninterface Box { /** @return T */ public function take(); }',
  },
  visit: {
    Method(node, context): void {
      const { class: owner, signature } = context.scope;
      const doc = hasVariance(owner) && readingOf(node, context);
      if (
        !doc ||
        node.modifiers.visibility === 'private' ||
        node.modifiers.static ||
        node.name.name.toLowerCase() === '__construct'
      )
        return;
      if (signature?.purity === 'pure') return;
      for (const { name, byRef } of node.parameters)
        check(doc, typeTag(doc, 'param', name.name), byRef ? 'invariant' : 'contravariant', context);
      check(doc, typeTag(doc, 'return'), 'covariant', context);
    },
    Property(node, context): void {
      const owner = context.scope.class;
      const doc = hasVariance(owner) && readingOf(node, context);
      const property = doc ? owner?.findProperty(node.name.name) : undefined;
      if (!doc || property?.visibility !== 'public') return;
      const isWritable =
        property.readonly === null && property.setVisibility === 'public' && property.hooks?.set !== false;
      check(doc, typeTag(doc, 'var'), isWritable ? 'invariant' : 'covariant', context);
    },
    ClassLike(node, context): void {
      const doc = hasVariance(context.scope.class) && readingOf(node, context);
      if (!doc) return;
      for (const read of doc.tags)
        if (read.tag.kind === 'extends' || read.tag.kind === 'implements') check(doc, read, 'covariant', context);
    },
  },
});

function hasVariance(owner: ClassInfo | undefined): boolean {
  return owner?.templates.some(({ variance }) => variance !== 'invariant') ?? false;
}

function check(
  doc: DocReading,
  read: DocReading['tags'][number] | undefined,
  position: Variance,
  context: RuleContext,
): void {
  if (read?.type && !USE_SITE_VARIANCE.test(doc.text)) checkType(read.type, position, tagRange(doc, read.tag), context);
}

function checkType(type: Type, position: Variance, range: Range, context: RuleContext): void {
  if (!type.isOpen || type.kind === 'derived') return;
  const inner = (part: Type, variance: Variance): void => checkType(part, compose(position, variance), range, context);
  if (type.kind === 'template') {
    const owner = context.scope.class;
    const declared =
      type.owner === owner?.name ? owner.templates.find((each) => each.type.name === type.name)?.variance : undefined;
    if (declared !== undefined && declared !== 'invariant' && declared !== position)
      context.report(range, `${type.name} is ${declared}, but here it is ${POSITIONS[position]}.`, {
        help: 'declare it with a plain @template, or give the method a template of its own.',
      });
  } else if (type.kind === 'object') {
    const info = context.codebase.findClass(type.name);
    // Analysers disagree on the variance of built-in classes.
    if (
      !info ||
      (info.origin.file === null && position !== 'contravariant') ||
      type.args.length !== info.templates.length
    )
      return;
    type.args.forEach((argument, index) => inner(argument, info.templates[index]?.variance ?? 'invariant'));
  } else if (type.kind === 'callable' && type.signature) {
    for (const parameter of type.signature.parameters) inner(parameter.type, 'contravariant');
    inner(type.signature.returns, 'covariant');
  } else {
    for (const child of childrenOf(type)) inner(child, 'covariant');
  }
}

function compose(outer: Variance, inner: Variance): Variance {
  if (outer === 'invariant' || inner === 'invariant') return 'invariant';
  return outer === inner ? 'covariant' : 'contravariant';
}
