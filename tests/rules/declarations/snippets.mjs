import { readFileSync } from 'node:fs';

/** Each line of snippets.txt, with its rule and the whole PHP file that it stands for. */
export function readSnippets() {
  let rule = '';
  return readFileSync(new URL('snippets.txt', import.meta.url), 'utf8')
    .split(/\r?\n/)
    .flatMap((line) => {
      if (line === '' || line.startsWith('# ')) return [];
      if (/^\[[\w.]+\]$/.test(line)) {
        rule = line.slice(1, -1);
        return [];
      }
      // PHP 7 reads an attribute as a comment, which must not hide the rest.
      const code = line.replace(/^\{\{(.*)\}\}$/, 'function f() {$1}').replace(/#\[.*?\] /g, '$&\n');
      return { rule, line, code: `<?php ${code}` };
    });
}
