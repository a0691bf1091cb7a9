// The manual's pictures, by file name. Each shows one option or field at two or three values.

import { HEIGHT, WIDTH } from './draw.js';

/** @import { Panel } from './draw.js' */
/** @typedef {Omit<Panel, 'caption'>} Scene */

const STARS =
  `Sirius Canopus Arcturus Vega Capella Rigel Procyon Achernar Hadar Altair Acrux Antares
  Spica Pollux Deneb Mimosa Regulus Adhara Shaula Castor Gacrux Elnath Alnilam Alnair Alioth Dubhe
  Mirfak Wezen Sargas Avior Alkaid Atria Alhena Mirzam Polaris Hamal Diphda Nunki Mizar Saiph`.split(
    /\s+/,
  );

/**
 * Named points around the middle, the largest and most important first.
 * @param {number} count
 * @param {number} spread the share of the panel that they may take
 * @param {number} seed
 */
function stars(count, spread, seed) {
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647 - 0.5;
  };
  random();
  /** @type {any[]} */
  const nodes = [];
  while (nodes.length < count) {
    const [x, y] = [WIDTH, HEIGHT].map((side) => Math.round(side * (0.5 + spread * random())));
    const rank = nodes.length;
    const radius = rank < 3 ? 5 : rank < 8 ? 3.5 : 2.5;
    if (nodes.some((node) => Math.hypot(node.x - x, node.y - y) < node.radius + radius + 2))
      continue;
    nodes.push({ id: STARS[rank], x, y, radius, priority: count - rank });
  }
  return nodes;
}

/** @type {(id: string, x: number, y: number, more?: object) => any} */
const node = (id, x, y, more) => ({ id, x, y, radius: 5, ...more });

/** @param {unknown} value */
const code = (value) => JSON.stringify(value).replaceAll('"', "'").replaceAll(',', ', ');

/**
 * A panel for each value of an option.
 * @param {string} name
 * @param {unknown[]} values undefined leaves the option out
 * @param {Scene} scene
 * @returns {Panel[]}
 */
const option = (name, values, scene) =>
  values.map((value) => ({
    ...scene,
    caption: value === undefined ? `no ${name}` : `${name}: ${code(value)}`,
    options: { ...scene.options, [name]: value },
  }));

/**
 * A panel without a field of the nodes or edges, and one where an accessor names it.
 * @param {string} name
 * @param {'accessors' | 'edgeAccessors'} accessors
 * @param {Scene} scene
 * @returns {Panel[]}
 */
const field = (name, accessors, scene) => [
  { ...scene, caption: `no ${name}` },
  {
    ...scene,
    caption: `with ${name}`,
    options: { ...scene.options, [accessors]: { [name]: name } },
  },
];

/**
 * Edges from one node on the left to nodes on the right.
 * @param {[string, number, number][]} ends each edge's text, and where it ends
 */
function fan(ends) {
  const source = node('a', 25, 65, { label: '' });
  const edges = ends.map(([label, x, y]) => {
    return { source, target: node(label, x, y, { label: '' }), label };
  });
  return { nodes: [source, ...edges.map(({ target }) => target)], edges };
}

function radialTree() {
  const root = node('root', WIDTH / 2, HEIGHT / 2, { label: '' });
  const leaves = STARS.filter(({ length }) => length <= 5)
    .slice(0, 8)
    .map((id, i) => {
      const angle = ((i + 0.5) * Math.PI) / 4;
      const [x, y] = [root.x + 23 * Math.cos(angle), root.y + 23 * Math.sin(angle)];
      return node(id, x, y, { radius: 2.5, angle });
    });
  return { nodes: [root, ...leaves], edges: leaves.map((target) => ({ source: root, target })) };
}

function link() {
  const [source, target] = [node('router', 30, 65), node('switch', 230, 65)];
  const texts = { source: 'eth0', target: 'eth7' };
  const edges = Object.entries(texts).map(([at, label]) => ({ source, target, label, at }));
  return { nodes: [source, target], edges };
}

function shortLink() {
  const [source, target] = [75, 185].map((x) => node(`${x}`, x, 65, { label: '' }));
  const edges = [{ source, target, label: 'was first seen from the garden of' }];
  return { nodes: [source, target], edges };
}

function pair() {
  const [a, b] = [node('Ada', 40, 65), node('Grace', 220, 65)];
  const edges = [
    { source: a, target: b, label: 'writes to', curvature: 0.35 },
    { source: b, target: a, label: 'answers', curvature: 0.35 },
  ];
  return { nodes: [a, b], edges, options: { edgeAccessors: { curvature: 'curvature' } } };
}

const few = { nodes: [node('Vega', 60, 45), node('Altair', 130, 85), node('Deneb', 195, 50)] };
const sky = { nodes: stars(40, 0.9, 7), counted: true, options: { markers: false } };
const cluster = { nodes: stars(14, 0.45, 11), counted: true, options: { markers: false } };
const long = { nodes: [node('Large Magellanic Cloud of Dorado', 130, 45)] };
const wrapped = { maxWidth: 90, maxLines: 3 };
const edges = fan([
  ['orbits', 230, 15],
  ['eclipses', 230, 115],
]);
const crowd = { nodes: stars(9, 0.2, 5), selected: STARS.slice(0, 9), options: { markers: false } };
const boxes = { background: '#dfe8f5' };
const alternatives = [{ text: 'New York City', minZoom: 2 }, 'NYC'];
const zoomed = { nodes: [node('ny', 65, 30, { label: alternatives })] };
const onLeaders = { nodes: stars(16, 0.36, 11), options: { leaders: 40 } };

