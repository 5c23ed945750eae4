import {
  type ClassLike,
  defineRule,
  forEachChild,
  type Identifier,
  isFunctionLike,
  type Member,
  type Node,
  PHP_8_3,
  type RuleContext,
} from '../../../src/plugin/index.js';
import { repeats } from '../fault.js';
import { isConstructor } from '../names.js';
import { declaredIn, nameKey } from './top-level.js';

export const duplicate = defineRule({
  id: 'declaration.duplicate',
  level: 'basic',
  severity: 'error',
  summary: 'A member is declared twice in a class, or a class, function or constant twice in a file.',
  explanation:
    'PHP has no overloading: a name has one declaration, whatever its parameters, and the names of classes, functions and methods ignore case. Declarations behind a condition are not reported.',
  examples: {
    wrong: 'class Cat { public function eat(int $grams): void {} public function eat(string $food): void {} }',
    right: 'class Cat { public function eat(int|string $meal): void {} }',
  },
  visit: {
    SourceFile({ body }, context): void {
      for (const { of, name, fullName } of repeats(declaredIn(body), (each) => nameKey(each.of, each.fullName))) {
        if (of === 'function') reportOverload(name, `${fullName}()`, context);
        else
          context.report(name, `${fullName} is declared twice in this file.`, {
            help: 'remove or rename one.',
            severity: of === 'constant' ? 'warning' : 'error',
          });
      }
    },
    ClassLike: checkMembers,
    StaticVariable({ variable }, context): void {
      if (
        context.phpVersion >= PHP_8_3 &&
        hasEarlierStatic(context.scope.function ?? context.file, variable.name, variable.start)
      )
        context.report(
          variable,
          `The static variable $${variable.name} is declared twice, which PHP refuses since 8.3.`,
          { help: 'declare it once.' },
        );
    },
  },
});

function reportOverload(name: Identifier, fullName: string, context: RuleContext): void {
  context.report(name, `${fullName} is declared twice, and PHP has no overloading.`, {
    help: 'rename one, or merge them with optional parameters or union types.',
  });
}

interface Named {
  readonly name: Identifier;
  /** As it follows `::`. */
  readonly label: string;
}

function namesOf(member: Member): readonly Named[] {
  if (member.kind === 'TraitUse') return [];
  const { name } = member;
  if (member.kind !== 'Method') return [{ name, label: member.kind === 'Property' ? `$${name.name}` : name.name }];
  const promoted = isConstructor(member) ? member.parameters.filter(({ promotion }) => promotion) : [];
  return [
    { name, label: `${name.name}()` },
    ...promoted.map((each) => ({ name: each.name, label: `$${each.name.name}` })),
  ];
}

function checkMembers({ members, fullName }: ClassLike, context: RuleContext): void {
  const isMethod = (label: string): boolean => label.endsWith(')');
  for (const { name, label } of repeats(members.flatMap(namesOf), (each) =>
    isMethod(each.label) ? each.label.toLowerCase() : each.label,
  )) {
    if (isMethod(label)) reportOverload(name, `${fullName}::${label}`, context);
    else context.report(name, `${fullName}::${label} is declared twice.`, { help: 'remove or rename one.' });
  }
}

function hasEarlierStatic(body: Node, name: string, offset: number): boolean {
  let isFound = false;
  const visit = (node: Node): void => {
    if (node.start >= offset || isFunctionLike(node)) return;
    if (node.kind === 'StaticVariable') isFound ||= node.variable.name === name;
    else forEachChild(node, visit);
  };
  forEachChild(body, visit);
  return isFound;
}
