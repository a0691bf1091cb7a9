import { select } from 'd3-selection';
import { init, spread } from 'declutter-wasm';
import { controls, form, stage } from '../stage.js';
import { candles, HIGH, LOW, levels } from './prices.js';
import './chart.css';

/** @typedef {(typeof levels)[number]} Level */

const [WIDTH, HEIGHT, BRANCH, EDGE] = [148, 22, 44, 8];

/** @type {Record<string, import('declutter-wasm').SpreadOptions>} */
const WAYS = {
  distance: {},
  squares: { objective: 'squares' },
  longest: { objective: 'longest' },
  relax: { method: 'relax' },
};

await init();

/** @param {number} price */
const yOf = (price) => ((HIGH - price) / (HIGH - LOW)) * stage.clientHeight;

const svg = select(stage).select('svg');
const groups = svg.selectAll('.level').data(levels).enter().append('g');
groups.attr('class', 'level').attr('tabindex', 0).attr('role', 'slider');
groups.attr('aria-label', (level) => level.name).style('color', (level) => level.colour);
for (const name of ['grip', 'line', 'branch']) groups.append('path').attr('class', name);
const labels = groups.append('g');
labels.append('rect').attr('width', WIDTH).attr('height', HEIGHT).attr('rx', 4);
const addText = (/** @type {number} */ x) =>
  labels.append('text').attr('transform', `translate(${x} ${HEIGHT / 2})`);
addText(8).text((level) => level.name);
const prices = addText(WIDTH - 8).attr('text-anchor', 'end');

/** Where the labels go. */
function arrange() {
  const items = levels.map(({ price }, i) => ({
    position: yOf(price),
    size: HEIGHT,
    priority: -i,
  }));
  const way = WAYS[controls.way.value];
  if (!way) return { positions: items.map((item) => item.position), hidden: [] };
  const bounds = { min: EDGE, max: Math.max(EDGE, stage.clientHeight - EDGE) };
  return spread(items, { ...way, ...bounds, gap: controls.gap.valueAsNumber, overflow: 'hide' });
}

/** @param {number} right the chart's edge */
function drawCandles(right) {
  const step = (right - EDGE) / candles.length;
  const outlines = { rising: '', falling: '' };
  for (const [i, { open, close, high, low }] of candles.entries()) {
    const x = EDGE + (i + 0.5) * step;
    const body = `M${x - step / 4} ${yOf(open)}h${step / 2}V${yOf(close)}h${-step / 2}z`;
    outlines[close > open ? 'rising' : 'falling'] += `M${x} ${yOf(high)}V${yOf(low)}${body}`;
  }
  for (const [name, outline] of Object.entries(outlines)) svg.select(`.${name}`).attr('d', outline);
}

function draw() {
  const { positions, hidden } = arrange();
  const left = stage.clientWidth - WIDTH - EDGE;
  const [right, bend] = [left - BRANCH, left - BRANCH / 2];
  /** @type {(level: Level, i: number) => string} */
  const branch = ({ price }, i) =>
    `M${right} ${yOf(price)}C${bend} ${yOf(price)} ${bend} ${positions[i]} ${left} ${positions[i]}`;
  /** @type {(level: Level, i: number) => string | null} */
  const display = (_, i) => (hidden.some((index) => index === i) ? 'none' : null);

  drawCandles(right);
  groups.attr('aria-valuenow', ({ price }) => price.toFixed(2));
  for (const name of ['.grip', '.line']) {
    groups.select(name).attr('d', ({ price }) => `M0 ${yOf(price)}H${right}`);
  }
  groups.select('.branch').attr('d', branch).attr('display', display);
  labels.attr('transform', (_, i) => `translate(${left} ${positions[i] - HEIGHT / 2})`);
  labels.attr('display', display);
  prices.text(({ price }) => price.toFixed(2));

  const moves = levels.map(({ price }, i) => Math.abs(positions[i] - yOf(price)));
  const [total, longest] = [moves.reduce((a, b) => a + b), Math.max(...moves)].map(Math.round);
  controls.readout.value = `Moved ${total} px in all, ${longest} at most · ${hidden.length} hidden`;
}

/**
 * @param {Level} level
 * @param {number} price
 */
function setPrice(level, price) {
  level.price = Math.min(Math.max(price, LOW), HIGH);
  draw();
}

groups.on('pointerdown', function (/** @type {PointerEvent} */ down, level) {
  const [start, perPixel] = [level.price, (HIGH - LOW) / stage.clientHeight];
  this.setPointerCapture(down.pointerId);
  this.onpointermove = (move) => setPrice(level, start + (down.clientY - move.clientY) * perPixel);
});
groups.on('lostpointercapture', function () {
  this.onpointermove = null;
});
groups.on('keydown', (/** @type {KeyboardEvent} */ { key }, level) => {
  if (key === 'ArrowUp') setPrice(level, level.price + 0.1);
  if (key === 'ArrowDown') setPrice(level, level.price - 0.1);
});
form.addEventListener('input', draw);
new ResizeObserver(draw).observe(stage);
