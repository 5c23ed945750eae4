// Writes docs/rules.md from the built rules.
import { writeFileSync } from 'node:fs';
import { listRules } from '../dist/index.js';
import { ruleReference } from './lib/rule-reference.mjs';

writeFileSync('docs/rules.md', ruleReference(await listRules({ root: process.cwd() })));
