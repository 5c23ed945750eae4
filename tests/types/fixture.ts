import { parseType, resolveType } from '../../src/phpdoc/index.js';
