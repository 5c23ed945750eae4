export const EXIT_CLEAN = 0;
export const EXIT_FINDINGS = 1;
/** phpcheck could not do its job. */
export const EXIT_TROUBLE = 2;
