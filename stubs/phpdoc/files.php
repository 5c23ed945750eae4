<?php

/** @return int<0, max>|false */
function filesize($filename) {}

/** @return int<0, max>|false */
function readfile($filename, $use_include_path, $context) {}

/** @return int<0, max>|false */
function file_put_contents($filename, $data, $flags, $context) {}

/** @return int<0, max>|false */
function fwrite($stream, $data, $length) {}

/** @return int<0, max>|false */
function fputs($stream, $data, $length) {}

/** @return int<0, max>|false */
function ftell($stream) {}

/** @return int<0, max>|false */
function stream_copy_to_stream($from, $to, $length, $offset) {}

/** @return int<0, max>|false */
function fputcsv($stream, $fields, $separator, $enclosure, $escape, $eol) {}

/** @return non-empty-string|false */
function fgets($stream, $length) {}

/** @return non-empty-string|false */
function fgetc($stream) {}

/** @return non-empty-string|false */
function realpath($path) {}

/** @return non-empty-string|false */
function getcwd() {}

/** @return non-empty-string|false */
function tempnam($directory, $prefix) {}

/** @return non-empty-string|false */
function readdir($dir_handle) {}

/** @return list<string>|false */
function file($filename, $flags, $context) {}

/** @return list<string>|false */
function scandir($directory, $sorting_order, $context) {}

/** @return list<string>|false */
function glob($pattern, $flags) {}

/** @return non-empty-list<__benevolent<string|null>>|false */
function fgetcsv($stream, $length, $separator, $enclosure, $escape) {}

/**
 * @param-out __benevolent<int|float|string|null> ...$vars
 * @return __benevolent<list<__benevolent<int|float|string|null>>|int|false|null>
 */
function fscanf($stream, $format, &...$vars) {}

/** @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int, dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int, ctime: int, blksize: int, blocks: int}|false */
function stat($filename) {}

/** @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int, dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int, ctime: int, blksize: int, blocks: int}|false */
function lstat($filename) {}

/** @return array{0: int, 1: int, 2: int, 3: int, 4: int, 5: int, 6: int, 7: int, 8: int, 9: int, 10: int, 11: int, 12: int, dev: int, ino: int, mode: int, nlink: int, uid: int, gid: int, rdev: int, size: int, atime: int, mtime: int, ctime: int, blksize: int, blocks: int}|false */
function fstat($stream) {}

/** @param-out 0|1 $would_block */
function flock($stream, $operation, &$would_block) {}

/** @return array{timed_out: bool, blocked: bool, eof: bool, unread_bytes: int, stream_type: string, wrapper_type: string, wrapper_data: mixed, mode: string, seekable?: bool, uri?: string, ...<string, mixed>} */
function stream_get_meta_data($stream) {}

/** @return list<string> */
function stream_get_wrappers() {}

/** @return list<string> */
function stream_get_filters() {}

/** @return list<string> */
function stream_get_transports() {}

/** @return array<string, array<string, mixed>> */
function stream_context_get_options($stream_or_context) {}

/** @return array{resource, resource}|false */
function stream_socket_pair($domain, $type, $protocol) {}

/**
 * @template TRead of array|null
 * @template TWrite of array|null
 * @template TExcept of array|null
 * @param TRead $read
 * @param TWrite $write
 * @param TExcept $except
 * @param-out (TRead is array ? array<key-of<TRead>, value-of<TRead>> : null) $read
 * @param-out (TWrite is array ? array<key-of<TWrite>, value-of<TWrite>> : null) $write
 * @param-out (TExcept is array ? array<key-of<TExcept>, value-of<TExcept>> : null) $except
 * @return int<0, max>|false
 */
function stream_select(&$read, &$write, &$except, $seconds, $microseconds) {}

/**
 * @template TRead of array|null
 * @template TWrite of array|null
 * @template TExcept of array|null
 * @param TRead $read
 * @param TWrite $write
 * @param TExcept $except
 * @param-out (TRead is array ? array<key-of<TRead>, value-of<TRead>> : null) $read
 * @param-out (TWrite is array ? array<key-of<TWrite>, value-of<TWrite>> : null) $write
 * @param-out (TExcept is array ? array<key-of<TExcept>, value-of<TExcept>> : null) $except
 * @return int<0, max>|false
 */
function socket_select(&$read, &$write, &$except, $seconds, $microseconds) {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 */
function stream_socket_client($address, &$error_code, &$error_message, $timeout, $flags, $context) {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 */
function stream_socket_server($address, &$error_code, &$error_message, $flags, $context) {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 */
function fsockopen($hostname, $port, &$error_code, &$error_message, $timeout) {}

/**
 * @param-out int $error_code
 * @param-out string $error_message
 */
function pfsockopen($hostname, $port, &$error_code, &$error_message, $timeout) {}

/** @param-out string $peer_name */
function stream_socket_accept($socket, $timeout, &$peer_name) {}

/** @param-out string $address */
function stream_socket_recvfrom($socket, $length, $flags, &$address) {}

/**
 * @param-out list<string> $output
 * @param-out int $result_code
 */
function exec($command, &$output, &$result_code) {}

/** @param-out int $result_code */
function system($command, &$result_code) {}

/** @param-out int $result_code */
function passthru($command, &$result_code) {}

/** @param-out array<int, resource> $pipes */
function proc_open($command, $descriptor_spec, &$pipes, $cwd, $env_vars, $options) {}

/** @return array{command: string, pid: int, running: bool, signaled: bool, stopped: bool, exitcode: int, termsig: int, stopsig: int, cached?: bool} */
function proc_get_status($process) {}

/**
 * @param-out int $status
 * @param-out array<string, int> $resource_usage
 */
function pcntl_wait(&$status, $flags, &$resource_usage) {}

/**
 * @param-out int $status
 * @param-out array<string, int> $resource_usage
 */
function pcntl_waitpid($process_id, &$status, $flags, &$resource_usage) {}

/** @param callable|int $handler */
function pcntl_signal($signal, $handler, $restart_syscalls) {}

/** @return __benevolent<callable|int> */
function pcntl_signal_get_handler($signal) {}

/** @param-out list<int> $old_signals */
function pcntl_sigprocmask($mode, $signals, &$old_signals) {}

/** @return array{name: string, passwd: string, uid: int, gid: int, gecos: string, dir: string, shell: string}|false */
function posix_getpwuid($user_id) {}

/** @return array{name: string, passwd: string, uid: int, gid: int, gecos: string, dir: string, shell: string}|false */
function posix_getpwnam($username) {}

/** @return array{name: string, passwd: string, members: list<string>, gid: int}|false */
function posix_getgrgid($group_id) {}

/** @return array{name: string, passwd: string, members: list<string>, gid: int}|false */
function posix_getgrnam($name) {}

/** @return array<string, string>|false */
function posix_uname() {}

/** @phpstan-assert =closed-resource $stream */
function fclose($stream) {}
