// Generates the bodies of small PHP functions. `probe(ID, ...)` marks where a value is compared with its type.
import fc from 'fast-check';

/** A template literal whose holes are arbitraries. */
const php = (texts, ...holes) => fc.tuple(...holes).map((parts) => String.raw({ raw: texts }, ...parts));
const word = (words) => fc.constantFrom(...words.split(' '));
const weighted = (weight, arbitrary) => ({ weight, arbitrary });

const local = word('$a $b $c');
const variable = word('$a $b $c $a $b $int $text $flag $list $map $either');
const array = word('$list $map $row');
const constant = word("0 1 2 -1 5 1.5 null true false '' '0' '1' 'a' 'Bc' []");
const number = fc.oneof(word('0 1 2 3 -1 $int $int 0.5'), php`count(${array})`, php`(int) ${variable}`);
const int = fc.oneof(word('0 1 2 3 -1 -2 $int'), php`count(${array})`);
const string = fc.oneof(word("'' 'a' 'a,b' '0' 'Xy'"), fc.constant('(string) $text'), php`(string) ${int}`);
// Keys avoid strings of digits that are not constant, which the analyser takes to stay strings.
const key = fc.oneof(word("0 1 2 'a' 'b' '1' $int"), php`'k' . ${int}`);
const place = fc.oneof(weighted(3, variable), php`${array}[${key}]`);

const ARRAY_FUNCTIONS =
  'array_values array_keys array_reverse array_filter count array_key_first array_key_last array_is_list';
const STRING_FUNCTIONS = 'strlen trim strtolower strtoupper ucfirst strrev str_split is_numeric intval';

const { condition, expression } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      variable,
      php`${variable} ${word('=== !== == != < <= > >=')} ${fc.oneof(constant, variable)}`,
      php`${word('is_int is_string is_array is_null is_bool is_float is_numeric is_scalar')}(${variable})`,
      php`${word('isset empty')}(${place})`,
      php`array_key_exists(${key}, ${array})`,
      php`in_array(${variable}, ${fc.oneof(array, php`[${constant}, ${constant}]`)}, ${word('true false')})`,
      php`${fc.oneof(php`count(${array})`, php`strlen((string) $text)`)} ${word('=== !== > < >=')} ${int}`,
      php`(${array}[${key}] ?? null) ${word('=== !==')} ${constant}`,
    ),
    php`!(${tie('condition')})`,
    php`(${tie('condition')} ${word('&& || xor')} ${tie('condition')})`,
  ),
  expression: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(constant, variable, array),
    php`(${number} ${word('+ - * / % & | >>')} ${number})`,
    php`(${variable} ${word('+ . <=> ?? ?:')} ${fc.oneof(constant, variable)})`,
    php`(${word('int string bool array float')}) ${tie('expression')}`,
    php`(${tie('condition')})`,
    php`((${tie('condition')}) ? ${tie('expression')} : ${tie('expression')})`,
    php`(${place} ?? ${tie('expression')})`,
    php`[${tie('expression')}, ${tie('expression')}]`,
    php`[${key} => ${tie('expression')}, ${key} => ${tie('expression')}]`,
    php`match (${variable}) { ${constant} => ${tie('expression')}, default => ${tie('expression')} }`,
    fc.oneof(php`[...${array}, ...${array}]`, php`(${array} + ${array})`, php`${array}[${key}]`),
    fc.oneof(
      php`${word(ARRAY_FUNCTIONS)}(${array})`,
      php`${word('array_merge array_replace array_diff_key array_intersect_key')}(${array}, ${array})`,
      php`array_slice(${array}, ${int}, ${fc.oneof(int, word('null'))}, ${word('false true')})`,
      php`array_map(fn ($item) => [$item], ${array})`,
      php`array_search(${constant}, ${array}, true)`,
      php`${word('array_pop array_shift reset end')}(${array})`,
    ),
    fc.oneof(
      php`${word(STRING_FUNCTIONS)}(${string})`,
      php`${word('min max range')}(${int}, ${int})`,
      php`abs(${number})`,
      php`substr(${string}, ${int})`,
      php`explode(',', ${string})`,
      php`sprintf('%s%d', ${string}, ${int})`,
      php`str_repeat(${string}, ${word('0 1 2')})`,
    ),
  ),
}));

