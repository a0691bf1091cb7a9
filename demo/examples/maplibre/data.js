export { default } from '../cities.js';
