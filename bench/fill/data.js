export { default } from '../page/data.js';
