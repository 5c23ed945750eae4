<?php
function never_set(): int { return $missing; } //! variable.undefined
function sometimes(bool $on): int { if ($on) { $n = 1; } return $n; } //! variable.undefined
function after_loop(array $items): mixed { foreach ($items as $item) { echo $item; } return $item; } //! variable.undefined
function removed(int $n): int { unset($n); return $n; } //! variable.undefined
function not_captured(int $n): Closure { return function () { return $n; }; } //! variable.undefined
function appended(): string { $text .= 'a'; return $text; } //! variable.undefined
function in_catch(): void { try { $file = new SplFileObject('a'); } catch (Exception) { var_dump($file); } } //! variable.undefined
final class Clock { public static function now(): object { return $this; } } //! variable.undefined

function autovivified(): array { $list[] = 1; $map['a']['b'] = 2; return [$list, $map]; }
function guarded(bool $on): int { if ($on) { $n = 1; } echo $n ?? 0; return isset($n) ? $n : 0; }
function same_test($on): void { if ($on) { $n = 1; } echo 'x'; if (!empty($on)) { echo $n; } }
function flagged(array $items): void { $found = false; foreach ($items as $item) { $found = true; } if ($found) { echo $item; } }
function output(string $text): array { preg_match('/a/', $text, $groups); return $groups; }
function unknown_callee(object $any): mixed { $any->fill($result); return $result; }
function extracted(array $values): mixed { extract($values); return $title; }
function included(): mixed { require 'settings.php'; return $settings; }
function exhaustive(bool $on): int { if ($on) { $n = 1; } elseif (!$on) { $n = 2; } return $n; }
function runs_once(): int { $done = false; while (!$done) { $n = mt_rand(); $done = $n > 5; } return $n; }
function retried(): void { do { try { $n = random_int(1, 2); $ok = true; } catch (Exception) { $ok = false; } } while (!$ok && mt_rand()); if ($ok) { echo $n; } }
function arrow(int $n): Closure { return fn () => $n . $_GET['q']; }
function compacted(int $a): array { return compact('a', 'b'); } //! variable.undefined

echo $from_the_includer;
if (mt_rand() > 1) { $from_the_includer = $own = 1; }
echo $from_the_includer;
echo $own; //! variable.undefined
