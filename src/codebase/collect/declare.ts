import { findTag } from '../../phpdoc/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  type AttributeUse,
  type ClassDeclaration,
  type Doc,
  Flag,
  type Hint,
  type ParameterDeclaration,
  type PropertyDeclaration,
  type RoutineDeclaration,
  type TraitUseDeclaration,
  type ValueDeclaration,
} from '../declarations.js';
import { forEachChild, isThis } from '../../syntax/index.js';
import { type BodySummary, NONE } from './body-summary.js';

const VISIBILITY = { public: 0, protected: Flag.Protected, private: Flag.Private };
const SET_VISIBILITY = { public: Flag.PublicSet, protected: Flag.ProtectedSet, private: Flag.PrivateSet };

export function hintText(hint: Ast.TypeHint): Hint {
  switch (hint.kind) {
    case 'KeywordHint':
      return hint.keyword;
    case 'Name':
      return hint.name === 'self' || hint.name === 'static' || hint.name === 'parent' ? hint.name : `\\${hint.name}`;
    case 'NullableHint':
      return `${hintText(hint.inner)}|null`;
    case 'UnionHint':
      return hint.members.map(hintText).join('|');
    case 'IntersectionHint':
      return hint.members.map(hintText).join('&');
  }
}

function optionalHint(hint: Ast.TypeHint | null | undefined): Hint | null {
  return hint ? hintText(hint) : null;
}

function modifierFlags(modifiers: Ast.Modifiers): number {
  return (
    VISIBILITY[modifiers.visibility ?? 'public'] |
    (modifiers.setVisibility ? SET_VISIBILITY[modifiers.setVisibility] : 0) |
    (modifiers.static ? Flag.Static : 0) |
    (modifiers.abstract ? Flag.Abstract : 0) |
    (modifiers.final ? Flag.Final : 0) |
    (modifiers.readonly ? Flag.Readonly : 0)
  );
}

export function attributesOf(node: { readonly attributes: readonly Ast.Attribute[] }): readonly AttributeUse[] {
  return node.attributes.length === 0 ? NONE : node.attributes.map(({ name, args }) => ({ name: name.name, args }));
}

function marked(
  node: { readonly attributes: readonly Ast.Attribute[] },
  name: 'PrefersRef' | 'TentativeReturn',
): number {
  return node.attributes.some((attribute) => attribute.name.name === name) ? Flag[name] : 0;
}

function usesStorage(node: Ast.Node, property: string): boolean {
  if (node.kind === 'PropertyAccess' && node.name.kind === 'Identifier' && node.name.name === property) {
    if (isThis(node.object)) return true;
  }
  let found = false;
  forEachChild(node, (child) => {
    found ||= usesStorage(child, property);
  });
  return found;
}

function findHook(hooks: readonly Ast.PropertyHook[], name: 'get' | 'set'): Ast.PropertyHook | undefined {
  return hooks.find((hook) => hook.name.name.toLowerCase() === name);
}

function hookFlags({ hooks, name, kind }: Ast.Property | Ast.Parameter): number {
  if (hooks.length === 0) return 0;
  const set = findHook(hooks, 'set');
  const isBacked = kind === 'Parameter' || set?.isShort || hooks.some((hook) => usesStorage(hook, name.name));
  return (
    (findHook(hooks, 'get') ? Flag.GetHook : 0) |
    (set ? Flag.SetHook : 0) |
    (isBacked ? 0 : Flag.Virtual) |
    (hooks.some((hook) => !hook.body) ? Flag.Abstract : 0)
  );
}

/** Turns the nodes of one file into declarations. */
export class Declarer {
  private readonly fileAliases: string;

  constructor(file?: Ast.SourceFile) {
    const comments = file?.comments.filter(
      ({ text }) => text.startsWith('/**') && /@p\w+-(?:import-)?type\s/.test(text),
    );
    this.fileAliases = comments?.map(({ text }) => text.slice(3, -2)).join('\n') ?? '';
  }

  doc(comment: Ast.DocComment | null | undefined): Doc | null {
    const start = comment ? findTag(comment.text) : -1;
    if (!comment || start < 0) return null;
    const { fileAliases } = this;
    const text = comment.text.slice(start);
    return fileAliases === '' ? { text, scope: comment.scope } : { text, scope: comment.scope, fileAliases };
  }

