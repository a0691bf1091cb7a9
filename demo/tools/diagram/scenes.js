// The scenes to choose from, in pixels.

/**
 * A box by its centre, with what `resolveOverlaps` takes besides.
 * @typedef {{ id: string, text: string, hue: number, x: number, y: number, width: number, height: number }
 *   & Omit<import('declutter-wasm').SceneElement, 'id' | 'bbox'>} Item
 */

export const CANVAS = { width: 960, height: 540, padding: 12 };

const HUES = {
  graph: 205,
  figure: 170,
  equation: 270,
  legend: 130,
  label: 45,
  text: 225,
  arrow: 320,
};

/**
 * @param {string} id
 * @param {import('declutter-wasm').ElementType} type
 * @param {number[]} box its centre and size
 * @param {Partial<Item>} [more]
 * @returns {Item}
 */
function item(id, type, [x, y, width, height], more) {
  return { id, text: id, hue: HUES[type], type, x, y, width, height, ...more };
}

const lesson = () => [
  item('Projectile motion', 'text', [480, 40, 260, 44], { locked: true }),
  item('Height over time', 'graph', [370, 250, 270, 180]),
  item('The cannon', 'figure', [560, 330, 170, 120]),
  item('y = v₀t − ½gt²', 'equation', [540, 170, 170, 48], { dependencies: ['Height over time'] }),
  item('x = v₀t cos θ', 'equation', [620, 200, 160, 48], { dependencies: ['The cannon'] }),
  item('Legend', 'legend', [270, 180, 100, 70], { dependencies: ['Height over time'] }),
  item('apex', 'label', [380, 180, 64, 28], { target: 'Height over time' }),
  item('time (s)', 'label', [370, 325, 84, 28]),
  item('angle θ', 'label', [620, 340, 84, 28]),
  item('Ignore the air', 'text', [560, 60, 140, 34]),
  item('Range peaks at 45°', 'text', [650, 225, 170, 34], { dependencies: ['x = v₀t cos θ'] }),
  item('→', 'arrow', [480, 290, 60, 26]),
];

/** @type {Record<string, string[]>} */
const STEPS = {
  checkout: [],
  install: ['checkout'],
  configure: ['checkout'],
  format: ['install'],
  'compile wasm': ['configure'],
  'compile native': ['configure'],
  types: ['install', 'compile wasm'],
  bundle: ['install', 'compile wasm'],
  sanitize: ['compile native'],
  fuzz: ['compile native'],
  'node tests': ['bundle'],
  'browser tests': ['bundle'],
  benchmarks: ['bundle'],
  manual: ['types', 'benchmarks'],
  pack: ['format', 'node tests', 'browser tests', 'sanitize'],
  publish: ['pack', 'manual', 'fuzz'],
};

/**
 * The place of the nth seed of a sunflower in the middle of the canvas: even, but not regular.
 * @param {number} n
 * @param {number} pitch
 */
const seed = (n, pitch) => [
  CANVAS.width / 2 + 1.7 * pitch * Math.sqrt(n) * Math.cos(2.4 * n),
  CANVAS.height / 2 + pitch * Math.sqrt(n) * Math.sin(2.4 * n),
];

const pipeline = () =>
  Object.entries(STEPS).map(([id, dependencies], n) =>
    item(id, 'text', [...seed(n, 22), 30 + 8 * id.length, 36], { dependencies, hue: 170 + 10 * n }),
  );

// Hue follows the direction from the middle, which shows how well the shape is kept.
const crowd = () =>
  Array.from({ length: 150 }, (_, n) =>
    item(`${n + 1}`, 'text', [...seed(n, 9), 32 + ((n * 7) % 24), 20], {
      hue: ((2.4 * n * 180) / Math.PI) % 360,
    }),
  );

/** Each has its offset from the middle of the canvas, and its count. */
const CLUSTERS = [
  [-125, -52, 24],
  [-105, 58, 16],
  [5, 0, 12],
  [120, -58, 18],
  [125, 52, 22],
];

const clusters = () =>
  CLUSTERS.flatMap(([dx, dy, count], k) =>
    Array.from({ length: count }, (_, n) => {
      const [x, y] = seed(n, 5);
      const box = [x + dx, y + dy, 34 + ((n * 7) % 16), 18];
      return item(`${'ABCDE'[k]}${n + 1}`, 'text', box, { hue: 30 + 70 * k });
    }),
  );

/** @type {Record<string, () => Item[]>} */
export const scenes = { lesson, pipeline, crowd, clusters };
