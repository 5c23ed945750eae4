import {
  type DeclaredType,
  defineRule,
  type FunctionDeclaration,
  type Method,
  NEVER,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { describeFunction } from '../../shared/functions.js';

export const MISSING_TYPE = { level: 'strict', severity: 'warning', isAboutMissingTypes: true } as const;

function isUndeclared({ nativeType, docType }: DeclaredType): boolean {
  return nativeType === null && docType === null;
}

export const missingParameterType = defineRule({
  id: 'missingType.parameter',
  ...MISSING_TYPE,
  summary: 'A parameter has no type: native, in PHPDoc or inherited.',
  explanation:
    'It is `mixed`, so neither its arguments nor its uses are checked. Closures are not reported, as their types are inferred.',
  examples: { wrong: 'function greet($name): void {}', right: 'function greet(string $name): void {}' },
  visit: { FunctionDeclaration: checkParameters, Method: checkParameters },
});

function checkParameters(node: FunctionDeclaration | Method, context: RuleContext): void {
  node.parameters.forEach(({ name }, index) => {
    const parameter = context.scope.signature?.parameters[index];
    if (parameter && isUndeclared(parameter))
      context.report(name, `$${name.name} of ${describeFunction(node, context)} has no type.`, {
        help: 'declare one, or add @param.',
      });
  });
}

export const missingReturnType = defineRule({
  id: 'missingType.return',
  ...MISSING_TYPE,
  summary: 'A function or method has no return type: native, in PHPDoc or inherited.',
  explanation: 'Its result is `mixed`, so what callers do with it is not checked.',
  examples: { wrong: 'function total() { return 1; }', right: 'function total(): int { return 1; }' },
  visit: { FunctionDeclaration: checkReturn, Method: checkReturn },
});

function checkReturn(node: FunctionDeclaration | Method, context: RuleContext): void {
  const returns = context.scope.signature?.returns;
  if (
    !returns ||
    !isUndeclared(returns) ||
    (node.kind === 'Method' && /^__(?:construct|destruct|clone)$/i.test(node.name.name))
  )
    return;
  const body = context.bodyOf(node);
  const isVoid = body !== undefined && !node.isGenerator && body.returns.every(({ value }) => value === null);
  context.report(node.name, `${describeFunction(node, context)} has no return type.`, {
    help: isVoid ? `declare it ${returns.type === NEVER ? 'never' : 'void'}.` : 'declare one, or add @return.',
  });
}

export const missingPropertyType = defineRule({
  id: 'missingType.property',
  ...MISSING_TYPE,
  summary: 'A property has no type: native, in PHPDoc or inherited.',
  explanation: 'It is `mixed`, so neither what is stored in it nor its uses are checked.',
  examples: { wrong: 'final class Cat { public $lives = 9; }', right: 'final class Cat { public int $lives = 9; }' },
  visit: {
    Property({ name }, context): void {
      const property = context.scope.class?.findProperty(name.name);
      if (property && isUndeclared(property))
        context.report(name, `${property.fullName} has no type.`, { help: 'declare one, or add @var.' });
    },
  },
});
