// Works out the symbols of each PHP version from what the builds at hand reflect.
/* global structuredClone */
import { ADDED, ALSO_RESOURCES, FORMER_RESOURCES, names, REMOVED, versionIn } from './history.mjs';
import { generalType, withResources } from './platform.mjs';

export const VERSIONS = ['7.2', '7.3', '7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5'];
export const NATIVE_VERSION = '8.2';

/** The WebAssembly builds' own helpers, and the extensions that they only imitate. */
const WASM_ONLY = names('dns_polyfill post_message_to_js wasm_memory_storage imagick');
/** Packages written in PHP declare these names too, and a built-in would hide them. */
const LEFT_OUT = names('maxminddb oauth');
const LANGUAGE_CONSTRUCTS = names('TRUE FALSE NULL');

const keyOf = ({ kind, name }) => `${kind} ${kind === 'constant' || kind === 'property' ? name : name.toLowerCase()}`;

function table(symbols) {
  return new Map(
    symbols.map((symbol) => [keyOf(symbol), symbol.members ? { ...symbol, members: table(symbol.members) } : symbol]),
  );
}

/** Calls `visit(symbol, its table, its full name, a way to find it in other tables)` for each symbol and member. */
function walk(symbols, visit) {
  for (const [key, symbol] of symbols) {
    visit(symbol, symbols, symbol.name, (others) => others.get(key));
    for (const [memberKey, member] of symbol.members ?? []) {
      visit(member, symbol.members, `${symbol.name}::${member.name}`, (others) =>
        others.get(key)?.members.get(memberKey),
      );
    }
  }
}

function findInherited(symbols, className, memberKey) {
  const found = symbols.get(`class ${className.toLowerCase()}`);
  if (!found) return undefined;
  return found.members.get(memberKey) ?? findInAncestors(symbols, found, memberKey);
}

function findInAncestors(symbols, { parent, interfaces }, memberKey) {
  const ancestors = parent ? [parent, ...interfaces] : interfaces;
  return ancestors.map((name) => findInherited(symbols, name, memberKey)).find(Boolean);
}

/** What only the native build has is taken to exist in every version, unless the history says otherwise. */
function addNativeOnly(symbols, native, twin, version) {
  const copy = structuredClone(native);
  walk(copy, (symbol) => {
    if (version < NATIVE_VERSION && symbol.deprecated === '') symbol.deprecated = null;
  });
  for (const [key, symbol] of copy) {
    if (!twin.has(key) && !symbols.has(key)) symbols.set(key, symbol);
    for (const [memberKey, member] of (twin.has(key) && symbol.members) || []) {
      if (!twin.get(key).members.has(memberKey)) symbols.get(key)?.members.set(memberKey, member);
    }
  }
}

/** Before 8.0 reflection has few types and is often wrong about counts, so whatever either version allows is allowed. */
function borrowSignature(old, newer) {
  const parameters = newer.parameters.map((parameter, index) => ({
    ...parameter,
    optional: parameter.optional || old.parameters[index]?.optional !== false,
  }));
  const extras = parameters.at(-1)?.variadic ? [] : old.parameters.slice(parameters.length);
  parameters.push(...extras.map((extra, index) => ({ ...extra, name: `legacy${index + 1}`, optional: true })));
  return { ...old, parameters, returns: newer.returns, tentative: old.kind === 'method' };
}

function borrowFromNext(symbols, next, version) {
  for (const [key, symbol] of symbols) {
    const newer = next.get(key);
    if (!newer) continue;
    if (symbol.kind === 'function' && version < '8.0') symbols.set(key, borrowSignature(symbol, newer));
    if (symbol.kind === 'class') borrowMembers(symbols, symbol, newer, next, version);
  }
}

