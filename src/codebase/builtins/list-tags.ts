import type { NameScope } from '../../name-scope.js';
import { PHP_8_0, type PhpVersion } from '../../php-version.js';
import type { RoutineDeclaration } from '../declarations.js';
import { LISTS } from './name-list.js';

const GLOBAL_SCOPE: NameScope = { namespace: '', classes: new Map(), functions: new Map(), constants: new Map() };
const RETURN_TAG = /@return (.*?)(?= \*\/|$)/m;

/** Writes what stubs/lists says of a function or `Class::method` into its PHPDoc. */
export function withListTags(routine: RoutineDeclaration, name: string, version: PhpVersion): RoutineDeclaration {
  let text = routine.doc?.text ?? '';
  let { returnHint } = routine;
  const failsWithFalse = version < PHP_8_0 && LISTS.falseBefore8.has(name);
  if (failsWithFalse || LISTS.rarelyFails.has(name)) {
    const written = RETURN_TAG.exec(text)?.[1] ?? returnHint ?? 'mixed';
    const tag = `@return __benevolent<${written}${failsWithFalse ? '|false' : ''}>`;
    text = RETURN_TAG.test(text) ? text.replace(RETURN_TAG, () => tag) : prepend(tag, text);
    if (failsWithFalse && returnHint !== null) returnHint += '|false';
  }
  const purity = purityTag(name);
  if (purity) text = prepend(purity, text);
  return text === '' ? routine : { ...routine, returnHint, doc: { scope: GLOBAL_SCOPE, ...routine.doc, text } };
}

function prepend(tag: string, text: string): string {
  return text === '' ? `${tag} */` : `${tag}\n * ${text}`;
}

function purityTag(name: string): string | null {
  if (LISTS.neitherPureNorImpure.has(name)) return null;
  if (LISTS.pure.has(name)) return '@pure';
  return !name.includes('::') || LISTS.impureMethods.has(name) ? '@impure' : null;
}
