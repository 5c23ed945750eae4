// Prints reflected symbols as one line of PHP each. A top-level symbol is named `_`: its name has a column of its own.

/** PHP exports these as their own names, which would define each by itself. */
const NON_FINITE = new Map([
  ['INF', '1e999'],
  ['NAN', '1e999 - 1e999'],
]);

const words = (...parts) => parts.flat().filter(Boolean).join(' ');
const quote = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;

function deprecation({ deprecated }) {
  if (typeof deprecated !== 'string') return '';
  return deprecated === '' ? '#[Deprecated]' : `#[Deprecated(${quote(deprecated)})]`;
}

function printParameter(parameter) {
  const name = `${parameter.byRef ? '&' : ''}${parameter.variadic ? '...' : ''}$${parameter.name}`;
  const value = parameter.optional && !parameter.variadic && `= ${parameter.default ?? 'UNKNOWN'}`;
  return words(parameter.prefersRef && '#[PrefersRef]', parameter.type, name, value);
}

function printRoutine(routine, name) {
  const signature = `${name}(${routine.parameters.map(printParameter).join(', ')})`;
  const tentative = routine.tentative && routine.returns && '#[TentativeReturn]';
  const head = words(deprecation(routine), tentative, routine.modifiers, 'function', signature);
  return `${head}${routine.returns ? `: ${routine.returns}` : ''}${routine.modifiers?.includes('abstract') ? ';' : ' {}'}`;
}

function printConstant(constant, name) {
  const tags = words(
    constant.generalType && `@var ${constant.generalType}`,
    !constant.modifiers && typeof constant.deprecated === 'string' && words('@deprecated', constant.deprecated),
  );
  const value = constant.generalType ? 'UNKNOWN' : (NON_FINITE.get(constant.value) ?? constant.value);
  const attribute = constant.modifiers && deprecation(constant);
  return words(tags && `/** ${tags} */`, attribute, constant.modifiers, 'const', constant.type, name, `= ${value};`);
}

function printClassHead(symbol) {
  const interfaces = symbol.interfaces.join(', ');
  return words(
    symbol.attributes.map((attribute) => `#[${attribute}]`),
    symbol.modifiers,
    symbol.keyword,
    symbol.backing ? `_: ${symbol.backing}` : '_',
    symbol.parent && `extends ${symbol.parent}`,
    interfaces && `${symbol.keyword === 'interface' ? 'extends' : 'implements'} ${interfaces}`,
  );
}

function printProperty({ modifiers, type, name, default: value }) {
  const isPublic = !modifiers.includes('protected') && !modifiers.includes('private');
  return `${words(isPublic && 'public', modifiers, type, `$${name}`, value && value !== 'null' && `= ${value}`)};`;
}

export function printSymbol(symbol) {
  if (symbol.kind === 'function') return printRoutine(symbol, '_');
  return symbol.kind === 'class' ? printClassHead(symbol) : printConstant(symbol, '_');
}

export function printMember(member, owner) {
  switch (member.kind) {
    case 'method':
      return owner.keyword === 'interface'
        ? printRoutine(member, member.name).replace('abstract ', '')
        : printRoutine(member, member.name);
    case 'property':
      return printProperty(member);
    case 'case':
      return `case ${member.name}${member.value ? ` = ${member.value}` : ''};`;
    default:
      return printConstant(member, member.name);
  }
}
