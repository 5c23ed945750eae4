// Global helpers, and methods whose declared union stands for "it depends on the arguments".
import {
  type CallExtension,
  type CallView,
  ARRAY,
  lenient,
  NEVER,
  STRING,
  truthiness,
  type Type,
  union,
  UNKNOWN,
} from '../../plugin/index.js';
import { anyDeclared, instanceOf, methodsReturn } from '../framework.js';
import { argument, type Compute, isGiven, returns } from '../php/arguments.js';

function illuminate(name: string): Compute {
  return ({ codebase }) => instanceOf(codebase, `Illuminate\\${name}`);
}

const unknown = (): Type => UNKNOWN;
const translation = (): Type => lenient(union(STRING, ARRAY));

/** Without arguments, such a helper gives the service that it is a shortcut to. */
function shortcut(name: string, service: string, withArguments: Compute): CallExtension {
  return returns(name, (call) => (call.args.length === 0 ? illuminate(service) : withArguments)(call));
}

function guard(names: string, leavesIf: boolean): CallExtension {
  const alwaysLeaves = (call: CallView): boolean => truthiness(argument(call, 0)) === (leavesIf ? 'yes' : 'no');
  return {
    ...returns(names, (call) => (alwaysLeaves(call) ? NEVER : undefined)),
    after(call, effects): void {
      const condition = call.argumentNode(0);
      if (condition && !alwaysLeaves(call)) effects.assume(condition, !leavesIf);
    },
  };
}

export const helperCalls: readonly CallExtension[] = [
  returns('abort dd', () => NEVER),
  methodsReturn(['Illuminate\\Foundation\\Application', 'Illuminate\\Support\\Facades\\App'], 'abort', () => NEVER),
  guard('abort_if throw_if', true),
  guard('abort_unless throw_unless', false),
  returns('tap', (call) => (isGiven(call, 1) ? call.args[0] : UNKNOWN)),
  returns('__', (call) => (isGiven(call, 0) ? translation() : undefined)),
  shortcut('auth', 'Auth\\AuthManager', unknown),
  shortcut('cache', 'Cache\\CacheManager', unknown),
  shortcut('config', 'Config\\Repository', unknown),
  shortcut('cookie', 'Cookie\\CookieJar', ({ codebase }) =>
    instanceOf(codebase, 'Symfony\\Component\\HttpFoundation\\Cookie'),
  ),
  shortcut('logger', 'Log\\LogManager', unknown),
  shortcut('redirect', 'Routing\\Redirector', illuminate('Http\\RedirectResponse')),
  shortcut('request', 'Http\\Request', unknown),
  shortcut('response', 'Routing\\ResponseFactory', illuminate('Http\\Response')),
  shortcut('session', 'Session\\SessionManager', unknown),
  shortcut('trans', 'Translation\\Translator', translation),
  shortcut('url', 'Routing\\UrlGenerator', () => STRING),
  shortcut('validator', 'Validation\\Factory', illuminate('Validation\\Validator')),
  shortcut('view', 'View\\Factory', illuminate('View\\View')),
  methodsReturn('Illuminate\\Http\\Request', 'query post cookie header server file old', anyDeclared),
  methodsReturn('Illuminate\\Http\\Request', 'route', (call) => (isGiven(call, 0) ? UNKNOWN : anyDeclared(call))),
  methodsReturn(
    ['Illuminate\\Support\\Facades\\Storage', 'Illuminate\\Filesystem\\FilesystemManager'],
    'disk drive cloud build',
    illuminate('Filesystem\\FilesystemAdapter'),
  ),
  methodsReturn('Illuminate\\Console\\Command', 'argument option', anyDeclared),
  // The class of a user is set in the configuration, and middleware has usually seen to it that there is one.
  methodsReturn(
    ['Illuminate\\Contracts\\Auth\\Guard', 'Illuminate\\Support\\Facades\\Auth', 'Illuminate\\Http\\Request'],
    'user',
    unknown,
  ),
];
