import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { findOverlaps, hideOccluded, init } from 'declutter-wasm';
import { controls, form, stage, stageCanvas } from '../stage.js';

/** @typedef {import('declutter-wasm').OverlapOptions} OverlapOptions */
/** @typedef {ReturnType<typeof drawDots>} Labels */

const PADDING = 4;
const TIERS = [
  { from: 5e6, size: 14, weight: 600, colour: '#ffe3a3' },
  { from: 1e6, size: 12, weight: 500, colour: '#e6edf3' },
  { from: 0, size: 11, weight: 400, colour: '#a9b7ca' },
];

/** @type {[[string, number, number, number][], void]} */
const [rows] = await Promise.all([fetch('data.json').then((file) => file.json()), init()]);

const behaviour = /** @type {import('d3-zoom').ZoomBehavior<HTMLElement, unknown>} */ (zoom());
const context = stageCanvas((width, height) => {
  if (zoomTransform(stage) !== zoomIdentity) return draw();
  const scale = Math.max(width / 1700, height / 1000);
  const start = zoomIdentity.translate(width / 2 - 1050 * scale, height / 2 - 480 * scale);
  behaviour.transform(select(stage), start.scale(scale));
});

const cities = rows.map(([name, priority, x, y]) => {
  const { size, weight, colour } = TIERS.find((tier) => priority >= tier.from) ?? TIERS[0];
  const font = `${weight} ${size}px system-ui, sans-serif`;
  return { name, priority, x, y, size, font, colour, textWidth: 0 };
});
for (const font of new Set(cities.map((city) => city.font))) {
  context.font = font;
  for (const city of cities) {
    if (city.font === font) city.textWidth = context.measureText(city.name).width;
  }
}

/** Draws a dot for each city in view, and returns the box of a name above each. */
function drawDots() {
  const camera = zoomTransform(stage);
  const { clientWidth, clientHeight } = stage;
  const dot = Math.min(1 + camera.k / 4, 3);
  const labels = [];
  context.clearRect(0, 0, clientWidth, clientHeight);
  context.fillStyle = '#3d9be080';
  for (const city of cities) {
    const [x, y] = [camera.applyX(city.x), camera.applyY(city.y)];
    if (x < -80 || x > clientWidth + 80 || y < -10 || y > clientHeight + 30) continue;
    context.fillRect(x - dot / 2, y - dot / 2, dot, dot);
    const [width, height] = [city.textWidth + 2 * PADDING, city.size + 2 * PADDING];
    labels.push({ x: x - width / 2, y: y - height, width, height, priority: city.priority, city });
  }
  return labels;
}

/** @param {Labels[number]} label */
function drawName({ x, y, width, height, city }) {
  context.font = city.font;
  context.fillStyle = city.colour;
  context.strokeStyle = '#0d1117';
  context.lineWidth = 3;
  context.lineJoin = 'round';
  context.strokeText(city.name, x + PADDING, y + height / 2);
  context.fillText(city.name, x + PADDING, y + height / 2);
  context.fillRect(x + width / 2 - 1.5, y + height - 1.5, 3, 3);
}

/**
 * @param {Labels} labels
 * @param {OverlapOptions} options
 */
function showFitting(labels, options) {
  const kept = hideOccluded(labels, options);
  for (const index of kept) drawName(labels[index]);
  return `${kept.length} of ${labels.length} names fit`;
}

/**
 * @param {Labels} labels
 * @param {OverlapOptions} options
 */
function showOverlaps(labels, options) {
  const pairs = findOverlaps(labels, options);
  context.fillStyle = '#ff7b7230';
  for (const { a, b } of pairs) {
    const [p, q] = [labels[a], labels[b]];
    const [x, y] = [Math.max(p.x, q.x), Math.max(p.y, q.y)];
    const right = Math.min(p.x + p.width, q.x + q.width);
    context.fillRect(x, y, right - x, Math.min(p.y + p.height, q.y + q.height) - y);
  }
  for (const label of [...labels].reverse()) drawName(label);
  return `${pairs.length} pairs overlap among ${labels.length} names`;
}

function draw() {
  const options = /** @type {OverlapOptions} */ ({ method: controls.search.value });
  const labels = drawDots();
  controls.readout.value =
    controls.mode.value === 'hide'
      ? showFitting(labels, options)
      : showOverlaps(labels.slice(0, 400), options);
}

select(stage)
  .call(behaviour.scaleExtent([0.2, 300]).on('zoom', draw))
  .style('cursor', 'grab');
form.addEventListener('input', draw);
