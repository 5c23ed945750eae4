import type { ParameterInfo, Signature } from '../../codebase/symbols.js';
import type * as Ast from '../../syntax/ast/index.js';
import { iterableKey, iterableValue, merge, NEVER, type Type } from '../../types/index.js';
import type { Frame } from '../frame.js';

export interface Placement {
  readonly node: Ast.Argument;
  readonly parameter: ParameterInfo | undefined;
  /** Among the parameters, counting each variadic argument; -1 where that is not known. */
  readonly position: number;
  /** For a closure that has yet to be inferred, this is not final. */
  type: Type;
  /** The parameter's type once templates are filled in. */
  expected: Type;
}

export interface Placements {
  readonly placements: readonly Placement[];
  /** The element type of the spreads of unknown length. */
  readonly rest: Type | undefined;
}

/** Pairs arguments with parameters, by position, by name and through spreads. */
export function placeArguments(frame: Frame, args: readonly Ast.Argument[], { parameters }: Signature): Placements {
  const placements: Placement[] = [];
  for (const node of args) {
    if (node.spread || node.name) return placeIrregular(frame, args, parameters);
    const position = placements.length;
    const parameter = position < parameters.length ? parameters[position] : variadicOf(parameters);
    placements.push({ node, parameter, position, type: frame.typeOf(node.value), expected: NEVER });
  }
  return { placements, rest: undefined };
}

function variadicOf(parameters: readonly ParameterInfo[]): ParameterInfo | undefined {
  const last = parameters.at(-1);
  return last?.variadic ? last : undefined;
}

function placeIrregular(frame: Frame, args: readonly Ast.Argument[], parameters: readonly ParameterInfo[]): Placements {
  const placements: Placement[] = [];
  const variadic = variadicOf(parameters);
  let next = 0;
  let rest: Type | undefined;
  const place = (node: Ast.Argument, type: Type, name: string | undefined): void => {
    const position =
      name === undefined
        ? rest
          ? -1
          : next++
        : parameters.findIndex((parameter) => parameter.name === name && !parameter.variadic);
    const parameter =
      position < 0 && name === undefined && next < parameters.length - 1
        ? undefined
        : (parameters[position] ?? variadic);
    placements.push({ node, parameter, position, type, expected: NEVER });
  };
  for (const node of args) {
    const type = frame.typeOf(node.value);
    if (!node.spread) {
      place(node, type, node.name?.name);
    } else if (type.kind === 'array' && type.restValue === NEVER && type.entries.every(({ optional }) => !optional)) {
      for (const entry of type.entries) place(node, entry.type, typeof entry.key === 'string' ? entry.key : undefined);
    } else {
      const element = iterableValue(type);
      // Elements of different types go to different parameters, so only a variadic one can be held to them all.
      const isPositional = iterableKey(type).kind === 'int' && element.kind !== 'union';
      const parameter =
        next >= parameters.length - 1 && variadic ? variadic : isPositional && !rest ? parameters[next] : undefined;
      placements.push({ node, parameter, position: -1, type: element, expected: NEVER });
      rest = rest ? merge(rest, element) : element;
    }
  }
  return { placements, rest };
}
