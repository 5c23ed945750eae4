import {
  ARRAY,
  type ClassInfo,
  defineRule,
  type DocReading,
  type FunctionDeclaration,
  ITERABLE,
  type Method,
  type Name,
  type Range,
  type RuleContext,
  type DeclaredType,
  someMember,
  type Type,
  type TypeNode,
  type ReadTag,
  type Visitors,
} from '../../../src/plugin/index.js';
import { describeFunction } from '../../shared/functions.js';
import { readingOf, typeTag } from '../docs.js';
import { MISSING_TYPE } from './undeclared.js';

interface Typed {
  readonly declared: DeclaredType;
  readonly doc: DocReading | undefined;
  /** Its own tag, if it has one. */
  readonly read: ReadTag | undefined;
  readonly range: Range;
  readonly subject: string;
}

const BARE_ITERABLE = /^(?:(?:non-empty-)?(?:array|list)|iterable)$/i;

/** Visits each parameter, result and property, but for those whose PHPDoc is inherited: the parent has the finding. */
function onTyped(visit: (typed: Typed, context: RuleContext) => void): Visitors {
  const offer = (typed: Typed, context: RuleContext): void => {
    if (typed.read || typed.declared.docType === null) visit(typed, context);
  };
  const checkFunction = (node: FunctionDeclaration | Method, context: RuleContext): void => {
    const { signature } = context.scope;
    if (!signature) return;
    const doc = readingOf(node, context);
    const owner = describeFunction(node, context);
    node.parameters.forEach(({ name }, index) => {
      const declared = signature.parameters[index];
      if (declared)
        offer(
          { declared, doc, read: typeTag(doc, 'param', name.name), range: name, subject: `$${name.name} of ${owner}` },
          context,
        );
    });
    offer(
      {
        declared: signature.returns,
        doc,
        read: typeTag(doc, 'return'),
        range: node.name,
        subject: `the result of ${owner}`,
      },
      context,
    );
  };
  return {
    FunctionDeclaration: checkFunction,
    Method: checkFunction,
    Property(node, context): void {
      const declared = context.scope.class?.findProperty(node.name.name);
      const doc = readingOf(node, context);
      if (declared)
        offer({ declared, doc, read: typeTag(doc, 'var'), range: node.name, subject: declared.fullName }, context);
    },
  };
}

export const missingIterableValue = defineRule({
  id: 'missingType.iterableValue',
  ...MISSING_TYPE,
  summary: 'An array or iterable type does not say what it holds.',
  explanation:
    'Its values are `mixed`, so their uses are not checked. Write `array<mixed>` where that is what is meant.',
  examples: {
    wrong: 'function greet(array $names): void {}',
    right: '/** @param list<string> $names */\nfunction greet(array $names): void {}',
  },
  visit: onTyped(({ declared, read, range, subject }, context) => {
    const isBare =
      read && 'type' in read.tag
        ? hasBareIterable(read.tag.type)
        : someMember(declared.type, (member) => member === ARRAY || member === ITERABLE);
    if (isBare)
      context.report(range, `The type of ${subject} does not say what its array or iterable holds.`, {
        help: 'give it in PHPDoc, as in list<string> or array<string, int>.',
      });
  }),
});

/** Only the syntax tells `array` from `array<mixed>`. */
function hasBareIterable(node: TypeNode | null): boolean {
  switch (node?.kind) {
    case 'name':
      return node.args.length === 0 ? BARE_ITERABLE.test(node.name) : node.args.some(hasBareIterable);
    case 'nullable':
    case 'arrayOf':
      return hasBareIterable(node.inner);
    case 'union':
      // `array|Foo[]` is an old way to write `Foo[]`.
      return node.members.some(
        (member) =>
          hasBareIterable(member) && (member.kind !== 'name' || node.members.every(({ kind }) => kind !== 'arrayOf')),
      );
    case 'shape':
      return node.entries.some(({ type }) => hasBareIterable(type));
    default:
      return false;
  }
}

export const missingTypeArguments = defineRule({
  id: 'missingType.generics',
  ...MISSING_TYPE,
  summary: 'A generic class is used or extended without type arguments.',
  explanation: 'Its templates fall back to their bounds, so what goes in and comes out is not checked.',
  examples: {
    wrong: 'function drain(SplQueue $jobs): void {}',
    right: '/** @param SplQueue<string> $jobs */\nfunction drain(SplQueue $jobs): void {}',
  },
  visit: {
    ...onTyped(({ declared, doc, read, range, subject }, context) => {
      const bare = read ? bareClassesOfTag(doc, read) : bareClassesOf(declared.type);
      const generic = bare
        .map((name) => context.codebase.findClass(name))
        .find((info) => info !== context.scope.class && needsArguments(info));
      if (generic)
        context.report(range, `The type of ${subject} has no type arguments for ${generic.name}.`, {
          help: `give them in PHPDoc, as ${withTemplates(generic)}.`,
        });
    }),
    ClassLike(node, context): void {
      if (node.parent) checkAncestor(node.parent, 'extends', context);
      for (const name of node.interfaces)
        checkAncestor(name, node.classKind === 'interface' ? 'extends' : 'implements', context);
    },
    TraitUse(node, context): void {
      const doc = readingOf(node, context);
      const holder = context.parentOf(node);
      const docs = [doc, holder?.kind === 'ClassLike' ? readingOf(holder, context) : undefined];
      for (const name of node.traits)
        if (
          !docs.some((each) => each?.classes.some((mention) => mention.name === name.name && mention.args.length > 0))
        )
          checkAncestor(name, 'use', context);
    },
  },
});

function bareClassesOf(type: Type): string[] {
  if (type.kind === 'union' || type.kind === 'intersection') return type.members.flatMap(bareClassesOf);
  return type.kind === 'object' && type.args.length === 0 && type.late === null ? [type.name] : [];
}

function bareClassesOfTag(doc: DocReading | undefined, { tag }: ReadTag): string[] {
  const written = doc?.text.slice(tag.offset, tag.end) ?? '';
  // `Collection|Foo[]` gives the elements, and a class name needs no arguments.
  if (/\[\]|class-string/.test(written)) return [];
  return (
    doc?.classes
      .filter((mention) => mention.tag === tag && mention.isType && mention.args.length === 0)
      .map(({ name }) => name) ?? []
  );
}

function needsArguments(info: ClassInfo | undefined): boolean {
  return info?.templates.some((template) => template.default === null) ?? false;
}

function withTemplates({ name, templates }: ClassInfo): string {
  return `${name}<${templates.map(({ type }) => type.name).join(', ')}>`;
}

function checkAncestor(name: Name, tag: string, context: RuleContext): void {
  const info = context.scope.class;
  const ancestor = context.codebase.findClass(name.name);
  if (info && ancestor && needsArguments(ancestor) && !info.ancestorArguments(ancestor.name)?.length)
    context.report(name, `${info.fullName} gives ${ancestor.name} no type arguments.`, {
      help: `add @${tag} ${withTemplates(ancestor)}.`,
    });
}
