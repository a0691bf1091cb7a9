// A made-up market: a wandering price, and the levels that a trader might mark on it.

export const [LOW, HIGH] = [88, 112];

/** @param {number} t */
const priceAt = (t) =>
  96 + t / 14 + 4 * Math.sin(t / 9 + 3) + 1.6 * Math.sin(t / 2.7) + 0.7 * Math.sin(t * t);

export const candles = Array.from({ length: 80 }, (_, t) => {
  const [open, close] = [priceAt(t), priceAt(t + 1)];
  const high = Math.max(open, close) + 0.8 * Math.sin(t * 7.1) ** 2;
  const low = Math.min(open, close) - 0.8 * Math.sin(t * 4.3) ** 2;
  return { open, close, high, low };
});

/** Most important first. */
export const levels = [
  { name: 'Entry', price: 100.4, colour: '#e6edf3' },
  { name: 'Stop loss', price: 94.6, colour: '#ff7b72' },
  { name: 'Target 1', price: 106.9, colour: '#56d398' },
  { name: 'Target 2', price: 107.3, colour: '#56d398' },
  { name: 'Break even', price: 100.55, colour: '#93a1b5' },
  { name: 'Trailing stop', price: 99.9, colour: '#ffa657' },
  { name: 'Resistance', price: 107.1, colour: '#d2a8ff' },
  { name: 'Support', price: 94.9, colour: '#d2a8ff' },
  { name: 'Average', price: 100.1, colour: '#5cc8ff' },
  { name: 'Pivot', price: 100.8, colour: '#f2cc60' },
  { name: 'Alert', price: 94.3, colour: '#f2cc60' },
];
