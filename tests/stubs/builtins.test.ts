import { describe, expect, it } from 'vitest';
import { builtinAvailability, builtinClassIs, builtinMethodAvailability } from '../../src/codebase/builtins/index.js';
import { NEWEST_PHP, PHP_7_2, PHP_7_3, PHP_7_4, PHP_8_0, PHP_8_1, PHP_8_2, PHP_8_3 } from '../../src/php-version.js';
import { printType } from '../../src/types/index.js';
import { builtinCodebase } from './builtins.js';

describe('built-in functions', () => {
  it.each([
    ['curl_init', PHP_7_4, '(resource|false)'],
    ['curl_init', PHP_8_0, '(CurlHandle|false)'],
    ['ldap_connect', PHP_8_0, 'resource|false'],
    ['ldap_connect', PHP_8_1, 'LDAP\\Connection|false'],
    ['substr', PHP_7_4, '(string|false)'],
    ['substr', PHP_8_0, 'string'],
    ['fopen', NEWEST_PHP, 'resource|false'],
    ['FOPEN', PHP_7_2, 'resource|false'],
  ])('%s in %i returns %s', (name, version, expected) => {
    const found = builtinCodebase(version).findFunction(name);
    expect(found && printType(found.returns.type)).toBe(expected);
  });

  it('know their extension, references, purity and deprecation', () => {
    const codebase = builtinCodebase(PHP_8_2);
    expect(codebase.findFunction('mb_strlen')?.origin).toEqual({ file: null, package: null, extension: 'mbstring' });
    expect(codebase.findFunction('array_multisort')?.parameters[0]?.prefersRef).toBe(true);
    expect(codebase.findFunction('sort')?.parameters[0]).toMatchObject({ byRef: true, prefersRef: false });
    expect(['trim', 'time', 'array_map'].map((name) => codebase.findFunction(name)?.purity)).toEqual(['pure', 'impure', null]);
    expect(codebase.findFunction('utf8_encode')?.deprecation).toBe('');
    expect(builtinCodebase(PHP_8_1).findFunction('utf8_encode')?.deprecation).toBeNull();
  });

  it('include those of other servers and systems, and none of the WebAssembly build', () => {
    const codebase = builtinCodebase(NEWEST_PHP);
    const names = ['fastcgi_finish_request', 'sapi_windows_cp_get', 'dns_get_record', 'phpstan\\dumptype', 'post_message_to_js'];
    expect(names.filter((name) => !codebase.findFunction(name))).toEqual(['post_message_to_js']);
  });
});

describe('built-in constants', () => {
  it.each([
    ['PHP_INT_SIZE', '4|8'],
    ['PHP_OS', 'non-falsy-string'],
    ['PHP_BINARY', 'string'],
    ['SIGUSR1', 'int'],
    ['LIBXML_VERSION', 'int'],
    ['STDIN', 'resource'],
  ])('%s depends on the platform, so it is %s', (name, expected) => {
    const found = builtinCodebase(PHP_8_2).findConstant(name);
    expect(found && printType(found.type)).toBe(expected);
  });

  it('are case-sensitive', () => {
    expect(builtinCodebase(PHP_8_2).findConstant('php_eol')).toBeUndefined();
  });
});

describe('built-in classes', () => {
  it('get no member from a stub that their version lacks', () => {
    expect(builtinCodebase(PHP_7_4).findClass('ReflectionClass')?.findMethod('getAttributes')).toBeUndefined();
    expect(builtinCodebase(PHP_8_0).findClass('ReflectionClass')?.findMethod('getAttributes')).toBeDefined();
  });

  it('have the properties that old versions hide from reflection', () => {
    const length = builtinCodebase(PHP_7_4).findClass('DOMNodeList')?.findProperty('length');
    expect(length && printType(length.type)).toBe('int<0, max>');
  });

  it('mark tentative return types', () => {
    expect(builtinCodebase(PHP_8_1).findClass('Countable')?.findMethod('count')?.hasTentativeReturn).toBe(true);
  });

  it.each([
    ['uncloneable', 'Generator', 'ArrayObject'],
    ['alwaysEqual', 'ds\\set', 'Ds\\Pair'],
    ['alwaysEqual', 'SplStack', 'ArrayObject'],
    ['uncomparable', 'DateInterval', 'DateTime'],
    ['needsConstructor', 'DateTime', 'Exception'],
  ] as const)('%s holds of %s and not of %s', (behaviour, yes, no) => {
    expect([yes, no].map((name) => builtinClassIs(behaviour, name, PHP_8_2))).toEqual([true, false]);
  });
});

describe('availability', () => {
  it.each([
    ['function', 'array_key_first', PHP_7_3, null],
    ['function', 'json_validate', PHP_8_3, null],
    ['function', 'each', null, PHP_8_0],
    ['class', 'Fiber', PHP_8_1, null],
    ['constant', 'E_ALL', null, null],
  ] as const)('of the %s %s', (of, name, addedIn, removedIn) => {
    expect(builtinAvailability(of, name)).toMatchObject({ addedIn, removedIn });
  });

  it('of a method', () => {
    expect(builtinMethodAvailability('DateTime', 'createFromInterface')?.addedIn).toBe(PHP_8_0);
  });

  it('is undefined for a name that PHP never had', () => {
    expect(builtinAvailability('function', 'zzz')).toBeUndefined();
    expect(builtinAvailability('class', '')).toBeUndefined();
  });
});
