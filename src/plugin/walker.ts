import type { CallSite, Scope } from '../infer/facts.js';
import { inferExpression, inferFile, inferFunction } from '../infer/index.js';
import { classScope, functionScope } from '../infer/scopes.js';
import type * as Ast from '../syntax/ast/index.js';
import { forEachChild } from '../syntax/index.js';
import { clearRelationMemos } from '../types/index.js';
import { blame } from './blame.js';
import type { RuleContext } from './context.js';
import type { FileContext } from './file-context.js';
import type { Rule } from './rule.js';

export interface Listener {
  readonly plugin: string;
  readonly rule: Rule;
  readonly visit: (subject: Ast.Node | CallSite, context: RuleContext) => void;
}

/** Infers each body on the way down the tree, and runs the rules on the way up. */
export class Walker {
  private parent: Ast.Node | undefined;
  private readonly callListeners: readonly Listener[] | undefined;

  constructor(
    private readonly context: FileContext,
    private readonly listeners: ReadonlyMap<string, readonly Listener[]>,
  ) {
    this.callListeners = listeners.get('call');
  }

  walkFile(): void {
    const { environment, file, scope } = this.context;
    clearRelationMemos();
    inferFile(environment, file, scope);
    this.walk(file);
  }

  private readonly walk = (node: Ast.Node): void => {
    const { context, parent } = this;
    const outer = context.scope;
    context.parents[node.id] = parent;
    // The commonest nodes have neither children nor a scope.
    if (node.kind === 'Variable' || node.kind === 'StringLiteral' || node.kind === 'Identifier' || node.kind === 'Name')
      return this.notify(this.listeners.get(node.kind), node);
    context.scope = this.enter(node, outer);
    this.parent = node;
    forEachChild(node, this.walk);
    this.parent = parent;
    this.notify(this.listeners.get(node.kind), node);
    if (
      node.kind === 'FunctionCall' ||
      node.kind === 'MethodCall' ||
      node.kind === 'StaticCall' ||
      node.kind === 'New'
    ) {
      const site = context.callSite(node);
      if (site) this.notify(this.callListeners, site);
    }
    context.scope = outer;
  };

  /** Gives the scope inside the node. */
  private enter(node: Ast.Node, outer: Scope): Scope {
    const { context } = this;
    const { environment, codebase, path } = context;
    switch (node.kind) {
      case 'FunctionDeclaration':
      case 'Method':
      case 'PropertyHook': {
        const scope = functionScope(codebase, path, node, outer);
        if (node.kind === 'FunctionDeclaration') context.declare(node, `${node.fullName}()`);
        else if (node.kind === 'Method') context.declareMember(node, outer, `${node.name.name}()`);
        inferFunction(environment, node, scope);
        return scope;
      }
      case 'Closure':
      case 'ArrowFunction':
        return (
          context.bodyOf(node)?.scope ?? {
            ...outer,
            function: node,
            signature: codebase.signatureOf(node, path, outer),
            isRebound: true,
          }
        );
      case 'ClassLike':
        if (node.name) context.declare(node, node.fullName);
        return classScope(codebase.classOf(node, path));
      case 'Property':
      case 'ClassConstant':
      case 'EnumCase':
        context.declareMember(node, outer, node.kind === 'Property' ? `$${node.name.name}` : node.name.name);
        return this.inferInitialiser(node.kind === 'Property' ? node.default : node.value, outer);
      case 'Parameter':
        return this.inferInitialiser(node.default, outer);
      case 'Attribute':
        for (const { value } of node.args) this.inferInitialiser(value, outer);
        return outer;
      default:
        return outer;
    }
  }

  private inferInitialiser(value: Ast.Expression | null, scope: Scope): Scope {
    if (value) inferExpression(this.context.environment, value, scope);
    return scope;
  }

  private notify(listeners: readonly Listener[] | undefined, subject: Ast.Node | CallSite): void {
    if (listeners === undefined) return;
    const { context } = this;
    for (const { plugin, rule, visit } of listeners) {
      context.rule = rule;
      try {
        visit(subject, context);
      } catch (error) {
        throw blame(plugin, `its rule ${rule.id}`, error);
      }
    }
  }
}
