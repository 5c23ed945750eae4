// Finding the doc comments of the analysed code, and places inside them.
import type {
  ClassConstant,
  ClassLike,
  DocReading,
  FunctionLike,
  Parameter,
  Property,
  Range,
  ReadTag,
  RuleContext,
  Statement,
  TagHead,
  TagKind,
  TraitUse,
  Visitors,
} from '../../src/plugin/index.js';

type Declaration = FunctionLike | ClassLike | Property | ClassConstant | Parameter | TraitUse;
export type CommentedStatement = Extract<Statement, { readonly docs: unknown }>;
export type DocOwner = Declaration | CommentedStatement;

export function readingOf({ doc }: Declaration, context: RuleContext): DocReading | undefined {
  return doc === null ? undefined : context.codebase.readDoc(doc, context.scope);
}

/** Visits the comments that hold an inline `@var`. Others before a statement describe hooks, or nothing that we read. */
export function onInlineDocs(
  visit: (doc: DocReading, node: CommentedStatement, context: RuleContext) => void,
): Visitors {
  const check = (node: CommentedStatement, context: RuleContext): void => {
    if (node.docs.length === 0) return;
    for (const doc of node.docs)
      if (/[@-]var\s/.test(doc.text)) visit(context.codebase.readDoc(doc, context.scope), node, context);
  };
  return {
    ExpressionStatement: check,
    Return: check,
    Echo: check,
    If: check,
    Switch: check,
    While: check,
    For: check,
    Foreach: check,
    Global: check,
    Static: check,
    Nop: check,
  };
}

/** Visits each comment that the analysis takes types from. */
export function onDocs(visit: (doc: DocReading, node: DocOwner, context: RuleContext) => void): Visitors {
  const check = (node: Declaration, context: RuleContext): void => {
    const doc = readingOf(node, context);
    if (doc) visit(doc, node, context);
  };
  return {
    ...onInlineDocs(visit),
    FunctionDeclaration: check,
    Method: check,
    Closure: check,
    ArrowFunction: check,
    PropertyHook: check,
    ClassLike: check,
    Property: check,
    ClassConstant: check,
    Parameter: check,
    TraitUse: check,
  };
}

/** The tag that gives the type of a parameter, result or property. */
export function typeTag(doc: DocReading | undefined, kind: TagKind, variable?: string): ReadTag | undefined {
  return doc?.tags.find(
    ({ tag, type }) =>
      tag.kind === kind &&
      type !== null &&
      (variable === undefined || !('variable' in tag) || (tag.variable ?? variable) === variable),
  );
}

/** The first line of a tag, without its description. */
export function tagRange(doc: DocReading, { offset, end }: TagHead): Range {
  const [line = ''] = doc.text.slice(offset, end).split(/[\r\n]/, 1);
  return rangeAt(doc, offset, line.trimEnd());
}

export function rangeAt(doc: DocReading, offset: number, text: string): Range {
  return { start: doc.start + offset, end: doc.start + offset + text.length };
}

/** What follows the name of a tag on its line. */
export function firstLineOf(doc: DocReading, { offset, written }: TagHead): string {
  const [line = ''] = doc.text.slice(offset + written.length + 1).split(/[\r\n]|\*\/$/, 1);
  return line.trim();
}

export function isPrefixed(tag: TagHead): boolean {
  return tag.priority > 0;
}

/** A plain tag is often kept for editors, beside a tool's own that replaces it. */
export function isReplaced(doc: DocReading, tag: TagHead): boolean {
  const own = doc.tags.find((read) => read.tag === tag)?.tag;
  if (own?.kind !== 'param' && own?.kind !== 'return' && own?.kind !== 'var') return false;
  const winner = typeTag(doc, own.kind, 'variable' in own ? (own.variable ?? undefined) : undefined);
  return winner !== undefined && winner.tag.priority > tag.priority;
}
