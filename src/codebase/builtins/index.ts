export { type Availability, builtinAvailability, builtinMethodAvailability } from './availability.js';
export { type Behaviour, builtinClassIs } from './behaviour.js';
export { builtinSource } from './source.js';
