// Draws a picture of the manual: a row of panels, each placed by the engine and painted by the
// adapters' painter. Text is measured from a table, so the bytes are the same on every machine.

import { paintLabels } from '../../js/adapters/paint.js';
import { Reporter } from '../../js/adapters/report.js';
import { palette } from '../../js/adapters/style.js';
import { Declutter } from '../../js/labels.js';
import { element, escaped, FONT, SvgContext } from './svg-context.js';

/** @import { LabelStyle } from '../../js/adapters/style.js' */
/** @import { DeclutterOptions } from '../../js/labels/types.js' */

/**
 * @typedef {object} Panel
 * @property {string} caption
 * @property {boolean} [counted] adds the number of labels to the caption
 * @property {any[]} nodes
 * @property {any[]} [edges] with nodes for their ends
 * @property {string[]} [selected]
 * @property {number} [scale] about the top-left corner
 * @property {DeclutterOptions} [options] beside `placement: 'clear'`
 * @property {LabelStyle} [style]
 */

export const [WIDTH, HEIGHT] = [260, 130];
const [CAPTION_HEIGHT, GAP] = [22, 8];
const [PAGE, RULE, NODE, SELECTED] = ['#fff', '#c9d1db', '#6ea0e6', '#e8912d'];

/** Arial's widths, in font sizes. Any other character counts as 0.56. */
const WIDTHS = Object.entries({
  0.22: 'ijl',
  0.28: ' ftI./',
  0.33: 'r-',
  0.5: 'cksvxyzJ',
  0.67: 'ABEFKPSTVXYZ',
  0.72: 'wCDHNRU',
  0.8: 'mGMOQ',
  1: 'W…',
});

/** @type {(text: string, font: string) => number} */
function measure(text, font) {
  const widths = Array.from(
    text,
    (own) => WIDTHS.find(([, all]) => all.includes(own))?.[0] ?? 0.56,
  );
  return widths.map(Number).reduce((sum, width) => sum + width, 0) * Number.parseFloat(font);
}

/** @param {Panel} panel */
function drawGraph({ nodes, edges = [], selected = [], scale = 1, options = {} }) {
  const lines = edges.map(({ source: a, target: b, curvature = 0 }) => {
    const x = (a.x + b.x) / 2 + curvature * (b.y - a.y);
    const y = (a.y + b.y) / 2 - curvature * (b.x - a.x);
    const [from, control, to] = [a, { x, y }, b].map((at) => [at.x, at.y].map(Math.round));
    return `M${from}Q${control} ${to}`;
  });
  const dots = nodes.map(({ id, x, y, radius }) => {
    const r = options.radiusUnits === 'pixels' ? radius : radius * scale;
    const fill = selected.includes(id) ? SELECTED : undefined;
    return element('circle', { cx: x * scale, cy: y * scale, r, fill });
  });
  return [
    ...Array.from(options.obstacles ?? [], (box) => element('rect', { ...box, fill: RULE })),
    ...(lines.length > 0 ? [element('path', { d: lines.join(''), stroke: RULE })] : []),
    element('g', { fill: NODE }, dots.join('')),
  ];
}

/** @param {Panel} panel */
function drawLabels({ nodes, edges = [], selected = [], scale = 1, options, style = {} }) {
  const engine = new Declutter({ placement: 'clear', font: FONT, measure, ...options });
  engine.setNodes(nodes);
  engine.setEdges(edges);
  engine.setSelected(selected);
  const layout = engine.place({ width: WIDTH, height: HEIGHT, scale });
  engine.dispose();
  const colorsOf = palette(style, PAGE, new Reporter());
  const styled = Array.from(layout, (label) => ({ label, colors: colorsOf(label) }));
  const context = new SvgContext();
  paintLabels(/** @type {any} */ (context), styled, 1);
  return { elements: context.elements, count: layout.count };
}

/**
 * Each panel is a white card, which reads on a light page and on a dark one.
 * @param {Panel[]} panels
 */
export function drawPicture(panels) {
  const height = HEIGHT + CAPTION_HEIGHT;
  const labels = panels.map(drawLabels);
  const drawings = panels.map((panel, i) =>
    [...drawGraph(panel), ...labels[i].elements].join('\n'),
  );
  if (new Set(drawings).size < panels.length) {
    throw new Error(`the picture with "${panels[0].caption}" has two panels that look the same`);
  }
  const cards = panels.map(({ caption, counted }, i) => {
    const text = counted ? `${caption} (${labels[i].count} labels)` : caption;
    const style = { x: WIDTH / 2, y: HEIGHT + 15, 'font-family': 'monospace', 'font-size': 11 };
    const parts = [
      element('title', {}, escaped(text)),
      element('rect', { width: WIDTH, height, fill: PAGE }),
      drawings[i],
      element('rect', { y: HEIGHT, width: WIDTH, height: CAPTION_HEIGHT, fill: '#eef1f5' }),
      element('text', { ...style, fill: '#1c2430' }, escaped(text)),
      element('rect', { width: WIDTH, height, stroke: RULE, 'stroke-width': 2 }),
    ];
    return element('svg', { x: i * (WIDTH + GAP), width: WIDTH, height }, parts.join('\n'));
  });
  const width = panels.length * (WIDTH + GAP) - GAP;
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: 'none',
    'font-family': 'Arial, Helvetica, sans-serif',
    'font-size': 12,
    'text-anchor': 'middle',
    'stroke-linejoin': 'round',
  };
  const title = element('title', {}, escaped(panels.map(({ caption }) => caption).join('; ')));
  return `${element('svg', attributes, [title, ...cards].join('\n'))}\n`;
}
