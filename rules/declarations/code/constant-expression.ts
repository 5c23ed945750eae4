import {
  defineRule,
  type Expression,
  forEachChild,
  type New,
  type Node,
  PHP_8_1,
  PHP_8_2,
  PHP_8_3,
  PHP_8_5,
  type PhpVersion,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { briefRange } from '../../shared/brief-range.js';

export const constantExpression = defineRule({
  id: 'expression.notConstant',
  level: 'basic',
  severity: 'error',
  summary: 'A default, constant, enum case or attribute argument is not a constant expression.',
  explanation:
    'PHP allows literals, constants and operators there, but no variables or calls. `new` is allowed from 8.1, except in properties, class constants and enum cases; casts, static closures and `f(...)` from 8.5. A static variable may start with anything from 8.3.',
  examples: {
    wrong: 'class Visit { public int $at = time(); }',
    right: 'class Visit { public int $at; public function __construct() { $this->at = time(); } }',
  },
  supersedes: ['variable.undefined'],
  visit: {
    Parameter: (node, context) => check(node.default, true, context),
    Property: (node, context) => check(node.default, false, context),
    ClassConstant: ({ value }, context) => check(value, false, context),
    EnumCase: ({ value }, context) => check(value, false, context),
    ConstantDeclaration: ({ value }, context) => check(value, true, context),
    StaticVariable({ initial }, context): void {
      if (context.phpVersion < PHP_8_3) check(initial, true, context);
    },
    Attribute({ args }, context): void {
      for (const { value, spread } of args) {
        if (spread) context.report(briefRange(value), 'The arguments of an attribute cannot be spread.');
        else check(value, true, context);
      }
    },
  },
});

function check(value: Expression | null, allowsNew: boolean, context: RuleContext): void {
  if (value === null) return;
  let isReported = false;
  const visit = (node: Node): void => {
    if (isReported) return;
    const culprit = describeForbidden(node, allowsNew, context.phpVersion);
    if (culprit) {
      isReported = true;
      context.report(briefRange(node), `A constant expression cannot contain ${culprit}.`, {
        help: 'compute the value in code that runs, such as a constructor.',
      });
    } else if (node.kind !== 'Closure') forEachChild(node, visit);
  };
  visit(value);
}

function describeForbidden(node: Node, allowsNew: boolean, version: PhpVersion): string | undefined {
  switch (node.kind) {
    case 'IntLiteral':
    case 'FloatLiteral':
    case 'StringLiteral':
    case 'BoolLiteral':
    case 'NullLiteral':
    case 'MagicConstant':
    case 'ArrayLiteral':
    case 'ConstantAccess':
    case 'ClassConstantAccess':
    case 'Concat':
    case 'Arithmetic':
    case 'Comparison':
    case 'Logical':
    case 'Coalesce':
    case 'Not':
    case 'Unary':
    case 'Ternary':
    case 'OffsetAccess':
    case 'Identifier':
    case 'Argument':
      return undefined;
    case 'Name':
      return node.name === 'static' ? '`static`' : undefined;
    case 'ArrayItem':
      return node.byRef ? 'a reference' : undefined;
    case 'PropertyAccess':
      return version < PHP_8_2 ? 'a property before PHP 8.2' : undefined;
    case 'Cast':
      return version < PHP_8_5 ? 'a cast before PHP 8.5' : undefined;
    case 'New':
      return allowsNew ? describeForbiddenNew(node, version) : '`new` in a property, class constant or enum case';
    case 'Closure':
      if (version < PHP_8_5) return 'a closure before PHP 8.5';
      return node.static && node.uses.length === 0 ? undefined : 'a closure that is not static, or has `use`';
    case 'FunctionCall':
    case 'StaticCall':
      if (!node.firstClass) return 'a call';
      return version < PHP_8_5 ? 'a closure before PHP 8.5' : undefined;
    case 'MethodCall':
      return 'a call';
    case 'ArrowFunction':
      return 'an arrow function';
    case 'Variable':
    case 'DynamicVariable':
    case 'StaticPropertyAccess':
      return 'a variable';
    default:
      return 'this operation';
  }
}

function describeForbiddenNew(node: New, version: PhpVersion): string | undefined {
  // Before 8.1 it is reported as newer syntax.
  if (version < PHP_8_1) return undefined;
  if (node.class.kind === 'ClassLike') return 'an anonymous class';
  if (node.class.kind !== 'Name' && node.class.kind !== 'StringLiteral' && node.class.kind !== 'Concat')
    return 'a computed class name';
  return node.args.some(({ spread }) => spread) ? 'spread arguments' : undefined;
}
