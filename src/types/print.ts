import { formsList, isSealed } from './arrays.js';
import { ARRAY_KEY, FALSE, MIXED, OBJECT, TRUE, UNKNOWN } from './constants.js';
import {
  StringTrait,
  type ArrayKey,
  type ArrayType,
  type CallableType,
  type DerivedType,
  type IntType,
  type ObjectShapeType,
  type StringType,
  type Type,
  type UnionType,
} from './type.js';

interface Style {
  /** Entries of a shape, or members of a union, before the others are left out. */
  readonly items: number;
  readonly depth: number;
  readonly stringLength: number;
}

const FULL: Style = { items: Infinity, depth: Infinity, stringLength: Infinity };
/** Keeps a message to a line or two. */
const MAX_DESCRIPTION_LENGTH = 120;
/** Tried in order, until the description is short enough. */
const BRIEF_STYLES: readonly Style[] = [
  { items: 8, depth: 4, stringLength: 40 },
  { items: 6, depth: 2, stringLength: 24 },
  { items: 4, depth: 2, stringLength: 16 },
  { items: 4, depth: 1, stringLength: 16 },
  { items: 3, depth: 0, stringLength: 16 },
];

const BARE_KEY = /^[A-Za-z_]\w*$/;
const ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\v': '\\v',
  '\f': '\\f',
  '"': '\\"',
  '\\': '\\\\',
};

const isControl = (character: string): boolean => character < ' ' || character === '\x7f';
const isTop = (type: Type): boolean => type === MIXED || type === UNKNOWN;
const inside = (style: Style): Style => (style === FULL ? style : { ...style, depth: style.depth - 1 });

function quote(value: string, style: Style): string {
  // The cut must not fall inside a UTF-8 sequence.
  const text =
    value.length > style.stringLength
      ? `${value.slice(0, style.stringLength).replace(/[\xc0-\xff][\x80-\xbf]*$/, '')}...`
      : value;
  const characters = [...text];
  if (!characters.some(isControl)) return `'${text.replace(/['\\]/g, '\\$&')}'`;
  return `"${characters.map((character) => ESCAPES[character] ?? (isControl(character) ? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}` : character)).join('')}"`;
}

function listed<Item>(items: readonly Item[], style: Style, separator: string, show: (item: Item) => string): string {
  const shown = items.slice(0, style.items).map(show);
  return (items.length > style.items ? [...shown, '...'] : shown).join(separator);
}

function printInt({ min, max }: IntType): string {
  if (min === max) return min === null ? 'int' : String(min);
  return `int<${min ?? 'min'}, ${max ?? 'max'}>`;
}

function printFloat(value: number | null): string {
  if (value === null) return 'float';
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NAN' : value > 0 ? 'INF' : '-INF';
  const [digits = '', exponent] = (Object.is(value, -0) ? '-0' : String(value)).split('e');
  return (digits.includes('.') ? digits : `${digits}.0`) + (exponent === undefined ? '' : `E${exponent}`);
}

function printString({ value, traits, classOf }: StringType, style: Style): string {
  if (value !== null) return quote(value, style);
  const parts: string[] = [];
  if (traits & StringTrait.Callable) parts.push('callable-string');
  if (classOf !== null) parts.push(classOf === OBJECT ? 'class-string' : `class-string<${print(classOf, style)}>`);
  const isEvidentlyTruthy = parts.length > 0;
  if (traits & StringTrait.Literal) parts.push('literal-string');
  // Digits are in both cases at once, which is true but no help in a message.
  const showsCase = style === FULL || !(traits & StringTrait.Lowercase && traits & StringTrait.Uppercase);
  if (showsCase && traits & StringTrait.Lowercase) parts.push('lowercase-string');
  if (traits & StringTrait.NonFalsy) {
    if (!isEvidentlyTruthy) parts.push('non-falsy-string');
  } else if (traits & StringTrait.NonEmpty && !(traits & StringTrait.Numeric)) parts.push('non-empty-string');
  if (traits & StringTrait.Numeric) parts.push('numeric-string');
  if (showsCase && traits & StringTrait.Uppercase) parts.push('uppercase-string');
  return parts.join('&') || 'string';
}

function printKey(key: ArrayKey, style: Style): string {
  return typeof key === 'bigint' || BARE_KEY.test(key) ? String(key) : quote(key, style);
}

function printArguments(key: Type | null, value: Type, style: Style): string {
  if (key !== null) return `<${print(key, style)}, ${print(value, style)}>`;
  return isTop(value) ? '' : `<${print(value, style)}>`;
}

function printArray(array: ArrayType, style: Style): string {
  const { entries } = array;
  const sealed = isSealed(array);
  const prefix = array.nonEmpty && entries.every((entry) => entry.optional) ? 'non-empty-' : '';
  const name = prefix + (array.isList && !(sealed && formsList(entries)) ? 'list' : 'array');
  if (style.depth <= 0) return name;
  const rest = sealed
    ? ''
    : printArguments(
        array.isList || array.restKey === ARRAY_KEY ? null : array.restKey,
        array.restValue,
        inside(style),
      );
  if (!sealed && entries.length === 0) return name + rest;
  const isTuple = array.isList && formsList(entries) && entries.every((entry) => !entry.optional);
  const body = listed(
    entries,
    style,
    ', ',
    ({ key, type, optional }) =>
      (isTuple ? '' : `${printKey(key, style)}${optional ? '?' : ''}: `) + print(type, inside(style)),
  );
  return `${name}{${body}${sealed || entries.length > style.items ? '' : `, ...${rest}`}}`;
}

