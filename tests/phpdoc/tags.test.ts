import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GLOBAL_SCOPE } from '../../src/codebase/type-scope.js';
import { parseDoc } from '../../src/phpdoc/index.js';
import { printType } from '../../src/types/index.js';
import { codebaseOf } from '../codebase/support.js';

const codebase = codebaseOf('/** @phpstan-type Id int */ class Cat { const A = 1; }');

function read(text: string): ReturnType<typeof codebase.readDoc> {
  const context = { class: codebase.findClass('Cat'), templates: [] };
  return codebase.readDoc({ text, start: 0, end: text.length, scope: GLOBAL_SCOPE }, context);
}

describe('tags', () => {
  it.each([
    ['@param int $a prose', { variable: 'a', variadic: false }, 'int'],
    ['@param int &...$a', { variable: 'a', variadic: true }, 'int'],
    ['@param Cat &$a', { variable: 'a' }, 'Cat'],
    ['@param $a int', { variable: 'a' }, 'int'],
    ['@param $a the thing', { variable: 'a' }, null],
    ['@var $a Cat', { variable: 'a' }, 'Cat'],
    ['@var $this Cat', { variable: 'this' }, 'Cat'],
    ['@var Cat $this', { variable: 'this' }, 'Cat'],
    ['@var $this', { variable: null }, '$this(Cat)'],
    ['@var Cat $a->b', { variable: 'a->b' }, 'Cat'],
    ['@template-covariant T of Cat = Cat', { name: 'T', variance: 'covariant' }, 'Cat'],
    ['@template-extends Cat<int>', { kind: 'extends' }, 'Cat<int>'],
    ['@psalm-assert-if-true !=null $this->a()', { when: 'true', negated: true, oneWay: true }, 'null'],
    ['@method static Cat make(int $a = 1, ...$b)', { name: 'make', isStatic: true }, 'Cat'],
    ['@method static copy()', { name: 'copy', isStatic: false }, 'static(Cat)'],
    ['@method list(array $a = [1, 2]): int', { name: 'list' }, 'int'],
    ['@method T pick<T>(T $a)', { name: 'pick' }, 'T'],
    ['@phpstan-type Id = int', { name: 'Id' }, 'int'],
    ['@psalm-internal Acme\\Core', { namespace: 'Acme\\Core' }, null],
    ['@deprecated use\n * that\n *\n * More.', { advice: 'use that' }, null],
  ])('reads %j', (text, fields, type) => {
    const { tags, problems } = read(`/** ${text} */`);
    expect(problems).toEqual([]);
    expect(tags).toHaveLength(1);
    expect(tags[0]?.tag).toMatchObject(fields);
    expect(tags[0]?.type ? printType(tags[0].type) : null).toBe(type);
  });

  it('takes an @ inside a line for prose', () => {
    expect(parseDoc('/** See me@return.org and {@internal this}.\n * @type int $a */').tags).toEqual([]);
  });

  it('gives the places of tags, classes and problems', () => {
    const text = '/**\r\n * @param list<Dog> $a\r\n * @return array<int\r\n * @var Cat::B\r\n */';
    const { start, tags, classes, problems } = read(text);
    expect(tags[0]?.tag.offset).toBe(text.indexOf('@param') - start);
    expect(classes[0]).toMatchObject({ name: 'Dog', offset: text.indexOf('Dog') - start });
    expect(problems.map(({ tag, message }) => `${tag.written}: ${message}`)).toEqual([
      'return: expected ">", found nothing',
      'var: Cat has no constant B',
    ]);
  });

  it('survives any mutation and truncation, and keeps its offsets inside the comment', () => {
    const original = `/**
     * @template T of array{a?: int<0, max>, 'b': list{1.5, "x\\n"}, ...<string, Cat::*>} = never
     * @psalm-type Row = object{id: int-mask<1, 2>}|Row[]|key-of<T>
     * @param callable<U>(U &...$a, int=): (T is not null ? T['a'] : ?static) $f
     * @method static $this(Cat)&Countable make<V>(V $a = array(1, ')'), $b = null)
     * @phpstan-import-type Id from Cat as Key
     * @phpstan-assert !=class-string<T> $this->a()->b
     */`;
    const edit = fc.tuple(
      fc.nat(original.length),
      fc.nat(6),
      fc.constantFrom(...'<>{}()[]|&?:,.$*@\'"\\-= \n0', '', '\xff'),
    );
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 6 }), fc.nat(original.length * 2), (edits, length) => {
        const mutated = edits.reduce(
          (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
          original,
        );
        const text = mutated.slice(0, length);
        const { start, tags, problems, classes } = read(text);
        for (const { tag } of tags) expect(text[start + tag.offset]).toBe('@');
        for (const { offset } of [...problems, ...classes]) expect(start + offset).toBeLessThanOrEqual(text.length);
      }),
      { seed: 7, numRuns: 500 },
    );
    expect(read(original).problems).toEqual([]);
  });
});
