// Reads a sigma.js renderer. What differs between versions 3 and 4 is here.

/** @import { Label, View } from '../../labels/types.js' */
/** @import { Look } from '../overlay.js' */
/** @typedef {Record<string, any>} Attributes */

/**
 * What the adapter uses of a Sigma, which versions 3 and 4 both have.
 * @typedef {{
 *   on(event: any, listener: any): unknown,
 *   off(event: any, listener: any): unknown,
 *   getGraph(): any,
 *   getCamera(): { x: number, y: number, ratio: number, angle: number },
 *   getContainer(): HTMLElement,
 *   getDimensions(): { width: number, height: number },
 *   getNodeDisplayData(key: string): Attributes | undefined,
 *   getEdgeDisplayData(key: string): Attributes | undefined,
 *   getSetting(name: any): any,
 *   setSetting(name: any, value: any): unknown,
 *   framedGraphToViewport(point: { x: number, y: number }, override?: any): { x: number, y: number },
 *   scaleSize(size?: number): number,
 *   scheduleRender(): unknown,
 * }} Sigma
 */

/**
 * An item as sigma displays it. The public getters copy every field, which costs many times more
 * than all else here, so they only stand in for sigma's private cache if that is not found.
 * @param {Sigma & Attributes} sigma
 * @param {Label['kind']} kind
 * @param {string} key
 * @returns {Attributes | undefined}
 */
function displayed(sigma, kind, key) {
  const { nodeDataCache, edgeDataCache } = sigma.internals ?? sigma;
  if (kind === 'node') return nodeDataCache?.[key] ?? sigma.getNodeDisplayData(key);
  return edgeDataCache?.[key] ?? sigma.getEdgeDisplayData(key);
}

/** @type {(data: Attributes) => boolean} */
const isHidden = (data) => data.hidden || data.visibility === 'hidden';

/** @type {(data: Attributes) => string} */
const textOf = (data) => (data.labelVisibility === 'hidden' ? '' : (data.label ?? ''));

/**
 * Turns sigma's own labels off.
 * @param {Sigma} sigma
 * @returns {() => void} turns them back on
 */
export function silence(sigma) {
  /** @type {Attributes} */
  const settings = { renderLabels: false, renderEdgeLabels: false };
  // Version 3 draws a hovered node's label whatever `renderLabels` says.
  const drawHover = sigma.getSetting('defaultDrawNodeHover');
  if (drawHover) {
    settings.defaultDrawNodeHover = (/** @type {any[]} */ ...[context, data, all]) =>
      drawHover(context, { ...data, label: null }, all);
  }
  const before = Object.keys(settings).map((name) => [name, sigma.getSetting(name)]);
  for (const [name, value] of Object.entries(settings)) sigma.setSetting(name, value);
  return () => {
    for (const [name, value] of before) sigma.setSetting(name, value);
  };
}

/**
 * Sigma frames the graph in a unit square, with y upwards. This is that square's side in pixels
 * while the camera's ratio is 1. With positions in those pixels, the engine's scale is 1 / ratio.
 * @param {Sigma} sigma
 */
export function frameSize(sigma) {
  const cameraState = { x: 0, y: 0, ratio: 1, angle: 0 };
  const { x } = sigma.framedGraphToViewport({ x: 1, y: 0 }, { cameraState });
  return x - sigma.getDimensions().width / 2;
}

/**
 * @param {Sigma} sigma
 * @param {number} size from `frameSize`
 * @returns {View & { matrix: number[] }}
 */
export function viewOf(sigma, size) {
  const { width, height } = sigma.getDimensions();
  const camera = sigma.getCamera();
  const [a, b] = [Math.cos(camera.angle) / camera.ratio, Math.sin(camera.angle) / camera.ratio];
  const [x, y] = [camera.x * size, -camera.y * size];
  const matrix = [a, b, -b, a, width / 2 - a * x + b * y, height / 2 - b * x - a * y];
  return { width, height, matrix, radiusScale: sigma.scaleSize(1) || 1 };
}

/**
 * The nodes as sigma drew them, after its reducers and styles. Their positions are framed only
 * once it has rendered.
 * @param {Sigma} sigma
 * @param {number} size from `frameSize`
 */
export function readNodes(sigma, size) {
  const graph = sigma.getGraph();
  /** @type {string[]} */
  const id = graph.nodes();
  const [x, y, radius, degree] = Array.from({ length: 4 }, () => new Float64Array(id.length));
  const [label, fontSize] = [new Array(id.length), new Array(id.length)];
  const forced = [];
  for (const [i, key] of id.entries()) {
    const data = displayed(sigma, 'node', key) ?? { hidden: true };
    x[i] = isHidden(data) ? NaN : data.x * size;
    y[i] = -data.y * size;
    radius[i] = Math.max(data.size, 0) || 0;
    degree[i] = graph.degree(key);
    label[i] = textOf(data);
    fontSize[i] = data.labelSize > 0 ? data.labelSize : undefined;
    if (data.highlighted || data.forceLabel || data.labelVisibility === 'visible') forced.push(key);
  }
  return { columns: { id, x, y, radius, degree, label }, fontSize, forced };
}

/** @param {Sigma} sigma */
export function readEdges(sigma) {
  const graph = sigma.getGraph();
  /** @type {string[][]} */
  const [id, label] = [[], []];
  for (const key of graph.edges()) {
    const data = displayed(sigma, 'edge', key);
    if (!data || isHidden(data)) continue;
    id.push(key);
    label.push(textOf(data));
  }
  const [source, target] = ['source', 'target'].map((end) => id.map((key) => graph[end](key)));
  return { id, source, target, label };
}

/**
 * Version 3 has fonts in its settings. Version 4 has one for each node, and the first serves all.
 * @param {Sigma} sigma
 * @param {string | undefined} firstNode
 */
export function fontsOf(sigma, firstNode) {
  if (sigma.getSetting('labelFont')) {
    return ['label', 'edgeLabel'].map((prefix) => {
      const [weight, size, family] = ['Weight', 'Size', 'Font'].map((part) =>
        sigma.getSetting(prefix + part),
      );
      return `${weight} ${size}px ${family}`;
    });
  }
  const data = firstNode === undefined ? undefined : sigma.getNodeDisplayData(firstNode);
  return [`12px ${data?.labelFont ?? 'sans-serif'}`];
}

/**
 * @param {Sigma} sigma
 * @param {Label} label
 * @returns {Look}
 */
export function lookOf(sigma, { kind, id }) {
  const data = displayed(sigma, kind, `${id}`);
  const setting = sigma.getSetting(kind === 'node' ? 'labelColor' : 'edgeLabelColor');
  const color = setting ? data?.[setting.attribute] || setting.color : data?.labelColor;
  return { color, background: data?.labelBackgroundColor };
}