const simple = fc.oneof(
  weighted(5, php`${local} = ${expression};`),
  weighted(2, php`probe(ID, ${expression});`),
  weighted(2, php`${array}[${fc.oneof(key, fc.constant(''))}] = ${expression};`),
  php`$row = ${fc.oneof(array, php`[${expression}, ${expression}]`, php`['a' => ${expression}]`)};`,
  // The copy resets the next free index, which types do not track.
  fc.tuple(array, key).map(([name, offset]) => `unset(${name}[${offset}]); ${name} = [] + ${name};`),
  php`${fc.oneof(local, word('$int'))}${word('++ --')};`,
  php`${local} ${word('+= .= ??=')} ${constant};`,
  php`[${local}, ${local}] = [${expression}, ${expression}];`,
  fc.oneof(
    php`${word('$a $b')} = &$c;`,
    php`overwrite(${local});`,
    php`array_${word('push unshift')}(${array}, ${expression});`,
    php`${word('sort ksort')}(${array});`,
  ),
  php`if (${condition}) { ${fc.constantFrom('return;', 'throw new Exception();', 'mayThrow($flag);')} }`,
);

const PROBES =
  'probe(ID, $a); probe(ID, $b); probe(ID, $c); probe(ID, $row); probe(ID, $list); probe(ID, $map); probe(ID, $int); probe(ID, $text); probe(ID, $either);';

function block(depth, inLoop) {
  const statements = fc.array(statement(depth, inLoop), { maxLength: depth === 2 ? 7 : 3 });
  return statements.map((lines) => `\n${[...lines, 'PROBES'].join('\n')}\n`);
}

function statement(depth, inLoop) {
  const plain = inLoop ? fc.oneof(weighted(6, simple), php`if (${condition}) { ${word('break continue')}; }`) : simple;
  if (depth === 0) return plain;
  const body = block(depth - 1, inLoop);
  const loopBody = block(depth - 1, true);
  const caseBody = block(depth - 1, false);
  const counter = fc.constant(`$i${depth}`);
  return fc.oneof(
    weighted(8, plain),
    weighted(3, php`if (${condition}) {${body}} else {${body}}`),
    php`for (${counter} = 0; ${counter} < ${word('3 $int')} && tick(); ${counter}++) { probe(ID, ${counter});${loopBody}}`,
    php`foreach (${array} as ${local} => ${local}) {${loopBody}}`,
    fc.oneof(
      php`while (tick() && (${condition})) {${loopBody}}`,
      php`do {${loopBody}} while (tick() && (${condition}));`,
    ),
    php`switch (${variable}) { case ${constant}:${caseBody}${fc.constantFrom('break; ', '')}case ${constant}:${caseBody}break; default:${caseBody}}`,
    php`try {${body}} catch (Exception) {${body}} finally { ${local} = ${constant}; CLEANUP }`,
  );
}

export const anyBody = block(2, false);

/** The file to analyse and run. Probes in a `finally` get negative ids. */
export function programOf(body) {
  let id = 0;
  const numbered = body
    .replaceAll('PROBES', PROBES)
    .replaceAll('CLEANUP', PROBES.replaceAll('ID', '-ID'))
    .replaceAll('ID', () => ++id);
  return `<?php
/** @param-out 'new'|7 $variable */
function overwrite(mixed &$variable): void { $variable = is_int($variable) ? 'new' : 7; }
function mayThrow(bool $really): void { if ($really) throw new Exception(); }
/** @impure */
function tick(): bool { return ++$GLOBALS['ticks'] < 8; }
/**
 * @param list<int> $list
 * @param array<string, int|null> $map
 */
function subject(int $int, ?string $text, bool $flag, array $list, array $map, int|string|false $either): void {
$a = 0; $b = null; $c = 'a'; $row = [];${numbered}}
`;
}
