export { inferExpression, inferFile, inferFunction } from './bodies.js';
export { evaluateConstant } from './constant-evaluator.js';
