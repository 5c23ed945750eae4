import {
  accepts,
  type ClassInfo,
  defineRule,
  describeType,
  isMixed,
  substitute,
  templateKey,
  type Type,
  UNKNOWN,
} from '../../../src/plugin/index.js';
import { isReplaced, onDocs, rangeAt } from '../docs.js';

function isCollection(info: ClassInfo): boolean {
  return info.isSubclassOf('Traversable') || info.isSubclassOf('ArrayAccess');
}

/** A lone argument to a collection is its value type. */
function skipsKey(info: ClassInfo, args: readonly Type[]): boolean {
  const value = info.templates[1];
  return (
    args.length === 1 && value !== undefined && isCollection(info) && (!value.default || info.origin.file === null)
  );
}

export const genericsArgumentCount = defineRule({
  id: 'generics.argumentCount',
  level: 'standard',
  severity: 'error',
  summary: 'A class is given more or fewer type arguments than it has templates.',
  explanation:
    'Arguments are matched by position, so the wrong number leaves templates unchecked or gives them the wrong type. Templates with a default may be left out, and one argument to a collection is its value type.',
  examples: {
    wrong:
      '/** @template T */\nfinal class Box {}\n/** @param Box<int, string> $box */\nfunction open(Box $box): void {}',
    right: '/** @template T */\nfinal class Box {}\n/** @param Box<int> $box */\nfunction open(Box $box): void {}',
  },
  visit: onDocs((doc, _, context) => {
    for (const { name, written, offset, args, tag } of doc.classes) {
      const info = args.length > 0 ? context.codebase.findClass(name) : undefined;
      if (info === undefined || isReplaced(doc, tag)) continue;
      const { templates } = info;
      const isFew = templates
        .slice(args.length + Number(skipsKey(info, args)))
        .some((template) => template.default === null);
      if (!isFew && args.length <= templates.length) continue;
      // Analysers disagree on the templates of built-in classes.
      if (info.origin.file === null && (isFew || info.classKind !== 'interface')) continue;
      const range = rangeAt(doc, offset, written);
      if (templates.length > 0) {
        const names = templates.map(({ type }) => type.name).join(', ');
        context.report(
          range,
          `${info.name}<${names}> is given ${args.length} type argument${args.length === 1 ? '' : 's'}.`,
          { help: 'give one for each template.' },
        );
      } else {
        // `Rows<Row>` is an old way to tell readers what a collection holds.
        const isLegacy = isCollection(info) && (tag.kind === 'param' || tag.kind === 'return' || tag.kind === 'var');
        context.report(range, `${info.name} is given type arguments, but is not generic.`, {
          level: isLegacy ? 'strict' : 'standard',
          help: 'remove them, or declare its templates with @template.',
        });
      }
    }
  }),
});

export const genericsBound = defineRule({
  id: 'generics.bound',
  level: 'standard',
  severity: 'error',
  summary: 'A type argument is outside the bound of its template.',
  explanation: 'The generic class relies on the bound, and may use members that this type lacks.',
  examples: {
    wrong:
      '/** @template T of object */\nfinal class Box {}\n/** @param Box<int> $box */\nfunction open(Box $box): void {}',
    right:
      '/** @template T of object */\nfinal class Box {}\n/** @param Box<DateTime> $box */\nfunction open(Box $box): void {}',
  },
  visit: onDocs((doc, _, context) => {
    for (const { name, written, offset, args } of doc.classes) {
      const info = args.length > 0 ? context.codebase.findClass(name) : undefined;
      if (info === undefined || args.length > info.templates.length) continue;
      const templates = info.templates.slice(Number(skipsKey(info, args)));
      const bindings = new Map(info.templates.map(({ type }): [string, Type] => [templateKey(type), UNKNOWN]));
      for (const [index, { type }] of templates.entries()) {
        const argument = args[index];
        if (argument === undefined || isMixed(argument) || argument.kind === 'derived') continue;
        const bound = substitute(type.bound, bindings);
        if (accepts(bound, argument) === 'yes') bindings.set(templateKey(type), argument);
        else if (!usesTraitSelf(argument, context.scope.class))
          context.report(
            rangeAt(doc, offset, written),
            `${type.name} of ${info.name} must be ${describeType(bound)}, but is given ${describeType(argument)}.`,
            {
              help: 'give a type within the bound.',
            },
          );
      }
    }
  }),
});

/** In a trait, `static` and `$this` stand for a class that is not known here. */
function usesTraitSelf(argument: Type, owner: ClassInfo | undefined): boolean {
  return owner?.classKind === 'trait' && argument.kind === 'object' && argument.name === owner.name;
}
