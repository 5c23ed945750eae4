// `mixed` on its way into a declared type.
import { defineTransferRule } from './transfers/visitors.js';

const SHARED = {
  level: 'strict',
  severity: 'error',
  explanation: 'Nothing says that the value fits. Declare its type where it comes from, or test it first.',
} as const;

export const mixedArgument = defineTransferRule(['argument'], {
  ...SHARED,
  id: 'mixed.argument',
  summary: '`mixed` is passed to a parameter that has a type.',
  examples: {
    wrong: 'function size(mixed $text): int { return strlen($text); }',
    right: 'function size(mixed $text): int { return is_string($text) ? strlen($text) : 0; }',
  },
});

export const mixedReturn = defineTransferRule(['return'], {
  ...SHARED,
  id: 'mixed.return',
  summary: '`mixed` is returned from a function that has a return type.',
  examples: {
    wrong: 'function text(mixed $value): string { return $value; }',
    right: 'function text(mixed $value): string { return is_string($value) ? $value : ""; }',
  },
});

export const mixedProperty = defineTransferRule(['property'], {
  ...SHARED,
  id: 'mixed.property',
  summary: '`mixed` is assigned to a property that has a type.',
  examples: {
    wrong:
      'class Cat { public int $lives = 9; }\nfunction load(Cat $cat, mixed $lives): void { $cat->lives = $lives; }',
    right: 'class Cat { public int $lives = 9; }\nfunction load(Cat $cat, int $lives): void { $cat->lives = $lives; }',
  },
});

export const mixedYield = defineTransferRule(['yield'], {
  ...SHARED,
  id: 'mixed.yield',
  summary: '`mixed` is yielded by a generator that declares its keys or values.',
  examples: {
    wrong: '/** @return Generator<int, string> */\nfunction names(mixed $name): Generator { yield $name; }',
    right: '/** @return Generator<int, string> */\nfunction names(string $name): Generator { yield $name; }',
  },
});
