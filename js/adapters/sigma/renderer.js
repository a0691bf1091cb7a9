// Keeps sigma.js from drawing the labels that the adapter draws. Its settings stay the program's,
// so this goes through the private methods that draw labels.

import { intercept, requireMembers } from '../intercept.js';

/** @import { Attributes, Sigma, SigmaReader } from './reader.js' */

/**
 * The canvas that labels belong above. In version 3, hovers and their nodes lie above it.
 * @param {Sigma & Attributes} sigma
 * @returns {HTMLCanvasElement | undefined}
 */
export const canvasOf = (sigma) => sigma.getStageCanvas?.() ?? sigma.getCanvases().labels;

/**
 * Whether this is version 3's own way to draw a hover, a white disc joined to a white box, which
 * leaves the box out if there is no label. Sigma offers no way to ask.
 * @param {unknown} draw
 */
const isStockHover = (draw) => /Math\.asin/.test(`${draw}`) && /#FFF\b/.test(`${draw}`);

/** @param {Sigma & Attributes} sigma */
export function checkRenderer(sigma) {
  const ofVersion4 = [
    ...['refreshNodeState', 'refreshEdgeState', 'labelRenderer.displayedNodeLabels'],
    ...['labelRenderer.computeDisplayedNodeLabels', 'labelRenderer.computeDisplayedEdgeLabels'],
    'labelRenderer.edgeLabelCandidates',
  ];
  const ofVersion3 = [
    ...['renderLabels', 'renderEdgeLabels', 'renderHighlightedNodes'],
    ...['settings', 'canvasContexts.hovers'],
  ];
  const own = 'getPrimitives' in sigma ? ofVersion4 : ofVersion3;
  requireMembers('sigma', sigma, ['addNode', 'addEdge', ...own]);
}

/**
 * @param {Sigma & Attributes} sigma
 * @param {SigmaReader} reader
 * @param {AbortSignal} signal gives the labels back to sigma
 * @param {() => void} onHoverText called when sigma has drawn or erased the text of a hover
 */
export function silence(sigma, reader, signal, onHoverText) {
  if (reader.isVersion4) silenceVersion4(sigma.labelRenderer, reader, signal);
  else silenceVersion3(sigma, reader, signal, onHoverText);
  // Programs turn `renderLabels` off to make way for the adapter, so only a later call counts.
  intercept(sigma, 'setSetting', signal, (set, name, value) => {
    if (name === 'renderLabels') reader.showsNodeLabels = value;
    return set(name, value);
  });
  intercept(sigma, 'setSettings', signal, (set, settings) => {
    reader.showsNodeLabels = settings?.renderLabels ?? reader.showsNodeLabels;
    return set(settings);
  });
}

/**
 * Sigma labels an edge if it labels both ends, so it still chooses node labels, for that alone.
 * @param {Attributes} renderer sigma's LabelRenderer
 * @param {SigmaReader} reader
 * @param {AbortSignal} signal
 */
function silenceVersion4(renderer, reader, signal) {
  let chosen = new Set();
  intercept(renderer, 'computeDisplayedNodeLabels', signal, (choose) => {
    if (reader.leavesEdges) choose();
    [chosen, renderer.displayedNodeLabels] = [renderer.displayedNodeLabels, new Set()];
  });
  intercept(renderer, 'computeDisplayedEdgeLabels', signal, (choose) => {
    renderer.displayedNodeLabels = chosen;
    choose();
    renderer.displayedNodeLabels = new Set();
    renderer.edgeLabelCandidates = renderer.edgeLabelCandidates.filter(
      (/** @type {string} */ key) => reader.leavesEdge(key),
    );
  });
}

/**
 * A hover that the program draws gets its label, and the adapter leaves out any that it writes.
 * @param {Attributes} sigma
 * @param {SigmaReader} reader
 * @param {AbortSignal} signal
 * @param {() => void} onHoverText
 */
function silenceVersion3(sigma, reader, signal, onHoverText) {
  intercept(sigma, 'renderLabels', signal, () => sigma);
  intercept(sigma, 'renderEdgeLabels', signal, () => sigma);
  intercept(sigma.canvasContexts.hovers, 'fillText', signal, (write, text, ...place) => {
    reader.hoverTexts.push(`${text}`);
    write(text, ...place);
  });
  intercept(sigma, 'renderHighlightedNodes', signal, (render) => {
    const { settings } = sigma;
    const [draw, hadText] = [settings.defaultDrawNodeHover, reader.hoverTexts.length > 0];
    reader.hoverTexts = [];
    reader.hasStockHover = isStockHover(draw);
    if (reader.hasStockHover && reader.showsNodeLabels) {
      settings.defaultDrawNodeHover = (/** @type {any[]} */ ...[context, data, all]) =>
        draw(context, { ...data, label: null }, all);
    }
    try {
      render();
    } finally {
      settings.defaultDrawNodeHover = draw;
    }
    if (hadText || reader.hoverTexts.length > 0) onHoverText();
  });
}