/** @type {Record<string, Panel[]>} */
export const PICTURES = {
  font: option('font', ['12px Arial', '18px Arial'], few),
  edgeFont: option('edgeFont', [undefined, '9px Arial'], pair()),
  padding: option('padding', [2, [12, 6]], { ...few, style: boxes }),
  maxWidth: option('maxWidth', [undefined, 90], long),
  maxLines: option('maxLines', [1, 2, 3], { ...long, options: wrapped }),
  lineHeight: option('lineHeight', [1.2, 1.8], { ...long, options: wrapped }),
  ellipsis: option('ellipsis', ['…', ' etc.'], { ...long, options: { maxWidth: 120 } }),
  ellipsisAt: option('ellipsisAt', ['end', 'middle', 'start'], {
    nodes: ['api', 'cache', 'worker'].map((name, i) =>
      node(`production-europe-${name}`, 70, 35 + 30 * i),
    ),
    options: { maxWidth: 100, anchors: ['right'] },
  }),
  wholeWhenForced: option('wholeWhenForced', [false, true], {
    nodes: [...long.nodes, node('Small Magellanic Cloud of Tucana', 130, 90)],
    selected: [long.nodes[0].id],
    options: { maxWidth: 90 },
  }),
  align: option('align', ['center', 'auto'], {
    nodes: [
      node('Large\nMagellanic\nCloud', 95, 65, { anchors: 'left' }),
      node('Great\nAndromeda\nNebula', 165, 65, { anchors: 'right' }),
    ],
    options: { maxLines: 3, accessors: { anchors: 'anchors' } },
  }),

  placement: option('placement', ['plain', 'clear'], { nodes: stars(22, 0.8, 3) }),
  markers: option('markers', [false, true], { nodes: stars(40, 0.6, 7) }),
  anchors: option('anchors', [['bottom'], ['right'], ['top-left']], few),
  inside: option('anchors', [['top'], ['inside', 'top']], {
    nodes: [node('Jupiter', 90, 72, { radius: 38 }), node('Mercury', 190, 72, { radius: 8 })],
  }),
  margin: option('margin', [4, 24], sky),
  offset: option('offset', [2, 14], few),
  radiusUnits: option('radiusUnits', ['world', 'pixels'], {
    nodes: [node('at scale 4', 32.5, 14)],
    scale: 4,
  }),
  keepInView: option('keepInView', [true, false], {
    nodes: [node('Vega', 70, 65), node('Betelgeuse', 215, 65)],
    options: { anchors: ['right', 'left'] },
  }),
  maxLabels: option('maxLabels', [undefined, 5], sky),
  repeatDistance: option('repeatDistance', [0, 80], {
    ...sky,
    nodes: stars(14, 0.8, 3).map((own, i) => ({ ...own, label: i % 2 ? 'Bus' : 'Tram' })),
  }),
  avoidNodes: option('avoidNodes', [false, true], {
    nodes: stars(40, 0.6, 7),
    options: { markers: false },
  }),
  obstacles: option('obstacles', [[], [{ x: 25, y: 52, width: 130, height: 22 }]], few).map(
    (panel, i) => ({ ...panel, caption: i ? 'one obstacle' : 'no obstacles' }),
  ),

  quality: option('quality', ['fast', 'best'], sky),
  nudge: option('nudge', [0, 20], { ...sky, options: { markers: false, anchors: ['top'] } }),
  leaders: option('leaders', [false, true], cluster),
  labelAll: option('labelAll', [false, true], cluster),
  forcedLeaders: option('forcedLeaders', [true, false], crowd),

  edgeOrientation: option('edgeOrientation', ['along', 'horizontal'], edges),
  edgeAnchors: option('edgeAnchors', [['top'], ['center'], ['bottom']], edges),
  fitEdges: option('fitEdges', [false, true], shortLink()),

  angle: field('angle', 'accessors', {
    ...radialTree(),
    options: { anchors: ['right'], markers: false, keepInView: false },
  }),
  labelOffset: field('labelOffset', 'accessors', {
    nodes: few.nodes.map((own, i) => (i === 1 ? { ...own, labelOffset: [70, 25] } : own)),
  }),
  at: field('at', 'edgeAccessors', link()),
  semanticZoom: [1, 2].map((scale) => ({ ...zoomed, scale, caption: `scale: ${scale}` })),

  color: [
    { ...few, caption: "color: 'crimson'", style: { color: 'crimson' } },
    { ...few, caption: "halo: 'gold'", style: { halo: 'gold' } },
    { ...few, caption: "background: 'wheat'", style: { background: 'wheat' } },
  ],
  leaderColor: [
    { ...onLeaders, caption: 'default colours' },
    { ...onLeaders, caption: "leaderColor: 'crimson'", style: { leaderColor: 'crimson' } },
    { ...onLeaders, caption: "markerColor: 'crimson'", style: { markerColor: 'crimson' } },
  ],
};
