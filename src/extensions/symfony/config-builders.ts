// The chains of a `Configuration` class, in which `end()` goes back to whatever opened the current level.
import { type CallExtension, type CallView, stringValue, type Type, UNKNOWN } from '../../plugin/index.js';
import { chainOf, instanceOf, methodsReturn } from '../framework.js';
import { argument } from '../php/arguments.js';

const BUILDER = 'Symfony\\Component\\Config\\Definition\\Builder';
export const TREE_BUILDER = `${BUILDER}\\TreeBuilder`;

const OPENS_LEVEL = /^(children|validate|beforenormalization|(?!get)\w*node|\w*prototype)$/;

function closedLevel(call: CallView): Type {
  let depth = 0;
  for (const { node, name } of chainOf(call.node)) {
    if (name === 'end') depth++;
    else if (OPENS_LEVEL.test(name) && --depth === 0) return call.typeOf(node.object);
  }
  return UNKNOWN;
}

/** `array` is an ArrayNodeDefinition. */
function definition({ codebase }: CallView, kind: string | undefined): Type {
  return instanceOf(codebase, kind && `${BUILDER}\\${kind}NodeDefinition`) ?? UNKNOWN;
}

/** A root is an array unless the constructor was told otherwise, and nothing but an array has children to declare. */
function root(call: CallView): Type {
  return definition(call, 'array');
}

export const configBuilders: readonly CallExtension[] = [
  methodsReturn(
    ['NodeDefinition', 'NodeBuilder', 'ExprBuilder'].map((name) => `${BUILDER}\\${name}`),
    'end',
    closedLevel,
  ),
  methodsReturn(TREE_BUILDER, 'getRootNode', root),
  methodsReturn('Symfony\\Component\\Config\\Definition\\Configurator\\DefinitionConfigurator', 'rootNode', root),
  methodsReturn(`${BUILDER}\\ArrayNodeDefinition`, 'prototype', (call) =>
    definition(call, stringValue(argument(call, 0))),
  ),
  methodsReturn(`${BUILDER}\\NodeBuilder`, 'node', (call) => definition(call, stringValue(argument(call, 1)))),
];
