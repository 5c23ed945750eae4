// The term of an expression, on one path.
import {
  type Call,
  type ClassInfo,
  type ClassReference,
  type Expression,
  forEachChild,
  isExpression,
  type Node,
} from '../../../src/plugin/index.js';
import { globalNameOf } from '../names.js';
import { Path, type Tracer } from './path.js';
import type { Term } from './term.js';

const FALSY = /^(false|null|0|''|'0')$/;
const LITERAL = /^(true$|\d|')/;

export function truthOf({ kind, name }: Term): boolean | undefined {
  return kind !== 'constant' ? undefined : FALSY.test(name) ? false : LITERAL.test(name) || undefined;
}

export function evaluate(node: Expression, path: Path, tracer: Tracer): Term {
  const { terms } = tracer;
  const at = path.placeOf(node);
  const value = (part: Expression): Term => path.values.get(part) ?? evaluate(part, path, tracer);
  const constant = (name: string): Term => terms.make('constant', name, [], at);
  const apply = (name: string, ...operands: Term[]): Term => terms.make('apply', name, operands, at);
  const text = (part: Expression): Term => {
    const term = value(part);
    const method = term.kind === 'object' ? tracer.owner.findMethod('__toString') : undefined;
    return (method && tracer.call(method, term, [], at, path.routine)) ?? term;
  };
  const classOf = (reference: ClassReference): Term =>
    reference.kind === 'Name'
      ? constant(classNamed(reference.name, path, tracer)?.name ?? reference.name)
      : value(reference);
  const outcome = node.kind === 'Logical' || node.kind === 'Not' ? path.outcomeOf(node) : undefined;
  if (outcome !== undefined) return constant(String(outcome));

  switch (node.kind) {
    case 'IntLiteral':
    case 'FloatLiteral':
    case 'BoolLiteral':
      return constant(String(node.value));
    case 'StringLiteral':
      return constant(`'${node.value}'`);
    case 'NullLiteral':
      return constant('null');
    case 'MagicConstant':
      return constant(node.name);
    case 'ConstantAccess':
      return constant(node.name.name);
    case 'ClassConstantAccess':
      if (node.name.kind !== 'Identifier') break;
      if (node.name.name !== 'class') return apply(`::${node.name.name}`, classOf(node.class));
      return apply(
        '::class',
        node.class.kind === 'Name' && node.class.name === 'static'
          ? (path.variables.get('this') ?? constant('static'))
          : classOf(node.class),
      );
    case 'Variable':
      return path.variables.get(node.name) ?? terms.unknown(at);
    case 'PropertyAccess': {
      const object = value(node.object);
      if (node.name.kind !== 'Identifier') break;
      const property = object.kind === 'object' ? tracer.owner.findProperty(node.name.name) : undefined;
      const isComputed =
        object.kind === 'object' &&
        (property ? property.hooks?.get || property.isMagic : tracer.owner.hasMethod('__get'));
      return isComputed ? apply(`get ${node.name.name}`, object) : terms.make('field', node.name.name, [object], at);
    }
    case 'StaticPropertyAccess':
    case 'DynamicVariable':
      return terms.unknown(at);
    case 'FunctionCall':
    case 'MethodCall':
    case 'StaticCall':
    case 'New':
      return evaluateCall(node, path, tracer, value);
    case 'Comparison': {
      const isNegated = node.operator.startsWith('!');
      const comparison = apply(node.operator.replace('!', '='), value(node.left), value(node.right));
      return isNegated ? apply('!', comparison) : comparison;
    }
    case 'Arithmetic':
      return apply(node.operator, value(node.left), value(node.right));
    case 'Not':
    case 'Empty':
      return apply('!', value(node.operand));
    case 'Silence':
      return value(node.operand);
    case 'Isset':
      return apply('isset', ...node.operands.map(value));
    case 'Instanceof':
      return apply('instanceof', value(node.operand), classOf(node.class));
    case 'Cast':
      return apply(`(${node.to})`, node.to === 'string' ? text(node.operand) : value(node.operand));
    case 'Concat':
      return apply('.', ...node.parts.map(text));
    case 'ArrayLiteral':
      return apply(
        '[]',
        ...node.items.flatMap((item) => (item.key ? [item.key, item.value] : [item.value]).map(value)),
      );
    case 'Ternary':
      return value(path.outcomeOf(node.condition) ? (node.then ?? node.condition) : node.else);
    case 'Coalesce':
      return value(path.outcomes.get(node.left) ? node.left : node.right);
    case 'Match': {
      const arm = node.arms.find(({ body }) => path.values.has(body));
      return arm ? value(arm.body) : terms.unknown(at);
    }
    case 'Assign':
      return store(
        node.target,
        path.outcomes.has(node.value) ? constant(String(path.outcomeOf(node.value))) : value(node.value),
        path,
        tracer,
      );
    case 'CompoundAssign':
      if (node.operator === '??') return value(path.outcomes.get(node.target) ? node.target : node.value);
      return store(node.target, apply(node.operator, value(node.target), value(node.value)), path, tracer);
    case 'Increment':
      return store(node.target, apply(node.operator, value(node.target)), path, tracer);
    case 'Closure':
    case 'ArrowFunction': {
      const inner = new Path(path.routine, new Map(path.variables));
      for (const { name } of node.parameters) inner.variables.set(name.name, apply(`argument ${name.name}`));
      return apply('closure', tracer.run(node, inner) ?? terms.unknown(at));
    }
  }
  return apply(node.kind, ...operandsOf(node).map(value));
}

export function store(target: Expression, value: Term, path: Path, tracer: Tracer): Term {
  const at = path.placeOf(target);
  if (target.kind === 'Variable') {
    path.variables.set(target.name, value);
  } else if (target.kind === 'ListPattern') {
    target.items.forEach((item, index) => {
      if (item === null) return;
      const element = value.name === '[]' && item.key === null ? value.operands[index] : undefined;
      store(item.value, element ?? tracer.terms.make('apply', `element ${index}`, [value], at), path, tracer);
    });
  } else if (target.kind === 'OffsetAccess') {
    const parts = operandsOf(target).flatMap((part) => path.values.get(part) ?? []);
    store(target.base, tracer.terms.make('apply', '[]=', [...parts, value], at), path, tracer);
  } else if (target.kind === 'PropertyAccess' && target.name.kind === 'Identifier') {
    if (path.values.get(target.object)?.kind === 'object') tracer.writes.push({ field: target.name.name, value });
  }
  return value;
}

function operandsOf(node: Node): Expression[] {
  const operands: Expression[] = [];
  forEachChild(node, (child) => {
    if (isExpression(child)) operands.push(child);
  });
  return operands;
}

function classNamed(name: string, { routine }: Path, { owner, context }: Tracer): ClassInfo | undefined {
  if (name === 'static') return owner;
  return name === 'self' ? routine.self : name === 'parent' ? routine.self?.parent : context.codebase.findClass(name);
}

function evaluateCall(node: Call, path: Path, tracer: Tracer, value: (part: Expression) => Term): Term {
  const at = path.placeOf(node);
  const args = node.args.map((argument) => value(argument.value));
  const isPositional = !node.firstClass && node.args.every(({ name, spread }) => name === null && !spread);
  const passesObject = args.some(({ kind }) => kind === 'object');
  const { self } = path.routine;
  let name: string = node.kind;
  let receiver: Term | undefined;
  let callee: Parameters<Tracer['call']>[0] | undefined;

  if (node.kind === 'FunctionCall') {
    if (node.callee.kind !== 'Name') receiver = value(node.callee);
    else if (passesObject) callee = tracer.context.functionNamed(node.callee);
    name = globalNameOf(node) ?? name;
  } else if (node.kind === 'MethodCall') {
    receiver = value(node.object);
    if (node.name.kind === 'Identifier') {
      name = `->${node.name.name.toLowerCase()}`;
      const own = self?.findMethod(node.name.name);
      if (receiver.kind === 'object')
        callee = own?.visibility === 'private' ? own : tracer.owner.findMethod(node.name.name);
    }
  } else if (node.kind === 'StaticCall' && node.class.kind === 'Name' && node.name.kind === 'Identifier') {
    name = `${node.class.name}::${node.name.name}`.toLowerCase();
    const target = classNamed(node.class.name, path, tracer);
    const method = target?.findMethod(node.name.name);
    const isOwn = target ? tracer.owner.isSubclassOf(target.name) : node.class.name === 'parent';
    if (isOwn && !method?.isStatic) receiver = path.variables.get('this');
    if (isOwn || passesObject) callee = method;
  }

  const followed = callee && isPositional ? tracer.call(callee, receiver, args, at, path.routine) : undefined;
  if (followed) return followed;
  const result = tracer.terms.make('apply', name, receiver ? [receiver, ...args] : args, at);
  // A call made for its effect, like `sort($items)` or `$digest->add($x)`, changes what it is made on.
  const subject = node.kind === 'MethodCall' ? node.object : node.args[0]?.value;
  if (path.discarded === node && subject?.kind === 'Variable' && value(subject).kind !== 'object')
    store(subject, result, path, tracer);
  return result;
}
