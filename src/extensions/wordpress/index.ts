import {
  ARRAY,
  BOOL,
  type CallExtension,
  type CallView,
  EMPTY_ARRAY,
  generalize,
  hasOffset,
  intersect,
  isMixed,
  isSubtype,
  mapMembers,
  NEVER,
  objectType,
  offsetType,
  type Plugin,
  type ProjectFacts,
  someMember,
  stringLiteral,
  subtract,
  TRUE,
  truthiness,
  type Type,
  UNKNOWN,
  VOID,
} from '../../plugin/index.js';
import { whenPresent } from '../framework.js';
import { argument, narrowArgument, returns } from '../php/arguments.js';
import { conditionalReturns, WP_ERROR } from './conditional-returns.js';

/** `wp_die($message, $title, ['exit' => false])` comes back. */
function dies(call: CallView): Type {
  const options = argument(call, 2, NEVER);
  const exit = stringLiteral('exit');
  const mayReturn =
    isMixed(options) ||
    someMember(
      options,
      (member) =>
        member.kind === 'array' && hasOffset(member, exit) !== 'no' && truthiness(offsetType(member, exit)) !== 'yes',
    );
  return mayReturn ? VOID : NEVER;
}

/** A filter keeps the kind of its value. But null, false, '' and [] are often placeholders for a result of another kind. */
function filtered(value: Type): Type {
  if (value === TRUE || value === BOOL) return BOOL;
  if (value !== EMPTY_ARRAY && isSubtype(value, ARRAY)) return ARRAY;
  return value.kind === 'union' || truthiness(value) === 'no' ? UNKNOWN : mapMembers(value, generalize);
}

const isWpError: CallExtension = {
  for: ['is_wp_error'],
  narrow(call, { truth }, effects) {
    if (truth !== undefined)
      narrowArgument(call, effects, 0, (type) => (truth ? intersect : subtract)(type, objectType(WP_ERROR)));
  },
};

const GLOBALS: ReadonlyMap<string, string> = new Map([
  ['wp', 'WP'],
  ['wp_locale', 'WP_Locale'],
  ['wp_query', 'WP_Query'],
  ['wp_rewrite', 'WP_Rewrite'],
  ['wp_the_query', 'WP_Query'],
  ['wpdb', 'wpdb'],
]);

const PACKAGES = ['php-stubs/wordpress-stubs', 'johnpbloch/wordpress-core', 'roots/wordpress-no-content'];

function globalVariable(name: string): Type | undefined {
  const className = GLOBALS.get(name);
  return className === undefined ? undefined : objectType(className);
}

function wantsPreciseTypes(project: ProjectFacts): boolean {
  const { preciseTypes } = (project.settings.wordpress ?? {}) as { preciseTypes?: boolean };
  return preciseTypes ?? PACKAGES.some((name) => project.hasPackage(name));
}

/** What WordPress's functions do to the flow of control and to their arguments. */
export const wordpressPlugin: Plugin = {
  name: 'wordpress',
  isEnabled: whenPresent(PACKAGES, [WP_ERROR]),
  calls: [
    returns('wp_die', dies),
    returns('wp_send_json wp_send_json_success wp_send_json_error wp_nonce_ays dead_db', () => NEVER),
    returns('apply_filters', (call) => filtered(argument(call, 1))),
    isWpError,
  ],
};

/** Types that replace those which WordPress declares. */
export const wordpressTypesPlugin: Plugin = {
  name: 'wordpress-types',
  isEnabled: wantsPreciseTypes,
  calls: conditionalReturns,
  globals: [globalVariable],
};
