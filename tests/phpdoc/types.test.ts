import { describe, expect, it } from 'vitest';
import { printType } from '../../src/types/index.js';
import { codebaseOf, found } from '../codebase/support.js';

const WORLD = `namespace App;
use Lib\\Thing as Imported;
const LIMIT = 10;
interface Pet {} interface Tame {} class Base {} class Number {}
enum Size: int { case Small = 1; case Large = 2; }
class Flags { const BIT_A = 1; const BIT_B = 4; const NAMES = ['a' => 1, 'b' => 2]; }
/** @template K of array-key
 * @template V
 * @implements \\IteratorAggregate<K, V> */
abstract class Bag implements \\IteratorAggregate {}
/** @template A
 * @template B = string */
class Pair {}`;

function resolved(written: string): string | null {
  const codebase = codebaseOf(`${WORLD} class Cat extends Base {
    /**
     * @template T
     * @return ${written}
     */
    function f($x) {} }`);
  const { docType } = found(codebase.findClass('App\\Cat')?.findMethod('f')).returns;
  return docType && printType(docType);
}

describe('PHPDoc types', () => {
  it.each([
    'int<0, max>',
    'int<-5, 5>',
    'non-empty-string',
    'numeric-string',
    'class-string<App\\Pet>',
    'non-empty-list<int>',
    'array<string, list<int>>',
    'array{a: int, b?: string}',
    'array{1, 2}',
    'array{a: 1, ...<string, int>}',
    'object{a: int}',
    'iterable<int, string>',
    'Closure(int): string',
    'static(App\\Cat)',
    '$this(App\\Cat)',
    'App\\Pet&App\\Tame',
    'App\\Size::Small',
    "'a'|'b'",
    '-1.5',
    'T',
  ])('reads back %s', (type) => {
    expect(resolved(type.replaceAll('App\\', ''))).toBe(type);
  });

  it.each([
    ['integer', 'int'],
    ['Boolean', 'bool'],
    ['double', 'float'],
    ['NULL', 'null'],
    ['?int', 'int|null'],
    ['int | null the count', 'int|null'],
    ['array of strings', 'array'],
    ['string <b>bold</b> text', 'string'],
    ['string. Or so.', 'string'],
    ['array {\n * @type int $a\n * }', 'array'],
    ['Pet[]|array', 'array<App\\Pet>'],
    ['(int|null)[][]', 'array<array<int|null>>'],
    ['pet', 'App\\Pet'],
    ['Missing', 'App\\Missing'],
    ['Imported', 'Lib\\Thing'],
    ['Number', 'App\\Number'],
    ['self', 'App\\Cat'],
    ['parent', 'App\\Base'],
    ['static', 'static(App\\Cat)'],
    ['$this the cat', '$this(App\\Cat)'],
    ['0x1F', '31'],
    ['"a\\x41"', "'aA'"],
    ['LIMIT', '10'],
    ['int<1, LIMIT>', 'int<1, 10>'],
    ['Flags::BIT_*', '1|4'],
    ['int-mask-of<Flags::BIT_*>', '0|1|4|5'],
    ['int-mask<1, 2>', '0|1|2|3'],
    ['key-of<Flags::NAMES>', "'a'|'b'"],
    ['value-of<Size>', '1|2'],
    ["array{a: int}['a']", 'int'],
    ['array{Flags::BIT_B: int}', 'array{4: int}'],
    ['array{a: int}&array{b: int}', 'array{a: int, b: int}'],
    ['array{\n *   a: int, // why\n *   "b"?: string,\n * }', 'array{a: int, b?: string}'],
    ['__benevolent<int|string>', '(int|string)'],
    ['Bag<Pet>', 'App\\Bag<(int|string), App\\Pet>'],
    ['Bag<int, covariant Pet>', 'App\\Bag<int, App\\Pet>'],
    ['Pair<*>', 'App\\Pair<mixed, string>'],
    ['\\Generator<Pet>', 'Generator<mixed, App\\Pet, mixed, mixed>'],
    ["template-type<Bag<int, Pet>, Bag, 'V'>", 'App\\Pet'],
    ['new<class-string<Pet>>', 'App\\Pet'],
    ['($x is not int ? 1 : 2)', '($x is int ? 2 : 1)'],
    ['(func_num_args() is 0 ? 1 : 2)', '1|2'],
    ['never-return', 'never'],
    ['never-returns', 'never'],
    ['no-return', 'never'],
    ['noreturn', 'never'],
  ])('reads %j as %s', (written, printed) => {
    expect(resolved(written)).toBe(printed);
  });

  it.each(['array<int', 'array(string)', 'int|', 'made-up-string', 'string<int>', '[int]', '', '('.repeat(5000)])(
    'takes %.20s as absent',
    (written) => {
      expect(resolved(written)).toBeNull();
    },
  );
});
