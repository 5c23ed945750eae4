// What a body does besides computing its result.
import {
  type Call,
  type CallTarget,
  classNames,
  type Expression,
  forEachChild,
  type FunctionInfo,
  type FunctionLike,
  type Inferred,
  isThis,
  type MethodInfo,
  type Node,
  type RuleContext,
  someMember,
} from '../../../src/plugin/index.js';

/**
 * `world`: output, global or static state written, or an impure built-in. `read`: such state read.
 * `own`: `$this` changed. `foreign`: another object changed, or a caller's variable.
 */
export type EffectKind = 'world' | 'read' | 'own' | 'foreign' | 'reference';

export interface Effect {
  readonly node: Node;
  readonly kind: EffectKind;
  /** A verb phrase, such as `prints`. */
  readonly action: string;
}

/** Each level infers more bodies from other files, and makes a message harder to follow. */
const MAX_CALLEE_DEPTH = 2;
const SUPERGLOBAL = /^(?:GLOBALS|_(?:GET|POST|COOKIE|FILES|SERVER|ENV|REQUEST|SESSION))$/;
/** Built-ins whose result may vary, or that raise a notice, but that pure code calls as a matter of course. */
const HARMLESS_BUILT_IN =
  /_exists$|^(?:defined|is_resource|trigger_error|(?:preg|json)_last_error(?:_msg)?|spl_object_\w+|(?:set|restore)_error_handler|debug_backtrace)$/;

/** A built-in counts as impure until it is listed as pure, which is evidence only in these extensions. */
const WORLDLY_EXTENSION =
  /^(?:core|standard|date|random|spl|session|curl|posix|pcntl|sockets|mysqli|pgsql|ldap|ftp|apcu)$/;

export class EffectFinder {
  private readonly effects: Effect[] = [];
  /** Variables that hold only objects made here, which nobody else can see change. */
  private readonly isFresh = new Map<string, boolean>();

  constructor(
    private readonly body: FunctionLike,
    private readonly inferred: Inferred,
    private readonly context: RuleContext,
    private readonly depth = 0,
  ) {}

  find(): readonly Effect[] {
    for (const { name } of this.body.parameters) this.isFresh.set(name.name, false);
    for (const statement of this.body.body ?? []) this.noteAssignments(statement);
    for (const statement of this.body.body ?? []) this.visit(statement);
    return this.effects;
  }

  private readonly noteAssignments = (node: Node): void => {
    if (node.kind === 'Assign' && node.target.kind === 'Variable') {
      const { name } = node.target;
      // What a call returns may be new as well.
      const mayBeNew = /^(?:New|Clone|Cast|NullLiteral|ArrayLiteral|Ternary|Match|\w+Call)$/.test(node.value.kind);
      this.isFresh.set(name, mayBeNew && this.isFresh.get(name) !== false);
      if (node.value.kind === 'Clone' && this.body.parameters.some((each) => each.name.name === name))
        this.isFresh.set(name, true);
    }
    forEachChild(node, this.noteAssignments);
  };

  private add(node: Node, kind: EffectKind, action: string): void {
    this.effects.push({ node, kind, action });
  }

  private readonly visit = (node: Node): void => {
    switch (node.kind) {
      // Making a closure runs nothing, and how an exception is put together is of no concern.
      case 'Closure':
      case 'ArrowFunction':
      case 'ClassLike':
      case 'FunctionDeclaration':
      case 'Throw':
        return;
      case 'Echo':
      case 'Print':
      case 'InlineHtml':
        this.add(node, 'world', 'prints');
        break;
      case 'Exit':
        if (node.operand && someMember(this.inferred.typeOf(node.operand), ({ kind }) => kind === 'string'))
          this.add(node, 'world', 'prints');
        break;
      case 'ShellExec':
        this.add(node, 'world', 'runs a command');
        break;
      case 'Global':
        return this.add(node, 'read', 'uses a global variable');
      case 'Static':
        return this.add(node, 'read', 'keeps state in a static variable');
      case 'Variable':
        if (SUPERGLOBAL.test(node.name)) this.addState(node, `$${node.name}`);
        else if (
          this.isWritten(node) &&
          this.body.parameters.some(({ name, byRef }) => byRef && name.name === node.name)
        )
          this.add(node, 'reference', `writes to the reference $${node.name}`);
        break;
      case 'StaticPropertyAccess':
        this.addState(
          node,
          node.name.kind === 'Identifier' ? `the static property $${node.name.name}` : 'a static property',
        );
        break;
      case 'PropertyAccess':
        if (this.isWritten(node) && !this.isOthersConcern(node))
          this.addChange(
            node,
            node.object,
            node.name.kind === 'Identifier' ? `writes to the property $${node.name.name}` : 'writes to a property',
          );
        break;
      case 'Cast':
        if (node.to === 'string') this.addImplicitCall(node.operand, '__toString');
        break;
      case 'Comparison':
        if (
          node.operator !== '===' &&
          node.operator !== '!==' &&
          [node.left, node.right].some((side) => this.inferred.typeOf(side).kind === 'string')
        )
          for (const side of [node.left, node.right]) this.addImplicitCall(side, '__toString');
        break;
      case 'Concat':
        for (const part of node.parts) this.addImplicitCall(part, '__toString');
        break;
      case 'FunctionCall':
      case 'MethodCall':
      case 'StaticCall':
      case 'New':
        if (!node.firstClass)
          for (const target of this.inferred.callSite(node)?.targets ?? []) this.addCall(node, target);
        break;
    }
    forEachChild(node, this.visit);
  };

