// A value that does not fit the type that is declared for it.
import { defineTransferRule } from './transfers/visitors.js';

const GRADES =
  'From `standard`, a union is reported if one of its members does not fit. A value that is only wider than a PHPDoc type, such as `string` for `non-empty-string`, is a warning.';

export const argumentType = defineTransferRule(['argument'], {
  id: 'argument.type',
  level: 'basic',
  severity: 'error',
  summary: 'An argument does not fit the type of its parameter.',
  explanation: `PHP throws a TypeError for a native type, and the function relies on a PHPDoc one. ${GRADES}`,
  examples: {
    wrong: 'function size(array $words): int { return strlen($words); }',
    right: 'function size(array $words): int { return count($words); }',
  },
});

export const returnType = defineTransferRule(['return'], {
  id: 'return.type',
  level: 'basic',
  severity: 'error',
  summary: 'A returned value does not fit the return type.',
  explanation: `PHP throws a TypeError for a native type, and callers rely on a PHPDoc one. ${GRADES}`,
  examples: {
    wrong: 'function name(): string { return null; }',
    right: 'function name(): string { return "Tom"; }',
  },
});

export const propertyType = defineTransferRule(['property'], {
  id: 'property.type',
  level: 'basic',
  severity: 'error',
  summary: 'A property is given a value, or an element, that does not fit its type.',
  explanation: `PHP throws a TypeError for a native type, and readers rely on a PHPDoc one. ${GRADES}`,
  examples: {
    wrong: 'class Cat { public int $lives = 9; }\nfunction reset_lives(Cat $cat): void { $cat->lives = null; }',
    right: 'class Cat { public int $lives = 9; }\nfunction reset_lives(Cat $cat): void { $cat->lives = 9; }',
  },
});

export const defaultType = defineTransferRule(['default'], {
  id: 'default.type',
  level: 'basic',
  severity: 'error',
  summary: 'The default of a parameter or property does not fit its type.',
  explanation:
    'PHP never converts a default, so it refuses one that breaks a native type. One that breaks a PHPDoc type shows that the PHPDoc leaves a case out.',
  examples: {
    wrong: 'function wait(int $seconds = "5"): void { sleep($seconds); }',
    right: 'function wait(int $seconds = 5): void { sleep($seconds); }',
  },
});

export const constantType = defineTransferRule(['constant'], {
  id: 'constant.type',
  level: 'basic',
  severity: 'error',
  summary: 'The value of a class constant does not fit its declared type.',
  explanation: 'PHP refuses a value that breaks a native type, and readers rely on a PHPDoc one.',
  examples: {
    wrong: 'class Cat { public const int LIVES = "nine"; }',
    right: 'class Cat { public const int LIVES = 9; }',
  },
});

export const yieldType = defineTransferRule(['yield'], {
  id: 'yield.type',
  level: 'basic',
  severity: 'error',
  summary: 'A generator yields a key or value that does not fit its declared type.',
  explanation: `The code that iterates over it relies on that type. ${GRADES}`,
  examples: {
    wrong: '/** @return Generator<int, string> */\nfunction names(): Generator { yield 1; }',
    right: '/** @return Generator<int, string> */\nfunction names(): Generator { yield "Tom"; }',
  },
});

export const argumentOutType = defineTransferRule(['output'], {
  id: 'argument.outType',
  level: 'standard',
  severity: 'error',
  summary:
    'A function leaves a by-reference parameter with a value that does not fit its `@param-out` or, without one, its type.',
  explanation:
    'PHP checks the type on the way in only, but callers rely on it afterwards too. If the type is meant to change, say so with `@param-out`.',
  examples: {
    wrong: 'function clear(string &$text): void { $text = null; }',
    right: 'function clear(string &$text): void { $text = ""; }',
  },
});

export const callableInvalid = defineTransferRule(['argument', 'return', 'property', 'default', 'yield'], {
  id: 'callable.invalid',
  level: 'basic',
  severity: 'error',
  summary: 'A string or array that is used as a callable names nothing that can be called.',
  explanation:
    'PHP throws a TypeError when it is passed as a `callable`, or an Error when it is called. The syntax `name(...)` lets editors follow and rename it.',
  examples: {
    wrong: 'function clean(array $words): array { return array_map("trimm", $words); }',
    right: 'function clean(): string { return implode(array_map("trim", [" a"])); }',
  },
});
