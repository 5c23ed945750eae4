import { expect, test } from 'vitest';
import { equalityRules } from '../../../rules/equality/index.js';
import { checkCode, PHP_7_4, type TestOptions } from '../../../src/plugin/index.js';
import { testMarkedFiles, withRules } from '../../support/marked-files.js';

const options = withRules(equalityRules);

testMarkedFiles(import.meta.url, options);

function messages(code: string, more: Partial<TestOptions> = {}): string[] {
  return checkCode(`<?php ${code}`, { ...options, ...more }).map(({ message }) => message);
}

test('the names of the methods can be configured', () => {
  const code = `final class Page {
    public function __construct(private readonly int $id, private readonly string $title) {}
    public function is(self $other): bool { return $this->id === $other->id; }
    public function key(): string { return $this->title; }
  }`;
  expect(messages(code)).toEqual([]);
  expect(messages(code, { settings: { equality: { equalsMethods: ['is'], hashMethods: ['Key'] } } })).toEqual([
    'key() depends on $title, which is() ignores: a set can hold two equal objects.',
  ]);
});

test('methods are followed into parents and traits in other files', () => {
  const otherFiles = {
    'base.php': `<?php
      trait HashesName { public function hashCode(): int { return crc32($this->name); } }
      abstract class Base {
        public function __construct(protected int $id, protected string $name) {}
        public function equals(self $other): bool { return $this->id === $other->id; }
      }`,
  };
  expect(messages('final class Page extends Base { use HashesName; }', { otherFiles })).toEqual([
    'hashCode() depends on $name, which equals() ignores: a set can hold two equal objects.',
  ]);
});

test('a changed comparison is reported only while PHP 7 is supported, with values that show it', () => {
  const code = "function f(int $n): bool { return $n == 'all'; }";
  expect(messages(code)).toEqual([]);
  expect(messages(code, { lowestPhpVersion: PHP_7_4 })).toEqual([
    "The result of == here depends on the version of PHP: 0 == 'all' is true on PHP 7 and false on PHP 8.",
  ]);
});

test('recursion, and more paths than can be followed, end in silence', () => {
  const steps = Array.from({ length: 40 }, (_, n) => `if ($this->bits[${n}]) $h = $h * 2 + ${n};`).join('\n');
  expect(
    messages(`final class Bits {
      public function __construct(private array $bits) {}
      public function equals(self $other): bool { return $other->equals($this); }
      public function hashCode(): int { $h = 0; ${steps} return $h; }
    }`),
  ).toEqual([]);
});