function printObjectShape({ properties, methods }: ObjectShapeType, style: Style): string {
  const body = listed(
    properties,
    style,
    ', ',
    ({ name, type, optional }) => `${printKey(name, style)}${optional ? '?' : ''}: ${print(type, inside(style))}`,
  );
  return [body === '' ? 'object' : `object{${body}}`, ...methods.map((name) => `hasMethod(${name})`)].join('&');
}

function printCallable({ isClosure, isPure, signature }: CallableType, style: Style): string {
  // Most pure closures are inferred to be so, and saying it would only be noise.
  const name = (isPure && !isClosure ? 'pure-' : '') + (isClosure ? 'Closure' : 'callable');
  if (signature === null || style.depth <= 0) return name;
  const templates = signature.templates.map((template) => print(template, style)).join(', ');
  const parameters = signature.parameters.map(
    ({ type, optional, variadic, byRef }) =>
      `${print(type, inside(style))}${byRef ? ' &' : ''}${variadic ? (byRef ? '...' : ' ...') : optional ? '=' : ''}`,
  );
  return `${name}${templates && `<${templates}>`}(${parameters.join(', ')}): ${grouped(signature.returns, inside(style))}`;
}

function printDerived({ operation, operands }: DerivedType, style: Style): string {
  const [subject, second, then, otherwise] = operands.map((operand) =>
    operand.kind === 'template' ? operand.name : print(operand, style),
  );
  switch (operation) {
    case 'conditional':
      return `(${subject} is ${second} ? ${then} : ${otherwise})`;
    case 'offset':
      return `${subject}[${second}]`;
    case 'keyOf':
      return `key-of<${subject}>`;
    case 'valueOf':
      return `value-of<${subject}>`;
    case 'new':
      return `new<${subject}>`;
    case 'propertiesOf':
      return `${second === undefined ? '' : `${second.slice(1, -1)}-`}properties-of<${subject}>`;
  }
}

/** In parentheses, if it would otherwise run into its neighbours. */
function grouped(type: Type, style: Style): string {
  const text = print(type, style);
  const isLoose =
    (type.kind === 'union' && !type.lenient && text !== 'bool') ||
    (type.kind === 'callable' && type.signature !== null) ||
    (type.kind === 'template' && !isTop(type.bound)) ||
    type.kind === 'intersection' ||
    (type.kind === 'objectShape' && type.methods.length > 0) ||
    (type.kind === 'string' && type.value === null && text.includes('&'));
  return isLoose ? `(${text})` : text;
}

function printUnion({ members, lenient }: UnionType, style: Style): string {
  const isBool = members.includes(TRUE) && members.includes(FALSE);
  const parts = members.filter((member) => !isBool || member.kind !== 'bool').map((member) => grouped(member, style));
  if (isBool) parts.splice(members.filter((member) => member.kind === 'array').length, 0, 'bool');
  // The last members stay, as null and false are what a message is most often about.
  const text = (
    parts.length > style.items ? [...parts.slice(0, style.items - 2), '...', ...parts.slice(-2)] : parts
  ).join('|');
  return lenient && parts.length > 1 && style === FULL ? `(${text})` : text;
}

function print(type: Type, style: Style): string {
  switch (type.kind) {
    case 'never':
    case 'mixed':
    case 'void':
    case 'null':
      return type.kind;
    case 'unknown':
      return 'mixed';
    case 'bool':
      return String(type.value);
    case 'int':
      return printInt(type);
    case 'float':
      return printFloat(type.value);
    case 'string':
      return printString(type, style);
    case 'array':
      return printArray(type, style);
    case 'iterable':
      return `iterable${printArguments(isTop(type.key) ? null : type.key, type.value, inside(style))}`;
    case 'object': {
      const args =
        type.args.length === 0 || style.depth <= 0
          ? ''
          : `<${type.args.map((arg) => print(arg, inside(style))).join(', ')}>`;
      return type.late === null
        ? type.name + args
        : `${type.late === 'this' ? '$this' : 'static'}(${type.name}${args})`;
    }
    case 'enumCase':
      return `${type.name}::${type.caseName}`;
    case 'objectShape':
      return printObjectShape(type, style);
    case 'callable':
      return printCallable(type, style);
    case 'resource':
      return type.state === null ? 'resource' : `${type.state}-resource`;
    case 'template':
      return isTop(type.bound) ? type.name : `${type.name} of ${print(type.bound, style)}`;
    case 'parameter':
      return `$${type.name}`;
    case 'derived':
      return printDerived(type, style);
    case 'intersection':
      return type.members.map((member) => grouped(member, style)).join('&');
    case 'union':
      return printUnion(type, style);
  }
}

/** The whole type, in PHPDoc syntax. */
export function printType(type: Type): string {
  return print(type, FULL);
}

/** A shortened form for messages. Class names are never cut. */
export function describeType(type: Type): string {
  let text = '';
  for (const style of BRIEF_STYLES) {
    text = print(type, style);
    if (text.length <= MAX_DESCRIPTION_LENGTH) break;
  }
  return text;
}
