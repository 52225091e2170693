import { NUMBERED_ROOMS, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = { ...NUMBERED_ROOMS, answers: ['shading'] };
