import type { Plugin } from '../../plugin/index.js';
import { arrayCallbacks } from './arrays/callbacks.js';
import { arrayColumn } from './arrays/column.js';
import { arrayCombining } from './arrays/combining.js';
import { counting } from './arrays/counting.js';
import { arrayEnds } from './arrays/ends.js';
import { arrayKeying } from './arrays/keys.js';
import { arraySearching } from './arrays/searching.js';
import { arraySets } from './arrays/sets.js';
import { arraySlicing } from './arrays/slicing.js';
import { arraySorting } from './arrays/sorting.js';
import { classFunctions } from './classes.js';
import { curlInfo } from './curl.js';
import { dateFunctions } from './dates.js';
import { enumMethods } from './enums.js';
import { featureTests } from './features.js';
import { filterFunctions } from './filters/functions.js';
import { jsonFunctions } from './json.js';
import { bigNumberOperation, numberFunctions } from './numbers.js';
import { objectMethods, openClasses } from './objects.js';
import { regexFunctions } from './regex/functions.js';
import { stringBuilding } from './strings/building.js';
import { stringCasing } from './strings/casing.js';
import { stringFormats } from './strings/formats.js';
import { stringReplacing } from './strings/replacing.js';
import { stringSearching } from './strings/searching.js';
import { stringSlicing } from './strings/slicing.js';
import { typeNames } from './type-names.js';
import { byName } from './variables.js';

/** PHP's own functions and classes, where a stub cannot say what depends on the arguments. */
export const phpPlugin: Plugin = {
  name: 'php',
  calls: [
    counting,
    arrayColumn,
    curlInfo,
    ...arrayCallbacks,
    ...arrayCombining,
    ...arrayEnds,
    ...arrayKeying,
    ...arraySearching,
    ...arraySets,
    ...arraySlicing,
    ...arraySorting,
    ...stringBuilding,
    ...stringCasing,
    ...stringFormats,
    ...stringReplacing,
    ...stringSearching,
    ...stringSlicing,
    ...regexFunctions,
    ...byName,
    ...classFunctions,
    ...featureTests,
    ...typeNames,
    ...dateFunctions,
    ...enumMethods,
    ...filterFunctions,
    ...jsonFunctions,
    ...numberFunctions,
    ...objectMethods,
  ],
  members: [openClasses],
  operators: [bigNumberOperation],
};
