import { describe, expect, it } from 'vitest';
import { type ClassLike, forEachChild, type Node } from '../../src/syntax/index.js';
import { classIn, codebaseOf, found, show, showSignature, treeOf } from './support.js';

function classNodes(code: string): ClassLike[] {
  const nodes: ClassLike[] = [];
  const visit = (node: Node): void => {
    if (node.kind === 'ClassLike') nodes.push(node);
    forEachChild(node, visit);
  };
  visit(treeOf(code));
  return nodes;
}

describe('traits', () => {
  const code = `
    /** @template T */
    trait Holds { /** @var T */ public $item; const N = 1; /** @return T */ function get() {} function same(self $a) {} }
    /** @template U */
    trait Outer { /** @use Holds<list<U>> */ use Holds; abstract function name(); }
    trait Rival { function get(): bool {} function __toString() {} }
    class Base { function name(): string {} }
    class Box extends Base {
      /** @use Outer<int> */
      use Outer, Rival { Outer::get insteadof Rival; Rival::get as protected other; same as private; }
    }`;

  it('follows aliases, precedence and type arguments', () => {
    const box = classIn(code, 'box');
    expect(showSignature(box.findMethod('GET'))).toBe('(): list<int>');
    expect(box.findMethod('other')).toMatchObject({ fullName: 'Box::other()', visibility: 'protected' });
    expect(showSignature(box.findMethod('other'))).toBe('(): bool');
    expect(showSignature(box.findMethod('same'))).toBe('(Box): mixed');
    expect(box.findMethod('same')?.visibility).toBe('private');
    expect(box.findMethod('same')?.trait?.name).toBe('Holds');
    expect(show(box.findProperty('item')?.type)).toBe('list<int>');
    expect(show(box.findConstant('N')?.type)).toBe('1');
  });

  it('lets a parent implement an abstract method, and is no supertype', () => {
    const box = classIn(code, 'Box');
    expect(box.findMethod('name')?.fullName).toBe('Base::name()');
    expect([box.isSubclassOf('Rival'), box.isSubclassOf('Stringable')]).toEqual([false, true]);
  });
});

describe('members', () => {
  it('gives an enum its own', () => {
    const suit = classIn("enum Suit: string { case Red = 'r'; case Black = 'b'; const MAIN = self::Red; }", 'Suit');
    expect(suit.enumCases).toEqual(['Red', 'Black']);
    expect(show(suit.findProperty('name')?.type)).toBe("'Black'|'Red'");
    expect(show(suit.findProperty('value')?.type)).toBe("'b'|'r'");
    expect(show(suit.findMethod('cases')?.returns.type)).toBe('array{Suit::Red, Suit::Black}');
    expect(show(suit.findMethod('tryFrom')?.returns.type)).toBe('Suit|null');
    expect(show(suit.findConstant('MAIN')?.type)).toBe('Suit::Red');
    expect(suit.isSubclassOf('UnitEnum')).toBe(true);
  });

  it('types promoted properties', () => {
    const symbol = classIn(
      'class A { /** @param list<int> $a */ function __construct(private array $a, /** @var 1|2 */ public readonly int $b) {} }',
      'A',
    );
    expect(symbol.properties().map(({ type }) => show(type))).toEqual(['list<int>', '1|2']);
    expect(symbol.findProperty('b')).toMatchObject({ readonly: 'native', isPromoted: true });
    expect(showSignature(symbol.findMethod('__construct'))).toBe('(list<int>, 1|2): mixed');
  });

  it('reads hooks', () => {
    const code =
      'class A { public int $a { get => 1; set(int|string $v) {} } public private(set) string $b { set => $value; } }';
    const codebase = codebaseOf(code);
    const symbol = found(codebase.findClass('A'));
    expect(symbol.findProperty('a')?.hooks).toEqual({ get: true, set: true, isVirtual: true });
    expect(show(symbol.findProperty('a')?.writeType)).toBe('int|string');
    expect(symbol.findProperty('b')).toMatchObject({ setVisibility: 'private', hooks: { isVirtual: false } });
    const hooks = found(classNodes(code)[0]).members.flatMap((member) =>
      member.kind === 'Property' ? member.hooks : [],
    );
    const signatures = hooks.map((hook) => codebase.signatureOf(hook, 'a.php', { class: symbol, templates: [] }));
    expect(signatures.map(showSignature)).toEqual(['(): int', '(int|string): void', '(string): void']);
  });

  it('reads @method, @property and @mixin, through parents', () => {
    const symbol = classIn(
      `/** @template T
        * @method static int count(string $a = null)
        * @property-read int $id
        * @property-read int $n
        * @property-write int|string $n
        * @mixin T */ class A {} /** @extends A<ArrayAccess> */ class B extends A {}`,
      'B',
    );
    expect(symbol.findMethod('count')).toMatchObject({ isMagic: true, isStatic: true });
    expect(showSignature(symbol.findMethod('count'))).toBe('(string|null): int');
    expect(symbol.properties().map((each) => [show(each.type), show(each.writeType), each.readonly])).toEqual([
      ['int', 'int', 'doc'],
      ['int', 'int|string', null],
    ]);
    expect(symbol.mixins.map(show)).toEqual(['ArrayAccess']);
  });

  it('summarises what a method does to $this', () => {
    const method = classIn(
      'class A { function f() { $this->a[0] = $this->read; [$this->b] = $this->Get(); array_pop($this->c); self::g(); } }',
      'A',
    ).findMethod('f');
    expect(method).toMatchObject({ writesProperties: ['a', 'b', 'c'], callsMethods: ['g', 'get'] });
  });

  it('reads deprecation from tags and attributes', () => {
    const symbol = classIn(
      "class A { #[Deprecated('use g')] function f() {} /** @deprecated */ function g() {} function h() {} }",
      'A',
    );
    expect(symbol.methods().map(({ deprecation }) => deprecation)).toEqual(['use g', '', null]);
  });

  it('expands aliases, imported and file-wide', () => {
    const codebase = codebaseOf({
      'a.php': '/** @phpstan-type Row array{id: Id}\n * @phpstan-type Id int */ class A {}',
      'b.php': `/** @psalm-type Name = string */ echo 1;
        /** @phpstan-import-type Row from A as R */ class B { /** @param R $a\n * @return Name */ function f($a) {} }`,
    });
    expect(showSignature(codebase.findClass('B')?.findMethod('f'))).toBe('(array{id: int}): string');
  });
});

