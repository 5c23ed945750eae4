// The calls whose results are recorded, and the values that they are tried with.

/** By kind: PHPDoc types, each with PHP values that have it. A value is also tried as a literal. */
const SAMPLES = {
  text: [
    ['string', "''", "'0'", "'a'", "'Ab c'", "' 12'", "'a,b'", "'ab12'", "'-7'", "'é'"],
    ['non-empty-string', "'0'", "' '", "'ba'", "'00'"],
    ['non-falsy-string', "'a'", "'0a'", "'a0'", "'10'"],
    ['numeric-string', "'0'", "'1e3'", "'1.5'", "'12'"],
    ['lowercase-string', "'ab'", "''"],
    ['uppercase-string', "'AB'"],
    ["'a'|'bc'|''", "'a'", "'bc'", "''"],
    ['string|null', 'null', "'b'"],
    ['int|string', '0', '12', "'x'"],
  ],
  int: [
    ['int', '-3', '-1', '0', '1', '2', '7'],
    ['int<0, max>', '0', '1', '3'],
    ['int<1, max>', '1', '2', '5'],
    ['int<min, -1>', '-1', '-2'],
    ['int<-2, 3>', '-2', '0', '3'],
    ['1|2', '1', '2'],
  ],
  number: [
    ['int', '-3', '0', '4'],
    ['int<2, 9>', '2', '9'],
    ['int<min, -1>', '-5'],
    ['float', '-1.5', '0.0', '2.0'],
    ['int|float', '1', '0.5'],
  ],
  bool: [['bool', 'true', 'false']],
  scalar: [
    ['mixed', 'null', '1', "'a'", 'false', '1.5'],
    ['int|string|null', 'null', '0', '1', "'1'", "'a'", "''"],
    ['string', "'a'", "'1'", "'01'", "''", "'yes'", "' 5 '", "'0x1A'"],
    ['int', '0', '1', '2', '17'],
    ['bool', 'true', 'false'],
    ['float|false', '1.0', '2.5', 'false'],
    ["'a'|'b'|1", "'a'", "'b'", '1'],
  ],
  array: [
    ['array', '[]', "['a' => 1, 5 => null]", '[[1], 2]'],
    ['list<int>', '[]', '[0]', '[3, 1]', '[1, 2, 0]'],
    ['non-empty-list<string>', "['']", "['b', 'a']", "['1.5', 'a', '00']"],
    ['non-empty-list<int<1, max>|float>', '[2]', '[0.5, 3]'],
    ['array<int, string>', '[]', "[4 => 'a', 1 => 'b']"],
    ['array<string, int|null>', '[]', "['b' => null, 'A' => 1]"],
    ['non-empty-array<int|string, bool>', "['a' => false]", "[3 => true, 'b' => false]"],
    ["array{a?: 1, b: 'x', 7?: null}", "['b' => 'x']", "['a' => 1, 'b' => 'x']", "['b' => 'x', 7 => null]"],
    ['array{0: int, 1?: string}', '[0]', "[1, 'a']"],
    ["array{'b', 'a', 2}|array{}", "['b', 'a', 2]", '[]'],
    ['array{a: int, ...<string, string>}', "['a' => 0]", "['b' => 'c', 'a' => 1]"],
    ['list{int, int, ...<string>}', '[1, 2]', "[2, 1, 'a']"],
  ],
  rows: [
    ['list<array{a: int, b?: string}>', '[]', "[['a' => 1]]", "[['a' => 1, 'b' => 'x'], ['a' => 2]]"],
    ['non-empty-array<array<string, int>>', '[[]]', "['k' => ['a' => 1, 'b' => 2]]"],
  ],
};

const each = (names, args, kinds) => names.split(' ').map((name) => [`${name}(${args})`, kinds]);
const PATTERNS = String.raw`/(a)(b)?/ /(a)?(b)?(\d+)?/ /(a)|(b)|\d/ /^(?<x>\d*)(?:(\.)(\d))?/ /(?:(a)|(b))+/ /(?|(a)|(\d)(\d))/
  /(A)(?!(c))/i /a(.*?)?b/ /(\d*)?/ /a\K(b?)/ /([-+]?)([^a]{1,2})/ /(?=(\w))(0|1e)?/ /(\w)\s?(?#c)(\1)?/x /(é|.)/u /(a)(?<n>b)?/n /(?i:(A))(\Q,\E|[]b])/`;
const matching = (template) => PATTERNS.split(/\s+/).map((pattern) => [template.replace('%', () => pattern), 'text']);

