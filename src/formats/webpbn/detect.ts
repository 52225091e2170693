export const isWebpbn = (text: string): boolean => text.startsWith('<') && /<(puzzleset|puzzle)[\s>]/.test(text);
