import type { Token } from '../../codecs/alphabet.js';

export const GREY = 'g';

export const isGrey = (token: Token): boolean => token.endsWith(GREY);

export const numberIn = (token: Token): Token => token.replace(GREY, '');

export const withNumber = (token: Token, number: Token): Token => number + (isGrey(token) ? GREY : '');