function borrowMembers(symbols, old, newer, next, version) {
  for (const [key, member] of old.members) {
    const model = findInherited(next, old.name, key);
    if (member.kind === 'constant' && !newer.members.has(key) && findInAncestors(symbols, old, key)) {
      old.members.delete(key);
    } else if (member.kind === 'method' && model && version < '8.0') {
      old.members.set(key, borrowSignature(member, model));
    } else if (member.kind === 'method' && model && member.returns === null) {
      old.members.set(key, { ...member, returns: model.returns, tentative: true });
    }
  }
  const hadOldStyleConstructor = old.members.delete(`method ${old.name.toLowerCase()}`);
  // Until 8.0 these could be iterated without an interface that says over what.
  const wasBareTraversable = old.interfaces.includes('Traversable') && newer.interfaces.includes('IteratorAggregate');
  if (wasBareTraversable) old.interfaces = newer.interfaces;
  for (const [key, member] of newer.members) {
    const wasHidden =
      (member.kind === 'property' && !findInherited(symbols, old.name, key)) ||
      (key === 'method __construct' && hadOldStyleConstructor) ||
      (key === 'method getiterator' && wasBareTraversable);
    if (wasHidden) old.members.set(key, member);
  }
}

function restoreResources(routine, version) {
  const restore = (type) =>
    type
      ?.split('|')
      .map((part) => {
        if (version < versionIn(FORMER_RESOURCES, part)) return 'resource';
        if (part === 'Stringable' && version < '8.0') return 'object';
        if (part === 'GdFont' && version < '8.1') return 'int';
        return version < '8.0' && routine.kind === 'function' && ALSO_RESOURCES.test(part) ? `${part}|resource` : part;
      })
      .filter((part, index, parts) => parts.indexOf(part) === index)
      .join('|') ?? null;
  routine.returns = restore(routine.returns);
  routine.parameters = routine.parameters.map((parameter) => ({ ...parameter, type: restore(parameter.type) }));
}

function finish(symbols, version, native, twin) {
  walk(symbols, (symbol, siblings, fullName, findIn) => {
    const added = versionIn(ADDED, fullName) ?? (symbol.members && versionIn(FORMER_RESOURCES, fullName));
    if (version < added || version >= versionIn(REMOVED, fullName)) siblings.delete(keyOf(symbol));
    if (symbol.kind === 'function') Object.assign(symbol, withResources(symbol));
    if (symbol.parameters) restoreResources(symbol, version);
    if (symbol.kind === 'constant') {
      const [one, other] = [findIn(native), findIn(twin)];
      symbol.generalType = generalType(fullName, symbol, one && other && one.value !== other.value);
    }
  });
}

/** Oddities of PHP 7 that no signature of PHP 8 tells. */
function restorePhp7(symbols, version) {
  for (const name of ['implode', 'join']) symbols.get(`function ${name}`).parameters[1].type = 'array|string|null';
  for (const name of ['array_key_exists', 'key_exists'])
    symbols.get(`function ${name}`).parameters[1].type = 'array|object';
  for (const symbol of symbols.values())
    symbol.interfaces &&= symbol.interfaces.filter((name) => name !== 'Stringable');
  if (version >= '7.4') return;
  walk(symbols, (symbol, _, fullName) => {
    if (symbol.deprecated === '' && !DEPRECATED_BY_7_2.test(fullName)) symbol.deprecated = null;
  });
  symbols.get('class parseerror').parent = version < '7.3' ? 'Error' : 'CompileError';
}
const DEPRECATED_BY_7_2 = names('create_function each jpeg2wbmp png2wbmp read_exif_data');

/** `reflected` has the symbols of each WebAssembly version and of 'native'. Gives a table of symbols per version. */
export function symbolsByVersion(reflected) {
  const usable = (version, unwanted) =>
    table(
      reflected[version].filter(({ name, extension }) => !unwanted.test(extension) && !LANGUAGE_CONSTRUCTS.test(name)),
    );
  const native = usable('native', LEFT_OUT);
  const twin = usable(NATIVE_VERSION, WASM_ONLY);
  const typed = new Map();
  for (const version of VERSIONS.filter((known) => known in reflected).reverse()) {
    const symbols = structuredClone(usable(version, WASM_ONLY));
    if (version < '8.1') borrowFromNext(symbols, [...typed.values()].at(-1), version);
    addNativeOnly(symbols, native, twin, version);
    typed.set(version, symbols);
  }
  return new Map(
    VERSIONS.map((version) => {
      const symbols = structuredClone(typed.get(version) ?? typed.get('7.4'));
      finish(symbols, version, native, twin);
      if (version < '8.0') restorePhp7(symbols, version);
      return [version, symbols];
    }),
  );
}
