/** What to write instead of syntax that comes from another language, or from a proposal that PHP never adopted. */
export const PHP_WAY = {
  slice: 'PHP has no slice syntax: write array_slice($array, $offset, $length), or substr($string, $offset, $length).',
  colonKey: "write an array key with an arrow, as in ['key' => 1].",
  objectLiteral: "PHP has no object literal: write (object) ['key' => 1], or new class { ... }.",
  braceLiteral: "write an array as ['key' => 1], or an object as (object) ['key' => 1].",
  operatorOverload: 'PHP has no operator overloading: declare a method, as in public function add(self $other): self.',
  braceOffset: 'offsets in braces were removed in PHP 8.0: write $value[0].',
} as const;
