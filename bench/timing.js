// Timing and tables for every suite.

/**
 * The median time of a call of each contender, in milliseconds. They take turns, so a slow spell
 * of the machine falls on all of them. Each call gets the number of calls before it.
 * @template {string} Name
 * @param {Record<Name, (call: number) => unknown>} contenders
 * @param {{ rounds?: number, turnMs?: number, collect?: boolean }} [options] a turn has at least
 *   one call. `collect` clears garbage before it, so that none pays for another's large heap
 * @returns {Record<Name, number>}
 */
export function race(contenders, { rounds = 7, turnMs = 40, collect = false } = {}) {
  const entries = Object.entries(contenders).map(([name, work]) => ({
    name,
    work,
    calls: 0,
    times: /** @type {number[]} */ ([]),
  }));
  const warmUps = 2;
  for (let round = -warmUps; round < rounds; round++) {
    for (const entry of entries) {
      if (collect) globalThis.gc?.();
      const [start, before] = [performance.now(), entry.calls];
      let elapsed = 0;
      do {
        entry.work(entry.calls++);
        elapsed = performance.now() - start;
      } while (elapsed < turnMs);
      if (round >= 0) entry.times.push(elapsed / (entry.calls - before));
    }
  }
  const medians = entries.map(({ name, times }) => [name, median(times)]);
  return Object.fromEntries(medians);
}

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * A number to three significant digits.
 * @param {number} value
 */
export const short = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 });

/**
 * Prints rows as a Markdown table, with their keys as its header.
 * @param {string} title
 * @param {Record<string, string | number>[]} rows
 */
export function table(title, rows) {
  const keys = [...new Set(rows.flatMap(Object.keys))];
  /** @param {string | number | undefined} value */
  const cell = (value = '') => {
    if (typeof value === 'string') return value;
    return Number.isInteger(value) ? value.toLocaleString('en') : short(value);
  };
  const lines = [keys, keys.map(() => '---'), ...rows.map((row) => keys.map((k) => cell(row[k])))];
  console.log(`\n### ${title}\n\n${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}`);
}
