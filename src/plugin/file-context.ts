import type { Codebase, ConstantInfo, FunctionInfo, MethodInfo, PropertyInfo } from '../codebase/symbols.js';
import { type Level, LEVELS } from '../finding.js';
import { resolveFunction } from '../infer/calls/function-calls.js';
import { resolveConstant } from '../infer/expressions/constants.js';
import type { ExtensionRegistry } from '../infer/extension-registry.js';
import { Facts, type MemberLookup, type Scope } from '../infer/facts.js';
import type { Environment } from '../infer/frame.js';
import { inferFile, inferFunction } from '../infer/index.js';
import { lookupMethod, lookupProperty } from '../infer/members/lookup.js';
import { FILE_SCOPE, signatureScope } from '../infer/scopes.js';
import type { PhpVersion } from '../php-version.js';
import type * as Ast from '../syntax/ast/index.js';
import { normaliseCode } from '../syntax/index.js';
import type { Type } from '../types/index.js';
import type { CheckedFile, CheckerOptions } from './checker.js';
import type { Inferred, ReportOptions, RuleContext } from './context.js';
import type { Diagnostic } from './diagnostic.js';
import { InferredView } from './inferred.js';
import type { Rule } from './rule.js';

type Declaration = Ast.Range & { readonly doc: Ast.DocComment | null };

/** The context that all rules share while one file is walked. */
export class FileContext extends InferredView implements RuleContext {
  readonly codebase: Codebase;
  readonly phpVersion: PhpVersion;
  readonly lowestPhpVersion: PhpVersion;
  readonly level: Level;
  readonly settings: RuleContext['settings'];
  readonly mayExist: RuleContext['mayExist'];
  readonly path: string;
  readonly file: Ast.SourceFile;
  readonly environment: Environment;
  readonly enforced: Inferred = new InferredView((node) => this.enforcedFactsAt(node));
  readonly parents: (Ast.Node | undefined)[];
  readonly diagnostics: Diagnostic[] = [];
  scope: Scope = FILE_SCOPE;
  rule: Rule | undefined;
  private readonly source: string;
  /** Outer before inner. */
  private readonly symbols: (Ast.Range & { readonly name: string })[] = [];
  private enforcedEnvironment: Environment | undefined;

  constructor(options: CheckerOptions, extensions: ExtensionRegistry, { path, source, file }: CheckedFile) {
    const facts = new Facts(file);
    super(() => facts);
    this.codebase = options.codebase;
    this.phpVersion = options.codebase.phpVersion;
    this.lowestPhpVersion = options.lowestPhpVersion;
    this.level = options.level;
    this.settings = options.settings;
    this.mayExist = options.mayExist;
    this.path = path;
    this.source = source;
    this.file = file;
    this.parents = new Array<Ast.Node | undefined>(file.nodeCount);
    this.environment = {
      codebase: options.codebase,
      extensions,
      path,
      facts,
      enforcedOnly: false,
      closures: new Map(),
    };
  }

  report({ start, end }: Ast.Range, message: string, { help, severity, level }: ReportOptions = {}): void {
    const { rule } = this;
    if (rule === undefined || (level && LEVELS.indexOf(level) > LEVELS.indexOf(this.level))) return;
    const symbol = this.symbols.findLast((range) => range.start <= start && start < range.end)?.name ?? '';
    this.diagnostics.push({ rule: rule.id, severity: severity ?? rule.severity, start, end, message, help, symbol });
  }

  declare(node: Declaration, name: string): void {
    this.symbols.push({ start: Math.min(node.doc?.start ?? node.start, node.start), end: node.end, name });
  }

  /** The members of an anonymous class count as part of the code around it. */
  declareMember(node: Declaration, scope: Scope, name: string): void {
    if (scope.class && !scope.class.isAnonymous) this.declare(node, `${scope.class.name}::${name}`);
  }

  parentOf(node: Ast.Node): Ast.Node | undefined {
    return this.parents[node.id];
  }

  codeOf({ start, end }: Ast.Range): string {
    return normaliseCode(this.source, start, end);
  }

  functionNamed(name: Ast.Name): FunctionInfo | undefined {
    return resolveFunction(this.codebase, name);
  }

  constantNamed(name: Ast.Name): ConstantInfo | undefined {
    return resolveConstant(this.codebase, name);
  }

  lookupMethod(type: Type, name: string): MemberLookup<MethodInfo> {
    return lookupMethod(this, type, name);
  }

  lookupProperty(type: Type, name: string): MemberLookup<PropertyInfo> {
    return lookupProperty(this, type, name);
  }

  isOptional(node: Ast.Node): boolean {
    for (let current: Ast.Node | undefined = node; current; current = this.parentOf(current)) {
      const reach = this.environment.facts.at(current).reach;
      if (reach === 'optional' || reach === 'impossible') return true;
    }
    return false;
  }

  inspect(symbol: FunctionInfo | MethodInfo): ReturnType<RuleContext['inspect']> {
    const node = this.codebase.syntaxOf(symbol);
    if (node === undefined) return undefined;
    const facts = new Facts(node);
    const environment = { ...this.environment, path: symbol.origin.file ?? '', facts, closures: new Map() };
    const owner = 'owner' in symbol ? symbol.owner : undefined;
    inferFunction(environment, node, signatureScope(node, symbol, owner, 'owner' in symbol && !symbol.isStatic));
    return { node, inferred: new InferredView(() => facts) };
  }

  private enforcedFactsAt(node: Ast.Node): Facts {
    const environment = (this.enforcedEnvironment ??= {
      ...this.environment,
      facts: new Facts(this.file),
      closures: new Map(),
      enforcedOnly: true,
    });
    let root: Ast.Node | undefined = node;
    while (root && root.kind !== 'Method' && root.kind !== 'FunctionDeclaration' && root.kind !== 'PropertyHook')
      root = this.parentOf(root);
    if (environment.facts.bodies.has((root ?? this.file).id)) return environment.facts;
    const scope = root && this.bodyOf(root)?.scope;
    if (root === undefined) inferFile(environment, this.file, FILE_SCOPE);
    else if (scope) inferFunction(environment, root, scope);
    return environment.facts;
  }
}
