// The 20,000 largest cities, largest first, as [name, population, x, y] on a 1920 × 1080 map.

import { cities } from '../../../tests/support/data.js';

export default () =>
  cities()
    .sort((a, b) => b.population - a.population)
    .slice(0, 20_000)
    .map(({ name, population, x, y }) => [name, population, +x.toFixed(2), +y.toFixed(2)]);