  private isWritten(node: Expression): boolean {
    const access = this.inferred.accessOf(node);
    return (
      access === 'write' ||
      access === 'update' ||
      access === 'unset' ||
      (access !== 'read' && this.inferred.writtenType(node) !== undefined)
    );
  }

  /** A write to a readonly property has a rule of its own, and an immutable class may exempt a property. */
  private isOthersConcern(node: Extract<Expression, { kind: 'PropertyAccess' }>): boolean {
    const property = this.inferred.propertyLookup(node)?.found[0]?.member;
    return property !== undefined && (property.readonly !== null || property.owner.isImmutable);
  }

  private addState(node: Expression, name: string): void {
    if (this.isWritten(node)) this.add(node, 'world', `writes to ${name}`);
    else this.add(node, 'read', `reads ${name}`);
  }

  private addChange(node: Node, object: Expression | null, action: string): void {
    let root = object;
    while (root?.kind === 'PropertyAccess' || root?.kind === 'OffsetAccess')
      root = root.kind === 'PropertyAccess' ? root.object : root.base;
    if (root === null || isThis(root)) this.add(node, 'own', action);
    else if (root.kind === 'Variable' && this.isFresh.get(root.name) === false) this.add(node, 'foreign', action);
  }

  private addCall(node: Call, { symbol }: CallTarget): void {
    if (symbol === undefined) return;
    if (symbol.origin.file !== null)
      return this.addCallee(
        node,
        symbol,
        node.kind === 'MethodCall' ? node.object : node.kind === 'StaticCall' ? null : node,
      );
    for (const { value } of node.args) {
      if (value.kind === 'Closure' || value.kind === 'ArrowFunction')
        for (const statement of value.body) this.visit(statement);
      else if (symbol.name === 'count') this.addImplicitCall(value, 'count');
    }
    if (symbol.purity !== 'impure' || HARMLESS_BUILT_IN.test(symbol.name)) return;
    if (node.kind === 'MethodCall')
      this.addChange(node, node.object, `calls ${symbol.fullName}, which changes its object`);
    // What a built-in does to a reference shows as a write to that variable.
    else if (
      WORLDLY_EXTENSION.test(symbol.origin.extension ?? '') &&
      (symbol.name === 'shuffle' || !symbol.parameters[0]?.byRef)
    )
      this.add(node, 'world', `calls the impure ${symbol.fullName}`);
  }

  private addImplicitCall(object: Expression, name: string): void {
    for (const className of classNames(this.inferred.typeOf(object))) {
      const method = this.context.codebase.findClass(className)?.findMethod(name);
      if (method?.origin.file) this.addCallee(object, method, object);
    }
  }

  /** `receiver` is null for `$this`. */
  private addCallee(node: Node, symbol: FunctionInfo | MethodInfo, receiver: Expression | null): void {
    if (symbol.purity === 'pure') return;
    const effects = this.depth < MAX_CALLEE_DEPTH ? this.effectsOf(symbol) : [];
    const outward = effects.find(({ kind }) => kind === 'world');
    const inward = effects.find(({ kind }) => kind === 'own');
    if (outward) this.add(node, 'world', `calls ${symbol.fullName}, which ${outward.action}`);
    else if (inward) this.addChange(node, receiver, `calls ${symbol.fullName}, which ${inward.action}`);
    else if (symbol.purity === 'impure') this.add(node, 'world', `calls the impure ${symbol.fullName}`);
  }

  private effectsOf(symbol: FunctionInfo | MethodInfo): readonly Effect[] {
    const known = calleeEffects.get(this.context) ?? new Map<string, readonly Effect[]>();
    calleeEffects.set(this.context, known);
    const key = `${this.depth} ${symbol.fullName}`;
    let effects = known.get(key);
    if (effects === undefined) {
      const callee = this.context.inspect(symbol);
      effects = callee ? new EffectFinder(callee.node, callee.inferred, this.context, this.depth + 1).find() : [];
      // A callee that returns a value and fills a property or a static on the way is most likely a cache.
      if (callee && symbol.returns.type.kind !== 'void')
        effects = effects.filter(({ node }) => !isCacheFill(node, callee.node));
      known.set(key, effects);
    }
    return effects;
  }
}

/** For each file, as its dependencies are recorded while the callees are read. */
const calleeEffects = new WeakMap<RuleContext, Map<string, readonly Effect[]>>();

/** Whether the place is written with `??=`, or under a condition. */
function isCacheFill(place: Node, within: Node): boolean {
  if (place.kind !== 'PropertyAccess' && place.kind !== 'StaticPropertyAccess') return false;
  if (
    within.kind === 'If' ||
    within.kind === 'Coalesce' ||
    (within.kind === 'CompoundAssign' && within.operator === '??')
  )
    return true;
  if (within.kind === 'Return' && within.value?.kind === 'Assign') return true;
  let found = false;
  forEachChild(within, (child) => {
    found ||= child.start <= place.start && place.end <= child.end && isCacheFill(place, child);
  });
  return found;
}
