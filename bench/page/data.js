import { cities } from '../../tests/support/data.js';

/** The largest cities, in the data's own order, on a map 1280 pixels wide. */
export default function largestCities() {
  const all = cities();
  const ranks = new Map(all.toSorted((a, b) => b.population - a.population).map((c, i) => [c, i]));
  return all.map((city) => {
    const { name, x, y, population } = city;
    return [ranks.get(city), name, x / 1.5, y / 1.5 + 40, population];
  });
}
