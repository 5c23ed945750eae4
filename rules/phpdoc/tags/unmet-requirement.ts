import { defineRule } from '../../../src/plugin/index.js';

export const phpdocUnmetRequirement = defineRule({
  id: 'phpdoc.unmetRequirement',
  level: 'standard',
  severity: 'error',
  summary: 'A class lacks the parent or interface that one of its traits or interfaces requires.',
  explanation:
    'With `@require-extends` or `@require-implements`, a trait or interface counts on members that this class does not have.',
  examples: {
    wrong:
      'class Model {}\n/** @phpstan-require-extends Model */\ninterface Stored {}\nfinal class Note implements Stored {}',
    right:
      'class Model {}\n/** @phpstan-require-extends Model */\ninterface Stored {}\nfinal class Note extends Model implements Stored {}',
  },
  visit: {
    ClassLike(node, context): void {
      const info = context.scope.class;
      if (!info || info.hasUnknownAncestor || node.classKind === 'trait' || node.classKind === 'interface') return;
      for (const name of [
        ...node.interfaces,
        ...node.members.flatMap((member) => (member.kind === 'TraitUse' ? member.traits : [])),
      ]) {
        for (const requirement of context.codebase.findClass(name.name)?.requirements ?? []) {
          const required = requirement.kind === 'object' ? context.codebase.findClass(requirement.name) : undefined;
          if (!required || required.isFinal || required.classKind === 'trait' || info.isSubclassOf(required.name))
            continue;
          const isInterface = required.classKind === 'interface';
          if (isInterface && info.isAbstract) continue;
          const verb = isInterface ? 'implement' : 'extend';
          context.report(name, `${name.name} requires ${info.fullName} to ${verb} ${required.name}.`, {
            help: `${verb} it.`,
          });
        }
      }
    },
  },
});
