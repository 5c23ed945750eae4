import { NEWEST_PHP } from '../../php-version.js';
import { parse } from '../../syntax/index.js';
import { collectDeclarations } from '../collect/index.js';
import {
  type ClassDeclaration,
  type FileDeclarations,
  Flag,
  type Hint,
  type RoutineDeclaration,
  type ValueDeclaration,
} from '../declarations.js';

/** The one declaration in a piece of stub text. */
function declare<T>(name: string, text: string, pick: (file: FileDeclarations) => readonly T[]): T & { name: string } {
  const { file, error } = parse(`<?php ${text}`, { phpVersion: NEWEST_PHP });
  const declaration = file && pick(collectDeclarations(file, ''))[0];
  if (!declaration) throw new Error(`The built-in stub of ${name} is broken: ${error?.message ?? 'it is empty.'}`);
  return { ...declaration, name };
}

export function declareFunction(name: string, text: string): RoutineDeclaration {
  return asBuiltin(declare(name, text, (file) => file.functions));
}

export function declareConstant(name: string, text: string): ValueDeclaration {
  return withoutPlaceholder(declare(name, text, (file) => file.constants));
}

export function declareClass(name: string, text: string): ClassDeclaration {
  const declaration = declare(name, text, (file) => file.classes);
  return {
    ...declaration,
    methods: declaration.methods.map((method) => ({
      ...asBuiltin(method),
      flags: method.flags | (hidesParameters(name, method.name) ? Flag.ReadsExtraArguments : 0),
    })),
    constants: declaration.constants.map(withoutPlaceholder),
  };
}

/** Reflection lists fewer parameters for these than they take. */
function hidesParameters(className: string, method: string): boolean {
  return className === 'Redis' || (className === 'Closure' && method === '__invoke');
}

/** A constant whose value depends on the platform has a `@var` type instead. */
function withoutPlaceholder(constant: ValueDeclaration): ValueDeclaration {
  if (!constant.doc?.text.includes('@var')) return constant;
  const text = constant.doc.text.replace(' @deprecated', '\n * @deprecated');
  return { ...constant, doc: { ...constant.doc, text }, value: null };
}

/** The empty body of a stub says nothing, and only here is `resource` not a class name. */
function asBuiltin(routine: RoutineDeclaration): RoutineDeclaration {
  return {
    ...routine,
    parameters: routine.parameters.map((parameter) => ({ ...parameter, hint: withResource(parameter.hint) })),
    returnHint: withResource(routine.returnHint),
    finalCalls: null,
  };
}

function withResource(hint: Hint | null): Hint | null {
  return hint?.replace(/\\resource\b/, 'resource') ?? null;
}
