/** The entries of `DRAWINGS` for genres of numbers and letters. */
export const NUMBER_DRAWINGS = {};
