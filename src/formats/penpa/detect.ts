import { isAddress } from '../addresses.js';

export const isPenpa = (text: string): boolean => isAddress(text) && /penpa|[?#&]m=(edit|solve)&/i.test(text);
