import { deepEqual } from 'node:assert/strict';
import { test } from 'node:test';
import { builtinRules, checkMarks, phpPlugin } from 'phpcheck';
import plugin from './plugin.js';

const plugins = [{ name: 'phpcheck', rules: builtinRules }, phpPlugin, plugin];

test('debugging output is reported', () => {
  const code = `<?php
    var_dump(1); //! acme.debugOutput
    error_log('1');`;
  deepEqual(checkMarks(code, { plugins }), []);
});

test('a setting has the type that goes with its key', () => {
  const code = `<?php
    namespace Acme;
    class Settings { public function get(string $key): mixed { return null; } }

    \\phpcheck\\dumpType((new Settings())->get('port')); //= int
    \\phpcheck\\dumpType((new Settings())->get('other')); //= mixed`;
  deepEqual(checkMarks(code, { plugins }), []);
});
