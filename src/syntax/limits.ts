/** Far above hand-written code and generated tables, yet small enough for the tree to fit in memory. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Every pass over the tree recurses, on the default stack. Each link of an operator or method chain is a level. */
export const MAX_TREE_DEPTH = 1000;
