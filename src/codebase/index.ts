export { createCodebase } from './codebase.js';
export { collectDeclarations } from './collect/index.js';
export * from './declarations.js';
export { changedKeys } from './fingerprint.js';
export { contentKey, namesKey, symbolKey, symbolOfKey } from './keys.js';
export type * from './options.js';
export { overlayClass, overlayRoutine } from './overlay.js';
export * from './source.js';
export type * from './symbols.js';
