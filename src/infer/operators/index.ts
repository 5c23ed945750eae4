export { arithmeticType, unaryType } from './arithmetic.js';
export { castType, toArrayType, toBoolType, toFloatType, toIntType, toNumberType, toStringType } from './casts.js';
export { comparisonType } from './comparison.js';
export { concatType } from './concat.js';
export { incrementType } from './increment.js';
export { narrowByComparison } from './narrow-comparison.js';
export { supportsArithmetic } from './operands.js';
export { floatToString, numericValue, scalarOf, typeOfScalar, type Scalar } from './scalar-values.js';
