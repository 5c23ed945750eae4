import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parse } from '../../src/syntax/index.js';
