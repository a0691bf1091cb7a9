// What the panel offers, and the options of the label engine that follow from it.

/** @import { Anchor, DeclutterOptions, Rectangle } from 'declutter-wasm' */
/** @import { Graph, Node } from '../graph/graph.js' */

/** @type {Anchor[]} */
const SIDES = ['bottom', 'top', 'right', 'left'];

/** @type {Record<'clear' | 'plain', Anchor[]>} the engine's own, under each placement */
export const ANCHORS = {
  clear: [...SIDES, 'top-right', 'top-left', 'bottom-right', 'bottom-left'],
  plain: SIDES,
};

export const INITIAL_SETTINGS = {
  /** @type {'clear' | 'plain'} */
  placement: 'clear',
  anchors: ANCHORS.clear,
  /** @type {'fast' | 'best'} */
  quality: 'fast',
  priority: 'importance',
  margin: 4,
  nudge: 0,
  leaders: 0,
  forcedLeaders: true,
  labelAll: false,
  markers: true,
  avoidNodes: 'none',
  obstacles: true,
  cap: 'none',
  typeface: 'Inter, system-ui',
  fontSize: 11,
  sizeByNode: true,
  maxWidth: 160,
  maxLines: 1,
  details: 'never',
  zoomRange: false,
  /** @type {'none' | 'along' | 'horizontal'} */
  edges: 'none',
  interval: 200,
  fadeMs: 150,
  stickiness: 0.5,
  hideWhileZooming: false,
  boxes: false,
  cells: false,
  priorities: false,
  explain: false,
};

/** @typedef {typeof INITIAL_SETTINGS} Settings */

/**
 * A graph drawn with arrows opens with its edges labelled.
 * @param {Graph} graph
 * @returns {Settings['edges']}
 */
export const edgesFor = (graph) => (graph.data.curvatures ? 'along' : 'none');

/** The settings that change what is read from each node or edge. */
export const DATA_SETTINGS = [
  'priority',
  'fontSize',
  'sizeByNode',
  'details',
  'zoomRange',
  'edges',
];

/**
 * A function with the source to show for it, which minifying would otherwise garble.
 * @template {Function} Written
 * @param {Written} run
 * @param {string} source
 */
const written = (run, source) => Object.assign(run, { source });

/** @param {Node} node */
const longText = (node) => [node.label, node.detail].join(' · ');
const LONG_TEXT = "[node.label, node.detail].join(' · ')";

/** @type {Record<string, NonNullable<DeclutterOptions<Node>['accessors']>['label']>} */
const TEXTS = {
  fit: written(
    (/** @type {Node} */ node) => [longText(node), node.label],
    `(node) => [\n  ${LONG_TEXT},\n  node.label,\n]`,
  ),
  zoom: written(
    (/** @type {Node} */ node) => [{ text: longText(node), minZoom: 1 }, node.label],
    `(node) => [\n  { text: ${LONG_TEXT}, minZoom: 1 },\n  node.label,\n]`,
  ),
};

/** A turned label's right is the way that its angle points. */
const outwards = written(
  (/** @type {Node} */ node) => (node.angle === null ? null : /** @type {const} */ ('right')),
  "(node) =>\n  node.angle === null ? null : 'right'",
);

/** @type {Record<string, DeclutterOptions>} */
const CAPS = {
  total: { maxLabels: 50 },
  frame: { maxLabelsPerFrame: 50 },
  zoom: {
    maxLabels: written(
      (/** @type {number} */ scale) => Math.round(15 + 100 * scale),
      '(scale) => Math.round(15 + 100 * scale)',
    ),
  },
};

/**
 * @param {Settings} settings
 * @param {Graph} graph
 * @returns {DeclutterOptions<Node>['accessors']}
 */
function accessorsOf({ priority, sizeByNode, fontSize, details, zoomRange }, graph) {
  // The number of labels that may show grows with the square of the scale, as the graph's area does.
  const step = Number((Math.sqrt(graph.nodes.length) / 150).toPrecision(2));
  const size = written(
    (/** @type {Node} */ node) => fontSize + Math.round(7 * node.importance ** 2),
    `(node) =>\n  ${fontSize} + Math.round(7 * node.importance ** 2)`,
  );
  const minZoom = written(
    (/** @type {Node} */ node) => (step * Math.sqrt(node.rank)) / 8,
    `(node) => (${step} * Math.sqrt(node.rank)) / 8`,
  );
  return {
    priority: priority === 'importance' ? 'importance' : undefined,
    label: TEXTS[details],
    fontSize: sizeByNode ? size : undefined,
    minZoom: zoomRange ? minZoom : undefined,
    angle: graph.data.angles && 'angle',
    anchors: graph.data.angles && outwards,
    labelOffset: 'labelOffset',
  };
}

/**
 * Every option that the panel sets; one at the engine's default is undefined.
 * @param {Settings} settings
 * @param {Graph} graph
 * @param {Rectangle[]} obstacles
 * @returns {DeclutterOptions<Node> & { font: string }}
 */
export function optionsOf(settings, graph, obstacles) {
  /** @type {<Value>(value: Value, usual: unknown) => Value | undefined} */
  const unless = (value, usual) => (String(value) === String(usual) ? undefined : value);
  const largeRadius = graph.radiusUnits === 'world' ? 8 : 4;
  return {
    font: `${settings.fontSize}px ${settings.typeface}`,
    placement: unless(settings.placement, 'clear'),
    margin: unless(settings.margin, 4),
    anchors: unless(settings.anchors, ANCHORS[settings.placement]),
    quality: unless(settings.quality, 'fast'),
    nudge: unless(settings.nudge, 0),
    leaders: unless(settings.leaders, 0),
    forcedLeaders: unless(settings.forcedLeaders, true),
    labelAll: unless(settings.labelAll, false),
    markers: unless(settings.markers, settings.placement === 'clear'),
    avoidNodes: { all: true, large: largeRadius }[settings.avoidNodes],
    maxLabels: CAPS[settings.cap]?.maxLabels,
    maxLabelsPerFrame: CAPS[settings.cap]?.maxLabelsPerFrame,
    maxWidth: settings.maxWidth,
    maxLines: unless(settings.maxLines, 1),
    edgeFont:
      settings.edges === 'none' ? undefined : `${settings.fontSize - 1}px ${settings.typeface}`,
    edgeOrientation: settings.edges === 'horizontal' ? 'horizontal' : undefined,
    interval: unless(settings.interval, 200),
    fadeMs: unless(settings.fadeMs, 150),
    stickiness: unless(settings.stickiness, 0.5),
    hideWhileZooming: unless(settings.hideWhileZooming, false),
    radiusUnits: unless(graph.radiusUnits, 'world'),
    accessors: accessorsOf(settings, graph),
    edgeAccessors: graph.data.curvatures && { curvature: 'curvature', path: 'path' },
    obstacles: settings.obstacles ? obstacles : undefined,
  };
}
