import { defineRule } from '../../src/plugin/index.js';

export const catchNeverMatches = defineRule({
  id: 'catch.neverMatches',
  level: 'basic',
  severity: 'warning',
  summary: 'A `catch` names a class that cannot be thrown, or that an earlier `catch` takes first.',
  explanation:
    'PHP tries the clauses in order, so the handler never runs. Naming a class that is not Throwable is an error.',
  examples: {
    wrong: 'try { random_bytes(8); } catch (DateTime) { echo 1; }',
    right: 'try { random_bytes(8); } catch (Exception) { echo 1; }',
  },
  visit: {
    Try({ catches }, context): void {
      const earlier: string[] = [];
      for (const { classes } of catches) {
        for (const name of classes) {
          const info = context.codebase.findClass(name.name);
          if (info === undefined) continue;
          const taker = earlier.find((other) => info.isSubclassOf(other));
          if (info.classKind !== 'interface' && !info.hasUnknownAncestor && !info.isSubclassOf('Throwable')) {
            context.report(name, `${info.name} is not a Throwable, so this never catches anything.`, {
              severity: 'error',
              help: 'catch an exception class.',
            });
          } else if (taker !== undefined && !(taker === 'Throwable' && info.name === 'Exception')) {
            // Exception after Throwable is how code for PHP 5 and 7 alike was written.
            context.report(name, `An earlier catch of ${taker} already takes every ${info.name}.`, {
              level: 'standard',
              help: 'put the more specific catch first.',
            });
          }
        }
        earlier.push(...classes.flatMap(({ name }) => context.codebase.findClass(name)?.name ?? []));
      }
    },
  },
});
