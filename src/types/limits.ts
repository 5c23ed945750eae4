/** Entries in a shape. Larger array literals are data tables, where one key type and one value type say enough. */
export const MAX_SHAPE_ENTRIES = 256;
/** Array members of any union. Each is compared with every other, so the cost is quadratic. */
export const MAX_UNION_ARRAYS = 48;
/** Shapes that a flow join keeps apart. Independent branches would otherwise double them each time. */
export const MAX_MERGED_SHAPES = 8;
/** Constants of one kind that a flow join keeps: room for a long `switch`. */
export const MAX_MERGED_LITERALS = 64;
/** Variants of one generic class, or of closures, that a flow join keeps apart. */
export const MAX_MERGED_VARIANTS = 6;
/** String constants that survive widening: room for the states of a small state machine. */
export const MAX_WIDENED_STRINGS = 6;
/** How deep widening follows a changing array before it gives up, which ends `$a = [$a]`. */
export const MAX_WIDENED_DEPTH = 5;
/** Values that an int range is spelt out into. */
export const MAX_ENUMERATED_RANGE = 32;
/** Bytes in a computed string constant, which ends `$s .= $s`. */
export const MAX_LITERAL_LENGTH = 4096;
