import { testMarkedFiles, withRules } from '../support/marked-files.js';

testMarkedFiles(import.meta.url, withRules([]));