/** The variables are `$a`, `$b` and `$c`, of the listed kinds. `$m` is for output. */
export const CALLS = [
  ...each('count array_keys array_values array_flip array_filter array_reverse array_sum array_product', '$a', 'array'),
  ...each('reset end current key array_pop array_shift array_key_first array_key_last min max implode', '$a', 'array'),
  ...each('sort ksort krsort asort array_unique array_change_key_case iterator_to_array array_merge', '$a', 'array'),
  ...each('array_merge array_replace array_replace_recursive array_combine array_diff', '$a, $b', 'array array'),
  ...each('array_diff_key array_intersect_key', '$a, $b', 'array array'),
  ...each('array_push array_unshift array_fill_keys', '$a, $b', 'array scalar'),
  ...each('array_slice array_splice array_chunk', '$a, $b', 'array int'),
  ...each('array_slice array_splice', '$a, $b, $c', 'array int int'),
  ...each('in_array array_search', '$a, $b, $c', 'scalar array bool'),
  ...each('strlen mb_strlen trim rtrim strtolower strtoupper mb_strtoupper ucfirst lcfirst ucwords', '$a', 'text'),
  ...each('strrev ord str_split mb_str_split json_decode date', '$a', 'text'),
  ...each('substr mb_substr str_repeat str_pad', '$a, $b', 'text int'),
  ...each('substr mb_substr', '$a, $b, $c', 'text int int'),
  ...each('trim explode', '$a, $b', 'text text'),
  ...each('str_replace str_ireplace strtr', '$a, $b, $c', 'text text text'),
  ...each('min max pow range', '$a, $b', 'number number'),
  ...each('min max', '$a, $b', 'scalar scalar'),
  ...each('gettype get_debug_type strval intval boolval filter_var', '$a', 'scalar'),
  ['abs($a)', 'number'],
  ['intdiv($a, $b)', 'int int'],
  ['range($a, $b, $c)', 'int int int'],
  ['count($a, COUNT_RECURSIVE)', 'array'],
  ['array_slice($a, $b, 2, $c)', 'array int bool'],
  ['array_splice($a, 1, $b, $c)', 'array int scalar'],
  ['array_reverse($a, $b)', 'array bool'],
  ['array_chunk($a, 2, $b)', 'array bool'],
  ['array_pad($a, $b, $c)', 'array int scalar'],
  ['array_fill($a, $b, $c)', 'int int scalar'],
  ['array_map(fn ($x) => [$x], $a)', 'array'],
  ['array_map(null, $a, $b)', 'array array'],
  ['array_filter($a, fn ($x) => is_int($x))', 'array'],
  ["array_filter($a, 'is_string', ARRAY_FILTER_USE_KEY)", 'array'],
  ['array_reduce($a, fn ($x, $y) => $x ?? $y)', 'array'],
  ["array_column($a, 'a', 'b')", 'rows'],
  ["array_column($a, 'b')", 'rows'],
  ["array_column($a, null, 'a')", 'rows'],
  ['array_key_exists($a, $b)', 'scalar array'],
  ['implode($a, $b)', 'text array'],
  ['explode($a, $b, $c)', 'text text int'],
  ['substr_replace($a, $b, $c)', 'text text int'],
  ["str_replace('a', $a, $b)", 'text array'],
  ...['%s', '%3s', '%-3s|', '%03d', '%+d', '%.1s', "%'x4d", '%2$s%1$d', '%.2f', '%x%%', '%5u', '%e'].map((format) => [
    `sprintf('${format.replace("'", "\\'")}', $a, $b)`,
    'scalar scalar',
  ]),
  ["sscanf($a, '%d %s')", 'text'],
  ["settype($a, 'array')", 'scalar'],
  ...['INT', 'FLOAT', 'BOOL', 'DOMAIN'].flatMap((filter) =>
    [
      '0',
      'FILTER_NULL_ON_FAILURE',
      'FILTER_FORCE_ARRAY | FILTER_FLAG_ALLOW_HEX',
      "['options' => ['default' => 'd', 'min_range' => 2]]",
    ].map((settings) => [`filter_var($a, FILTER_VALIDATE_${filter}, ${settings})`, 'scalar']),
  ),
  ["filter_var_array($a, ['a' => FILTER_VALIDATE_INT], $b)", 'array bool'],
  ...matching("preg_match('%', $a, $m)"),
  ...matching("preg_match('%', $a, $m, PREG_UNMATCHED_AS_NULL | PREG_OFFSET_CAPTURE)"),
  ...matching("preg_match_all('%', $a, $m)"),
  ...matching("preg_match_all('%', $a, $m, PREG_SET_ORDER)"),
  ["preg_split('/,|a/', $a, -1, $b)", 'text int'],
  ["preg_replace('/a/', $a, $b)", 'text text'],
];

/** Conditions, whose variables are checked in the branch that PHP takes. */
export const CONDITIONS = [
  ...['===', '>', '<='].flatMap((operator) => [
    [`count($a) ${operator} $b`, 'array int'],
    [`strlen($a) ${operator} $b`, 'text int'],
  ]),
  ['count($a, COUNT_RECURSIVE) === $b', 'array int'],
  ['mb_strlen($a) === $b', 'text int'],
  ['in_array($a, $b, $c)', 'scalar array bool'],
  ['array_search($a, $b, $c) !== false', 'scalar array bool'],
  ['array_key_exists($a, $b)', 'scalar array'],
  ['array_key_first($a) === null', 'array'],
  ['reset($a) === false', 'array'],
  ['end($a)', 'array'],
  ...each('str_contains str_starts_with strpos strstr', '$a, $b', 'text text'),
  ['substr($a, 0, 1) === $b', 'text text'],
  ["trim($a) !== ''", 'text'],
  ['strtolower($a)', 'text'],
  ["gettype($a) === 'integer'", 'scalar'],
  ["get_debug_type($a) !== 'string'", 'scalar'],
  ['ctype_digit($a)', 'scalar'],
  ...matching("preg_match('%', $a, $m)"),
];

/** `[type, value]`, where a null type means that the value is written out. `random(n)` is below n. */
export function pickSample(kind, random) {
  const [type, ...values] = SAMPLES[kind][random(SAMPLES[kind].length)];
  return [random(3) === 0 ? null : type, values[random(values.length)]];
}
