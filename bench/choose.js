/**
 * Reads a suite's arguments. Each picks a value from one of the lists, and a list from which none
 * is picked stays whole.
 * @template {Record<string, readonly (string | number)[]>} Lists
 * @param {Lists} lists
 * @returns {Lists}
 */
export function choose(lists) {
  const words = process.argv.slice(2);
  const known = Object.values(lists).flat().map(String);
  const unknown = words.find((word) => !known.includes(word));
  if (unknown !== undefined) {
    console.error(`There is no case "${unknown}"; choose from ${known.join(', ')}.`);
    process.exit(2);
  }
  const chosen = Object.entries(lists).map(([name, values]) => {
    const picked = values.filter((value) => words.includes(String(value)));
    return [name, picked.length > 0 ? picked : values];
  });
  return Object.fromEntries(chosen);
}
