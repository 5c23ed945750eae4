import type { Extensions } from '../infer/extensions.js';
import type { Plugin } from './plugin.js';

class PluginError extends Error {}

/** An error that says which plugin threw, unless an inner one has been named already. */
export function blame(plugin: string, part: string, error: unknown): Error {
  if (error instanceof PluginError) return error;
  return new PluginError(
    `the plugin ${plugin} threw in ${part}: ${error instanceof Error ? error.message : String(error)}`,
    { cause: error },
  );
}

export function blamingExtensions({ name, calls, members, operators, globals }: Plugin): Extensions {
  const guard =
    <Args extends unknown[], Result>(part: string, hook: (...args: Args) => Result) =>
    (...args: Args): Result => {
      try {
        return hook(...args);
      } catch (error) {
        throw blame(name, part, error);
      }
    };
  return {
    calls: calls?.map((extension) => {
      const part = `its extension for ${extension.for[0] ?? 'calls'}`;
      return {
        for: extension.for,
        returnType: extension.returnType && guard(part, extension.returnType.bind(extension)),
        after: extension.after && guard(part, extension.after.bind(extension)),
        narrow: extension.narrow && guard(part, extension.narrow.bind(extension)),
      };
    }),
    members: members?.map((extension) => ({
      method: extension.method && guard('a member extension', extension.method.bind(extension)),
      property: extension.property && guard('a member extension', extension.property.bind(extension)),
    })),
    globals: globals?.map((extension) => guard('a global extension', extension)),
    operators: operators?.map((extension) => guard('an operator extension', extension)),
  };
}