  routine(node: Ast.FunctionLike, summary: BodySummary, flags = 0): RoutineDeclaration {
    const returnHint = optionalHint(node.returnType);
    if (node.kind === 'Method') flags |= modifierFlags(node.modifiers) | (node.body ? 0 : Flag.Abstract);
    return {
      name: node.kind === 'FunctionDeclaration' ? node.fullName : 'name' in node ? node.name.name : '{closure}',
      flags:
        flags |
        marked(node, 'TentativeReturn') |
        (node.returnsRef ? Flag.ByRef : 0) |
        (node.isGenerator ? Flag.Generator : 0) |
        (node.readsExtraArguments ? Flag.ReadsExtraArguments : 0),
      doc: this.doc(node.doc),
      attributes: attributesOf(node),
      start: node.start,
      parameters: node.parameters.length === 0 ? NONE : node.parameters.map((parameter) => this.parameter(parameter)),
      returnHint,
      finalCalls: node.isGenerator || (returnHint !== null && returnHint !== 'void') ? null : summary.finalCalls,
      writesProperties: summary.writesProperties,
      callsMethods: summary.callsMethods,
    };
  }

  class(node: Ast.ClassLike, summarise: (method: Ast.Method) => BodySummary, flags = 0): ClassDeclaration {
    const methods: RoutineDeclaration[] = [];
    const properties: PropertyDeclaration[] = [];
    const constants: ValueDeclaration[] = [];
    const traitUses: TraitUseDeclaration[] = [];
    for (const member of node.members) {
      if (member.kind === 'Method') {
        methods.push(this.routine(member, summarise(member)));
        for (const parameter of member.parameters) {
          if (parameter.promotion) properties.push(this.property(parameter, parameter.promotion));
        }
      } else if (member.kind === 'Property') properties.push(this.property(member, member.modifiers));
      else if (member.kind === 'TraitUse') traitUses.push(this.traitUse(member));
      else constants.push(this.classConstant(member));
    }
    return {
      name: node.fullName,
      flags: flags | modifierFlags(node.modifiers) | (node.name ? 0 : Flag.Anonymous),
      doc: this.doc(node.doc),
      attributes: attributesOf(node),
      start: node.start,
      classKind: node.classKind,
      parent: node.parent?.name ?? null,
      interfaces: node.interfaces.map(({ name }) => name),
      backingHint: optionalHint(node.backingType),
      traitUses,
      methods,
      properties,
      constants,
    };
  }

  private parameter(node: Ast.Parameter): ParameterDeclaration {
    const isUntold =
      node.default?.kind === 'ConstantAccess' && (node.default.name.fallback ?? node.default.name.name) === 'UNKNOWN';
    return {
      name: node.name.name,
      flags:
        marked(node, 'PrefersRef') |
        (node.default ? Flag.Optional : 0) |
        (node.byRef ? Flag.ByRef : 0) |
        (node.variadic ? Flag.Variadic : 0) |
        (node.promotion ? Flag.Promoted : 0),
      doc: this.doc(node.doc),
      attributes: attributesOf(node),
      hint: optionalHint(node.type),
      default: isUntold ? null : node.default,
    };
  }

  private property(node: Ast.Property | Ast.Parameter, modifiers: Ast.Modifiers): PropertyDeclaration {
    const isPromoted = node.kind === 'Parameter';
    return {
      name: node.name.name,
      flags: modifierFlags(modifiers) | hookFlags(node) | (isPromoted ? Flag.Promoted : 0),
      doc: this.doc(node.doc),
      attributes: attributesOf(node),
      hint: optionalHint(node.type),
      setHint: optionalHint(findHook(node.hooks, 'set')?.parameters[0]?.type),
      hookStarts: node.hooks.length === 0 ? NONE : node.hooks.map((hook) => hook.start),
      default: isPromoted ? null : node.default,
    };
  }

  private classConstant(node: Ast.ClassConstant | Ast.EnumCase): ValueDeclaration {
    return {
      name: node.name.name,
      flags: node.kind === 'EnumCase' ? Flag.EnumCase | Flag.Final : modifierFlags(node.modifiers),
      doc: this.doc(node.doc),
      attributes: attributesOf(node),
      hint: node.kind === 'EnumCase' ? null : optionalHint(node.type),
      value: node.value,
    };
  }

  private traitUse(node: Ast.TraitUse): TraitUseDeclaration {
    return {
      traits: node.traits.map(({ name }) => name),
      doc: this.doc(node.doc),
      aliases: node.adaptations
        .filter((adaptation) => adaptation.kind === 'TraitAlias')
        .map(({ trait, method, alias, visibility }) => ({
          trait: trait?.name ?? null,
          method: method.name,
          alias: alias?.name ?? null,
          visibility,
        })),
      exclusions: node.adaptations
        .filter((adaptation) => adaptation.kind === 'TraitPrecedence')
        .flatMap(({ method, insteadOf }) => insteadOf.map(({ name }) => ({ trait: name, method: method.name }))),
    };
  }
}
