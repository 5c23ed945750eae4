// WordPress documents one union for all the things that a function can be asked to return.
import {
  ARRAY,
  ARRAY_KEY,
  arrayOf,
  type CallExtension,
  type CallView,
  EMPTY_ARRAY,
  FALSE,
  filterMembers,
  hasOffset,
  INT,
  isSubtype,
  lenient,
  mapMembers,
  NULL,
  objectType,
  offsetType,
  STRING,
  stringLiteral,
  stringValue,
  truthiness,
  type Type,
  union,
  UNKNOWN,
  withoutNull,
} from '../../plugin/index.js';
import { anyDeclared } from '../framework.js';
import { argument, returns } from '../php/arguments.js';

export const WP_ERROR = 'WP_Error';

function isError(type: Type): boolean {
  return type.kind === 'object' && type.name === WP_ERROR;
}

function isObject(type: Type): boolean {
  return (type.kind === 'object' && !isError(type)) || type.kind === 'objectShape';
}

function positionOf({ symbol }: CallView, parameter: string): number {
  return symbol.parameters.findIndex(({ name }) => name === parameter);
}

/** `OBJECT`, `ARRAY_A` and the like hold their own names. */
function outputOf(call: CallView, omitted: string): string | undefined {
  const position = positionOf(call, 'output');
  const node = call.argumentNode(position);
  if (node?.kind === 'ConstantAccess') return node.name.fallback ?? node.name.name;
  return stringValue(argument(call, position, stringLiteral(omitted)));
}

function oneRecord(call: CallView): Type {
  const output = outputOf(call, 'OBJECT');
  if (output === 'OBJECT') return filterMembers(call.declaredType, (member) => member.kind !== 'array');
  if (output?.startsWith('ARRAY_')) return filterMembers(call.declaredType, (member) => !isObject(member));
  return anyDeclared(call);
}

function rowOf(call: CallView): Type {
  const output = outputOf(call, 'OBJECT');
  if (output?.startsWith('OBJECT')) return objectType('stdClass');
  return output?.startsWith('ARRAY_') ? ARRAY : UNKNOWN;
}

function isGivenPost(call: CallView): boolean {
  const post = argument(call, 0);
  return post.kind === 'object' && post.name === 'WP_Post';
}

function namesOr(className: string): (call: CallView) => Type {
  return (call) => {
    const output = outputOf(call, 'names');
    return arrayOf(ARRAY_KEY, output === undefined ? UNKNOWN : output === 'names' ? STRING : objectType(className));
  };
}

/** A query gives objects unless its `fields` or `count` option asks for something else. */
function queryOf(className: string, position = 0): (call: CallView) => Type {
  return (call) => {
    const options = argument(call, position, EMPTY_ARRAY);
    const lacks = (key: string): boolean =>
      isSubtype(options, ARRAY) && hasOffset(options, stringLiteral(key)) === 'no';
    const fields = lacks('fields') ? 'all' : stringValue(offsetType(options, stringLiteral('fields')));
    const item = fields === 'all' ? objectType(className) : fields === 'ids' ? INT : undefined;
    // The second argument of get_terms() is the old place for the options.
    if (item === undefined || !lacks('count') || call.args.length > position + 1) return UNKNOWN;
    return union(arrayOf(ARRAY_KEY, item), filterMembers(call.declaredType, isError));
  };
}

function sameKind(call: CallView): Type {
  return mapMembers(argument(call, 0), (member) =>
    member.kind === 'string' ? STRING : member.kind === 'array' ? ARRAY : UNKNOWN,
  );
}

function timeIn(call: CallView, numericFormats: readonly string[]): Type {
  const format = stringValue(argument(call, 0));
  if (format === undefined) return lenient(union(INT, STRING));
  return numericFormats.includes(format) ? INT : STRING;
}

export const conditionalReturns: readonly CallExtension[] = [
  returns('get_post', (call) => (isGivenPost(call) ? withoutNull(oneRecord(call)) : oneRecord(call))),
  returns(
    'get_bookmark get_category get_category_by_path get_comment get_page get_page_by_path get_page_by_title get_tag get_term get_term_by wp_get_post_revision',
    oneRecord,
  ),
  returns('get_permalink get_the_permalink', (call) => (isGivenPost(call) ? STRING : undefined)),
  returns('wpdb::get_row', (call) => union(rowOf(call), NULL)),
  // These are null only when they are given no query.
  returns('wpdb::get_results', (call) => arrayOf(ARRAY_KEY, rowOf(call))),
  returns('wpdb::prepare', () => STRING),
  returns(
    'wp_insert_attachment wp_insert_category wp_insert_link wp_insert_post wp_set_comment_status wp_update_comment wp_update_post',
    (call) =>
      truthiness(argument(call, positionOf(call, 'wp_error'), FALSE)) === 'no'
        ? filterMembers(call.declaredType, (member) => !isError(member))
        : undefined,
  ),
  returns('get_post_types', namesOr('WP_Post_Type')),
  returns('get_post_stati', namesOr('stdClass')),
  returns('get_taxonomies get_object_taxonomies', namesOr('WP_Taxonomy')),
  returns('get_posts', queryOf('WP_Post')),
  returns('get_comments', queryOf('WP_Comment')),
  returns('get_sites', queryOf('WP_Site')),
  returns('get_terms', queryOf('WP_Term')),
  returns('wp_get_object_terms', queryOf('WP_Term', 2)),
  returns('wp_slash wp_unslash stripslashes_deep esc_sql', sameKind),
  returns('current_time', (call) => timeIn(call, ['timestamp', 'U'])),
  returns('mysql2date', (call) => lenient(union(timeIn(call, ['G', 'U']), FALSE))),
];