describe('cycles', () => {
  it('cuts inheritance', () => {
    const symbol = classIn(
      'class A extends B { use T; } class B extends A {} trait T { use T; } class C extends A {}',
      'C',
    );
    expect(symbol.hasUnknownAncestor).toBe(true);
    expect(symbol.findMethod('f')).toBeUndefined();
  });

  it('stops expanding aliases that all refer to each other', () => {
    const names = [...'ABCDEFGHIJKL'];
    const aliases = names.map((name) => `@psalm-type ${name} ${names.map((each) => `list<${each}>`).join('|')}`);
    const codebase = codebaseOf(`/** ${aliases.join('\n * ')} */ echo 1; /** @return A */ function f() {}`);
    expect(codebase.findFunction('f')?.returns.type.kind).toBe('array');
  });

  it('gives the same types whichever end is asked first', () => {
    const code = `/** @phpstan-type X list<Y>\n * @phpstan-type Y array{x: X}\n * @template T of A<T> */
      class A { const P = self::Q; const Q = self::P; /** @return X */ function x() {} /** @return Y */ function y() {} }`;
    const ask = (names: string[]): string[] => {
      const symbol = classIn(code, 'A');
      return names.map((name) => showSignature(symbol.findMethod(name))).sort();
    };
    expect(ask(['x', 'y'])).toEqual(ask(['y', 'x']));
    expect(classIn(code, 'A').findConstant('P')?.type.kind).toBe('unknown');
    expect(classIn(code, 'A').templates).toHaveLength(1);
  });
});

describe('global names', () => {
  it('finds nested declarations, definitions and aliases', () => {
    const codebase = codebaseOf(`namespace App; const A = 1;
      function boot() { define('DEBUG', true); define(__NAMESPACE__ . '\\\\B', 'x'); class Inner {} function inner() {} }
      define('PORT', 80); define('PORT', '80'); class_alias(Inner::class, 'Old'); class_alias('X', 'Y'); class_alias('Y', 'X');`);
    const types = ['app\\A', 'App\\B', 'DEBUG', 'PORT'].map((name) => show(codebase.findConstant(name)?.type));
    expect(types).toEqual(['1', 'string', 'bool', '(int|string)']);
    expect(codebase.findConstant('App\\a')).toBeUndefined();
    expect(codebase.findClass('old')?.name).toBe('App\\Inner');
    expect(codebase.findClass('X')).toBeUndefined();
    expect(codebase.findFunction('APP\\INNER')?.fullName).toBe('App\\inner()');
  });

  it("prefers a built-in to a polyfill, but a project's class to an optional extension's", () => {
    const codebase = codebaseOf("if (!function_exists('mb_strlen')) { function mb_strlen() {} } class Redis {}");
    expect(codebase.findFunction('mb_strlen')?.origin.file).toBeNull();
    expect(codebase.findClass('Redis')?.origin.file).toBe('a.php');
  });

  it('picks the fullest duplicate, except in a file that has its own', () => {
    const codebase = codebaseOf({
      'a.php': 'function f() {} class A {}',
      'b.php': 'function f($x) {} class A { const B = 1; }',
    });
    for (const [file, winner] of [
      ['c.php', 'b.php'],
      ['a.php', 'a.php'],
    ] as const) {
      codebase.beginFile(file);
      expect([codebase.findFunction('f')?.origin.file, codebase.findClass('A')?.origin.file]).toEqual([winner, winner]);
    }
  });

  it('tells anonymous classes apart', () => {
    const code = 'new class { const A = 1; }; new class { const A = 2; };';
    const codebase = codebaseOf(code);
    const names = classNodes(code).map((node) => codebase.classOf(node, 'a.php').name);
    expect(names.map((name) => show(codebase.findClass(name)?.findConstant('A')?.type))).toEqual(['1', '2']);
  });
});
