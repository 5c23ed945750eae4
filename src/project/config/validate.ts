// Checks a config against the schema that editors use, so the two cannot disagree. It knows only the keywords that
// this schema has: a general validator takes longer to load than a small project takes to analyse.
import configSchema from '../../../phpcheck.schema.json' with { type: 'json' };
import { didYouMean } from '../../did-you-mean.js';
import { isRecord } from '../../is-record.js';

interface Schema {
  readonly $ref?: string;
  readonly type?: string;
  readonly enum?: readonly unknown[];
  readonly minLength?: number;
  readonly minItems?: number;
  readonly items?: Schema;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: boolean | Schema;
}

const DEFINITIONS: Readonly<Record<string, Schema>> = configSchema.definitions;
const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list',
  object: 'an object',
  string: 'a string',
  boolean: 'true or false',
};

/** A sentence for each thing that is wrong. */
export function configProblems(value: unknown): string[] {
  return problemsOf(value, configSchema, '');
}

function problemsOf(value: unknown, schema: Schema, path: string): string[] {
  const definition = schema.$ref && DEFINITIONS[schema.$ref.replace('#/definitions/', '')];
  if (definition) return problemsOf(value, definition, path);
  const subject = path === '' ? 'The whole file' : `"${path}"`;
  if (schema.enum) {
    if (schema.enum.includes(value)) return [];
    const choices = schema.enum.map(show).join(', ');
    const hint = didYouMean(
      typeof value === 'string' ? value : '',
      schema.enum.filter((choice) => typeof choice === 'string' && /^\D/.test(choice)).map(String),
    );
    return [`${subject} must be one of ${choices}, not ${show(value)}.${hint}`];
  }
  const type = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
  if (schema.type && type !== schema.type)
    return [`${subject} must be ${TYPE_NAMES[schema.type]}, not ${show(value)}.`];
  if (isRecord(value)) return keyProblems(value, schema, path);
  if (
    (typeof value === 'string' || Array.isArray(value)) &&
    value.length < (schema.minLength ?? schema.minItems ?? 0)
  ) {
    return [`${subject} must not be empty.`];
  }
  return Array.isArray(value)
    ? value.flatMap((item, index) => problemsOf(item, schema.items ?? {}, `${path}[${index}]`))
    : [];
}

function keyProblems(record: Record<string, unknown>, schema: Schema, path: string): string[] {
  const known = new Map(Object.entries(schema.properties ?? {}));
  const pathTo = (key: string): string => (path === '' ? key : `${path}.${key}`);
  const wrong = Object.entries(record).flatMap(([key, value]) => {
    const member = known.get(key) ?? schema.additionalProperties ?? true;
    if (member === false) return `Unknown key "${pathTo(key)}".${keyHint(key, [...known.keys()])}`;
    return member === true ? [] : problemsOf(value, member, pathTo(key));
  });
  const missing = (schema.required ?? []).filter((key) => !Object.hasOwn(record, key));
  return [...wrong, ...missing.map((key) => `"${path}" needs the key "${key}".`)];
}

function keyHint(key: string, known: readonly string[]): string {
  return didYouMean(key, known) || ` The keys are ${known.filter((name) => name !== '$schema').join(', ')}.`;
}

function show(value: unknown): string {
  return Array.isArray(value) ? 'a list' : isRecord(value) ? 'an object' : JSON.stringify(value);
}
