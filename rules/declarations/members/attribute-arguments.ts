import {
  accepts,
  type Argument,
  type Attribute,
  closestName,
  defineRule,
  describeType,
  isSubtype,
  mapType,
  type MethodInfo,
  type ParameterInfo,
  relate,
  type RuleContext,
  SCALAR,
  type Type,
  upperBound,
} from '../../../src/plugin/index.js';
import { briefRange } from '../../shared/brief-range.js';

export const attributeArguments = defineRule({
  id: 'attribute.arguments',
  level: 'basic',
  severity: 'error',
  summary: 'The arguments of an attribute do not fit the constructor of its class.',
  explanation:
    'PHP passes them to the constructor only when the attribute is instantiated, so the mistake shows late and far away.',
  examples: {
    wrong: '#[Attribute] class Route { public function __construct(public string $path) {} }\n#[Route] class Home {}',
    right:
      "#[Attribute] class Route { public function __construct(public string $path) {} }\n#[Route('/')] class Home {}",
  },
  visit: {
    Attribute(node, context): void {
      const declared = context.codebase.findClass(node.name.name);
      if (!declared || declared.attributeFlags === null || node.args.some(({ spread }) => spread)) return;
      const constructor = declared.findMethod('__construct');
      if (constructor) check(node, constructor, context);
      else if (node.args.length > 0 && !declared.hasUnknownAncestor)
        context.report(node.name, `${declared.name} has no constructor, so it takes no arguments.`);
    },
  },
});

function check(node: Attribute, constructor: MethodInfo, context: RuleContext): void {
  const { parameters, fullName } = constructor;
  if (constructor.visibility !== 'public')
    return context.report(
      node.name,
      `${fullName} is ${constructor.visibility}, so the attribute cannot be instantiated.`,
    );
  const given = new Set<ParameterInfo>();
  for (const [index, argument] of node.args.entries()) {
    const { name } = argument;
    const parameter =
      (name ? parameters.find((each) => each.name === name.name) : parameters[index]) ??
      parameters.find(({ variadic }) => variadic);
    if (parameter) {
      if (name && given.has(parameter) && !parameter.variadic)
        return context.report(name, `Parameter $${name.name} of ${fullName} is given twice.`, {
          help: 'pass it once.',
        });
      given.add(parameter);
      checkType(argument, parameter, fullName, context);
    } else if (name) {
      const closest = closestName(
        name.name,
        parameters.map((each) => each.name),
      );
      return context.report(name, `There is no parameter $${name.name} in ${fullName}.`, {
        help: closest && `did you mean ${closest}?`,
      });
    } else if (!constructor.readsExtraArguments) {
      return context.report(
        node.name,
        `${fullName} is given ${node.args.length} arguments, but takes at most ${parameters.length}.`,
      );
    }
  }
  const missing = parameters.filter((parameter) => !parameter.optional && !parameter.variadic && !given.has(parameter));
  if (missing.length > 0)
    context.report(
      node.name,
      `${fullName} is not given its required ${missing.map(({ name }) => `$${name}`).join(', ')}.`,
    );
}

function withoutTemplates(type: Type): Type {
  return type.isOpen ? mapType(upperBound(type), withoutTemplates) : type;
}

function checkType({ value }: Argument, parameter: ParameterInfo, callee: string, context: RuleContext): void {
  const type = context.typeOf(value);
  const { nativeType } = parameter;
  if (accepts(withoutTemplates(parameter.type), type) !== 'no') return;
  const isConverted =
    !context.file.strictTypes &&
    nativeType &&
    isSubtype(type, SCALAR) &&
    relate(nativeType, type) === 'no' &&
    relate(nativeType, SCALAR) !== 'no';
  context.report(
    briefRange(value),
    `Parameter $${parameter.name} of ${callee} takes ${describeType(parameter.type)}, but is given ${describeType(type)}.`,
    {
      severity: isConverted ? 'warning' : 'error',
      level: isConverted || !nativeType || accepts(nativeType, type) !== 'no' ? 'standard' : 'basic',
    },
  );
}
