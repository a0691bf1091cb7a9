import { cities } from '../../tests/support/data.js';

export default () => cities().map(({ name, x, y, population }) => [name, x, y, population]);
