export { default } from '../miserables.js';
