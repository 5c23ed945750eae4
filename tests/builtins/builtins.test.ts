import { argumentCount } from '../../rules/calls/argument-count.js';
import { classNotFound } from '../../rules/symbols/class-not-found.js';
import { constantNotFound } from '../../rules/symbols/constant-not-found.js';
import { functionNotFound } from '../../rules/symbols/function-not-found.js';
import { methodNotFound } from '../../rules/symbols/method-not-found.js';
import { propertyNotFound } from '../../rules/symbols/property-not-found.js';
import { testMarkedFiles, withRules } from '../support/marked-files.js';

testMarkedFiles(
  import.meta.url,
  withRules([argumentCount, classNotFound, constantNotFound, functionNotFound, methodNotFound, propertyNotFound]),
);
