import type * as Ast from '../../syntax/ast/index.js';
import { forEachChild } from '../../syntax/index.js';
import {
  type AliasDeclaration,
  type ClassDeclaration,
  type FileDeclarations,
  Flag,
  type RoutineDeclaration,
  type ValueDeclaration,
} from '../declarations.js';
import { BodyObserver, type BodySummary, NO_SUMMARY, NONE } from './body-summary.js';
import { attributesOf, Declarer } from './declare.js';

/** Everything that a file declares by name, at any depth. */
export function collectDeclarations(file: Ast.SourceFile, path: string): FileDeclarations {
  const collector = new Collector(new Declarer(file));
  collector.topLevel(file.body);
  const { classes, functions, constants, aliases } = collector;
  return { path, classes, functions, constants, aliases };
}

/** The declaration of one class, which may be anonymous. */
export function collectClass(node: Ast.ClassLike, declarer: Declarer): ClassDeclaration {
  return new Collector(declarer).class(node, 0);
}

class Collector {
  readonly classes: ClassDeclaration[] = [];
  readonly functions: RoutineDeclaration[] = [];
  readonly constants: ValueDeclaration[] = [];
  readonly aliases: AliasDeclaration[] = [];
  private observer: BodyObserver | undefined;
  private closureDepth = 0;
  private className: string | undefined;

  constructor(private readonly declarer: Declarer) {}

  topLevel(body: Ast.Body): void {
    for (const statement of body) {
      if (statement.kind === 'Namespace' || statement.kind === 'Block') this.topLevel(statement.body);
      else if (statement.kind === 'ClassLike' || statement.kind === 'FunctionDeclaration') this.declare(statement, 0);
      else this.visit(statement);
    }
  }

  class(node: Ast.ClassLike, flags: number): ClassDeclaration {
    const outer = this.className;
    this.className = node.fullName;
    const declaration = this.declarer.class(node, (method) => this.summarise(method.body), flags);
    this.className = outer;
    return declaration;
  }

  private declare(node: Ast.ClassLike | Ast.FunctionDeclaration, flags: number): void {
    if (node.kind === 'FunctionDeclaration') {
      this.functions.push(this.declarer.routine(node, this.summarise(node.body), flags));
    } else {
      const declaration = this.class(node, flags);
      if (node.name) this.classes.push(declaration);
    }
  }

  private summarise(body: Ast.Body | null): BodySummary {
    if (!body?.length) return NO_SUMMARY;
    const { observer: outer, closureDepth } = this;
    const observer = new BodyObserver();
    this.observer = observer;
    this.closureDepth = 0;
    for (const statement of body) this.visit(statement);
    this.observer = outer;
    this.closureDepth = closureDepth;
    return observer.summarise(body);
  }

  private readonly visit = (node: Ast.Node): void => {
    switch (node.kind) {
      case 'Variable':
      case 'Identifier':
      case 'Name':
      case 'StringLiteral':
        return;
      case 'ClassLike':
      case 'FunctionDeclaration':
        this.declare(node, Flag.Conditional);
        return;
      case 'Closure':
      case 'ArrowFunction':
        this.closureDepth++;
        forEachChild(node, this.visit);
        this.closureDepth--;
        return;
      case 'ConstantStatement':
        for (const { fullName: name, value } of node.constants) {
          const doc = this.declarer.doc(node.doc);
          this.constants.push({ name, flags: 0, doc, attributes: attributesOf(node), hint: null, value });
        }
        return;
      case 'ExpressionStatement':
        if (node.docs.length > 0 && node.expression.kind === 'FunctionCall') {
          this.call(node.expression, node.docs.at(-1));
          return;
        }
        break;
      case 'FunctionCall':
        this.call(node, undefined);
        return;
    }
    this.observer?.see(node, this.closureDepth > 0);
    forEachChild(node, this.visit);
  };

  private call(node: Ast.FunctionCall, doc: Ast.DocComment | undefined): void {
    const [first, second] = node.args;
    if (first && second && node.callee.kind === 'Name') {
      const callee = (node.callee.fallback ?? node.callee.name).toLowerCase();
      if (callee === 'define') this.define(first.value, second.value, doc);
      else if (callee === 'class_alias') this.alias(first.value, second.value);
    }
    this.observer?.see(node, this.closureDepth > 0);
    forEachChild(node, this.visit);
  }

  private define(nameNode: Ast.Expression, value: Ast.Expression, comment: Ast.DocComment | undefined): void {
    const name = this.nameIn(nameNode);
    if (name === undefined) return;
    this.constants.push({
      name,
      flags: Flag.Defined,
      doc: this.declarer.doc(comment),
      attributes: NONE,
      hint: null,
      value,
    });
  }

  private alias(targetNode: Ast.Expression, nameNode: Ast.Expression): void {
    const target = this.nameIn(targetNode);
    const name = this.nameIn(nameNode);
    if (target !== undefined && name !== undefined) this.aliases.push({ name, target });
  }

  private nameIn(node: Ast.Expression): string | undefined {
    return this.textOf(node)?.replace(/^\\/, '');
  }

  private textOf(node: Ast.Expression): string | undefined {
    switch (node.kind) {
      case 'StringLiteral':
        return node.value;
      case 'MagicConstant':
        return node.name === '__NAMESPACE__' ? node.namespace : node.name === '__CLASS__' ? this.className : undefined;
      case 'ClassConstantAccess':
        if (node.class.kind !== 'Name' || node.name.kind !== 'Identifier' || node.name.name !== 'class')
          return undefined;
        return node.class.name === 'self' || node.class.name === 'static' ? this.className : node.class.name;
      case 'Concat': {
        const parts = node.parts.map((part) => this.textOf(part));
        return parts.includes(undefined) ? undefined : parts.join('');
      }
      default:
        return undefined;
    }
  }
}
