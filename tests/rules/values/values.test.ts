import { valuesRules } from '../../../rules/values/index.js';
import { testMarkedFiles, withRules } from '../../support/marked-files.js';

testMarkedFiles(import.meta.url, withRules(valuesRules));
