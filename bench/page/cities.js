// Reads what data.js has written, in the page.

/** @typedef {{ id: string, label: string, x: number, y: number, priority: number }} City */

/**
 * @param {number} count
 * @returns {Promise<City[]>}
 */
export async function largestCities(count) {
  /** @type {[number, string, number, number, number][]} */
  const places = await (await fetch('data.json')).json();
  const nodes = places
    .filter(([rank]) => rank < count)
    .map(([, label, x, y, priority], i) => ({ id: `city-${i}`, label, x, y, priority }));
  // An application's nodes come from JSON too, which decides how V8 stores their strings.
  return JSON.parse(JSON.stringify(nodes));
}
