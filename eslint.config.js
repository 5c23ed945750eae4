import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const CORE = ['syntax', 'types', 'phpdoc', 'codebase', 'cfg', 'infer', 'plugin'];
const LAYERS = [...CORE, 'extensions', 'rules', 'project', 'run', 'baseline', 'report', 'cli'];

/** What each folder may import, besides itself and the plain modules at the top of src/. */
const MAY_IMPORT = {
  'src/syntax': [],
  'src/types': [],
  'src/phpdoc': ['types'],
  'src/codebase': ['syntax', 'types', 'phpdoc'],
  'src/cfg': ['syntax'],
  'src/infer': ['syntax', 'types', 'phpdoc', 'codebase', 'cfg'],
  'src/plugin': CORE,
  'src/extensions': ['plugin'],
  rules: ['plugin'],
  'src/project': ['syntax', 'codebase'],
  'src/run': [...CORE, 'extensions', 'rules', 'project', 'baseline'],
  baseline: ['syntax'],
  'src/report': [],
};

function importBoundary([folder, allowed]) {
  const forbidden = LAYERS.filter((layer) => !allowed.includes(layer) && layer !== folder.split('/').at(-1));
  const patterns = [{ regex: `^(\\.\\./)+(src/)?(${forbidden.join('|')})/`, message: 'See docs/architecture.md.' }];
  if (folder !== 'src/syntax') patterns.push({ regex: '^php-parser', message: 'Only src/syntax knows php-parser.' });
  if (allowed.length === 1 && allowed[0] === 'plugin') {
    patterns.push({ regex: '/plugin/(?!index\\.js$)', message: 'Use the public API, as an outside plugin would.' });
  }
  return { files: [`${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  tseslint.configs.strict,
  tseslint.configs.stylistic,
  { languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly', Buffer: 'readonly' } } },
  { rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts', 'rules/**/*.ts', 'baseline/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'error' },
  },
  Object.entries(MAY_IMPORT).map(importBoundary),
);
