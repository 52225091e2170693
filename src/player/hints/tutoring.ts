export { Coach } from './coach.js';
export { lessonPanel } from './lesson-panel.js';
