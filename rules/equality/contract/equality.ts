// What an equality method compares.
import {
  type ClassInfo,
  isMixed,
  type Method,
  type MethodInfo,
  type RuleContext,
  type Visitors,
} from '../../../src/plugin/index.js';
import { classesIn } from '../classes.js';
import { isDsKey, methodNames, takes } from '../names.js';
import { acceptingRoutes, classesRequiredBy, isIdentityRoute, type Match, type Route } from './conditions.js';
import { perFile } from './per-file.js';
import { summarise, type Summary } from './summary.js';
import { isOwnField, isSide, type Term } from './term.js';

export interface Equality extends Summary {
  readonly method: MethodInfo;
  readonly owner: ClassInfo;
  readonly routes: readonly Route[];
  /** The routes on which a separate instance of the same class is found equal. */
  readonly peerRoutes: readonly Route[];
}

const analysed = perFile<ClassInfo, Map<MethodInfo, Equality | undefined>>(() => new Map());

/** The method as it runs in `owner`, which may inherit it. */
export function equalityOf(method: MethodInfo, owner: ClassInfo, context: RuleContext): Equality | undefined {
  const known = analysed(owner, context);
  if (!known.has(method)) known.set(method, analyse(method, owner, context));
  return known.get(method);
}

function analyse(method: MethodInfo, owner: ClassInfo, context: RuleContext): Equality | undefined {
  const { type } = method.parameters[0] ?? {};
  const isOwnClass = (name: string): boolean => owner.isSubclassOf(name);
  const takesPeer =
    type &&
    (isMixed(type) ||
      type.kind === 'objectShape' ||
      owner.classKind === 'trait' ||
      classesIn(type, context).some(({ name }) => isOwnClass(name)) ||
      (type.kind === 'union' && type.members.some(({ kind }) => kind === 'objectShape')));
  const summary = takesPeer ? summarise(method, owner, true, context) : undefined;
  const routes = summary && acceptingRoutes(summary.result, methodNames(context).equalsMethods);
  if (!summary || !routes) return undefined;
  const peerRoutes = routes.filter((route) => !isIdentityRoute(route) && classesRequiredBy(route).every(isOwnClass));
  return { ...summary, method, owner, routes, peerRoutes };
}

/** The equality method that the node declares, if it is one. */
export function declaredEquals(node: Method, context: RuleContext): MethodInfo | undefined {
  if (node.parameters.length === 0 || node.body === null) return undefined;
  const owner = context.scope.class;
  const name = node.name.name.toLowerCase();
  const isNamed = methodNames(context).equalsMethods.has(name) || (name === 'equals' && owner && isDsKey(owner));
  const method = isNamed ? owner?.findMethod(name) : undefined;
  return method && takes(method, 1) && context.codebase.syntaxOf(method)?.start === node.start ? method : undefined;
}

export function onEqualsMethods(visit: (equality: Equality, context: RuleContext, node: Method) => void): Visitors {
  return {
    Method(node, context): void {
      const method = declaredEquals(node, context);
      const equality = method && equalityOf(method, method.owner, context);
      if (equality) visit(equality, context, node);
    },
  };
}

export interface FieldPair {
  readonly mine: string;
  readonly theirs: string;
  /** What both fields go through before they are compared, such as `strtolower`, and the comparison itself. */
  readonly through: readonly string[];
}

/** Reads a match as one between a field of each object, where both are treated alike. */
export function fieldPairOf(match: Match): FieldPair | undefined {
  const through = [match.by];
  let left: Term | undefined = match.left;
  let right: Term | undefined = match.right;
  while (left && right && left.kind === right.kind) {
    if (isOwnField(left) && isOwnField(right)) {
      const [mine, theirs] = isSide(left.operands[0], 'this') ? [left, right] : [right, left];
      return isSide(mine.operands[0], 'this') && isSide(theirs.operands[0], 'other')
        ? { mine: mine.name, theirs: theirs.name, through }
        : undefined;
    }
    const counterparts: readonly Term[] = right.operands;
    const differing: Term[] = left.operands.filter(({ key }, index) => key !== counterparts[index]?.key);
    if (left.name !== right.name || differing.length !== 1) return undefined;
    through.push(left.name);
    const index: number = left.operands.findIndex((operand) => operand === differing[0]);
    [left, right] = [differing[0], counterparts[index]];
  }
  return undefined;
}
