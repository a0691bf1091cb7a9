// Reads Cytoscape.js elements as its style sheet draws them.

import { between, bezierPath, finitePath } from '../curves.js';
import { NOWHERE } from '../mirror.js';

/** @import { EdgeSingular, NodeSingular } from 'cytoscape' */
/** @import { Anchor, DeclutterOptions, Label, Rectangle } from '../../labels/types.js' */
/** @import { Fields, Reader } from '../mirror.js' */
/** @import { Look } from '../style.js' */
/** @typedef {NodeSingular | EdgeSingular} Element */

/** A parent stands for its edges' ends only, so no label should make way for it. */
const LEAST_PRIORITY = -Number.MAX_VALUE;

/**
 * A style's parsed value. It is many times quicker to get than `style()`'s text.
 * @param {Element} element
 * @param {string} name
 * @returns {any}
 */
const styleOf = (element, name) => element.numericStyle(name);

/** @type {(element: any, name: string) => boolean} by a style sheet, rather than by default */
const isSet = (element, name) => Boolean(element.pstyle(name, false));

/** @type {(node: any, alignment: string) => boolean} or in any other place that is no anchor */
const isInside = (node, alignment) =>
  !/^(center|top|bottom|left|right)$/.test(styleOf(node, alignment));

/** @param {Element} element */
const opacityOf = (element) => element.effectiveOpacity() * styleOf(element, 'text-opacity');

/**
 * Cytoscape keeps the labels of parents, and those that stand in a corner or at a side within a node.
 * @param {Element} element
 */
export function isTakenOver(element) {
  if (!element.isNode()) return true;
  return !(
    element.isParent() ||
    isInside(element, 'text-valign') ||
    isInside(element, 'text-halign')
  );
}

/** Clockwise from the right, an eighth of a turn apart. */
const COMPASS = /** @type {const} */ ([
  'right',
  'bottom-right',
  'bottom',
  'bottom-left',
  'left',
  'top-left',
  'top',
  'top-right',
]);

/** @type {(node: any) => number | undefined} in radians; `none` and `autorotate` are no angle */
function angleOf(node) {
  const { pfValue } = node.pstyle('text-rotation');
  return (typeof pfValue === 'number' && pfValue) || undefined;
}

/**
 * An anchor turns with its label. So a turned text still starts at the node if it stood to its left
 * or right, but one above or below takes the anchor that the turn brings there.
 * @param {NodeSingular} node
 * @param {number} [angle]
 * @returns {Anchor | undefined} undefined if the style sheet says nothing
 */
function sideOf(node, angle) {
  const side = styledSideOf(node) ?? (angle ? 'top' : undefined);
  if (!angle || (side !== 'top' && side !== 'bottom')) return side;
  return COMPASS.at((COMPASS.indexOf(side) - Math.round((4 * angle) / Math.PI)) % 8);
}

/** @param {NodeSingular} node */
function styledSideOf(node) {
  if (!isSet(node, 'text-valign') && !isSet(node, 'text-halign')) return undefined;
  const sides = [styleOf(node, 'text-valign'), styleOf(node, 'text-halign')];
  return /** @type {Anchor} */ (sides.filter((side) => side !== 'center').join('-') || 'center');
}

/**
 * The zoom from which `min-zoomed-font-size` lets a label show. Cytoscape compares it with the font's
 * size in a texture, whose scale is that of device pixels rounded up to a power of two.
 * @param {Element} element
 */
function minZoomOf(element) {
  const scale = styleOf(element, 'min-zoomed-font-size') / styleOf(element, 'font-size');
  if (!(scale > 0)) return undefined;
  return ((1 + 1e-6) * 2 ** (Math.ceil(Math.log2(scale)) - 1)) / devicePixelRatio;
}

/**
 * The points that an edge runs through, unless it goes straight between its nodes' centres.
 * @param {EdgeSingular} edge
 */
function pathOf(edge) {
  const endsAtParent = edge.source().isParent() || edge.target().isParent();
  if (styleOf(edge, 'curve-style') === 'haystack' && !edge.isLoop() && !endsAtParent) {
    return undefined;
  }
  const [controls, corners] = [edge.controlPoints() ?? [], edge.segmentPoints() ?? []];
  const isBent = controls.length + corners.length > 0;
  if (!isBent && !endsAtParent) return undefined;
  const [start, end] = [edge.sourceEndpoint(), edge.targetEndpoint()];
  // A curve is a chain of quadratic ones, which meet halfway between two control points.
  const pieces = controls.flatMap((control, i) => {
    const from = i > 0 ? between(controls[i - 1], control) : start;
    const to = i + 1 < controls.length ? between(control, controls[i + 1]) : end;
    return bezierPath([from, control, to]).slice(1, -1);
  });
  return finitePath([start, ...pieces, ...corners, end]);
}

/**
 * @param {Label} label
 * @param {DeclutterOptions} given the program's options
 * @returns {Look}
 */
export function lookOf(label, given) {
  const element = label.node ?? label.edge;
  /** @param {string} name of a pair of properties, its colour and its opacity */
  const colorOf = (name) => {
    const opacity = styleOf(element, `${name}-opacity`);
    return opacity > 0
      ? `rgba(${styleOf(element, `${name}-color`).slice(0, 3)},${opacity})`
      : undefined;
  };
  // A node's own colour is behind a label that lies inside it, and a halo would only blur that.
  const isCentred = label.kind === 'node' && label.anchor === 'center' && !label.leader;
  const fits = isCentred && label.width <= element.renderedOuterWidth();
  const outline = styleOf(element, 'text-outline-width') > 0 ? colorOf('text-outline') : undefined;
  const justification = given.align ? 'auto' : styleOf(element, 'text-justification');
  return {
    color: isCentred || isSet(element, 'color') ? element.style('color') : undefined,
    background: colorOf('text-background'),
    halo: outline ?? (fits ? null : undefined),
    opacity: opacityOf(element),
    align: justification === 'auto' ? undefined : justification,
  };
}

export class CytoscapeReader {
  /** @type {Reader<NodeSingular>} */
  nodes = { id: (node) => node.id(), data: (node) => node.data(), fields: (n) => this.#node(n) };
  /** @type {Reader<EdgeSingular>} */
  edges = { id: (edge) => edge.id(), data: (edge) => edge.data(), fields: (e) => this.#edge(e) };
  /** @type {Set<Element>} with a label that Cytoscape draws */
  #keepers = new Set();
  /** @type {Set<Element>} the edges whose labels turn with them */
  #turning = new Set();
  #engine;

  /** @param {{ given: DeclutterOptions }} engine */
  constructor(engine) {
    this.#engine = engine;
  }

  /**
   * The engine has one orientation for all edges.
   * @returns {DeclutterOptions['edgeOrientation']}
   */
  edgeOrientation() {
    for (const edge of this.#turning) {
      if (!edge.removed()) return 'along';
      this.#turning.delete(edge);
    }
    return 'horizontal';
  }

  /**
   * The boxes of the labels that Cytoscape draws itself, in screen pixels.
   * @param {{ width: number, height: number, x: number, y: number, scale: number }} view
   * @returns {Rectangle[]}
   */
  obstacles({ width, height, x, y, scale }) {
    const boxes = [];
    for (const element of this.#keepers) {
      if (element.removed()) this.#keepers.delete(element);
      if (element.removed() || scale < (minZoomOf(element) ?? 0)) continue;
      element.boundingBox();
      const { main, source, target } = /** @type {any} */ (element)._private.labelBounds ?? {};
      for (const box of element.isNode() ? [main] : [source, target]) {
        if (!(box?.w > 0)) continue;
        const [left, top] = [box.x1 * scale + x, box.y1 * scale + y];
        boxes.push({ x: left, y: top, width: box.w * scale, height: box.h * scale });
      }
    }
    return boxes.filter(
      (box) => box.x < width && box.y < height && box.x + box.width > 0 && box.y + box.height > 0,
    );
  }

  /**
   * @param {NodeSingular} node
   * @returns {Fields}
   */
  #node(node) {
    const { font, anchors } = this.#engine.given;
    const [muted, isParent, shows] = [!isTakenOver(node), node.isParent(), node.visible()];
    const [width, height] = isParent ? [0, 0] : [node.outerWidth(), node.outerHeight()];
    const isDisc = width === height && styleOf(node, 'shape') === 'ellipse';
    const angle = muted ? undefined : angleOf(node);
    const [side, { x, y }] = [muted ? undefined : sideOf(node, angle), node.position()];
    this.#keep(node, muted && shows && styleOf(node, 'label'));
    return {
      x: shows ? x : NaN,
      y,
      radius: Math.min(width, height) / 2,
      nodeWidth: isDisc || this.#engine.given.accessors?.radius ? undefined : width,
      nodeHeight: isDisc || this.#engine.given.accessors?.radius ? undefined : height,
      degree: node.degree(false),
      priority: isParent ? LEAST_PRIORITY : undefined,
      ...this.#text(node, muted, font),
      angle,
      anchors: anchors && side !== 'center' ? undefined : side,
      force: node.selected() ? 'selected' : undefined,
    };
  }

  /**
   * @param {EdgeSingular} edge
   * @returns {Fields}
   */
  #edge(edge) {
    const { font, edgeFont, edgeAccessors } = this.#engine.given;
    const shows = edge.visible();
    const text = this.#text(edge, !shows, edgeFont ?? font);
    const hasLabel = shows && (text.label || edgeAccessors?.label);
    this.#keep(edge, shows && (styleOf(edge, 'source-label') || styleOf(edge, 'target-label')));
    this.#turning[styleOf(edge, 'text-rotation') === 'autorotate' ? 'add' : 'delete'](edge);
    return {
      source: shows ? edge.source().id() : NOWHERE,
      target: edge.target().id(),
      ...text,
      path: hasLabel ? pathOf(edge) : undefined,
      force: hasLabel && edge.selected() ? 'selected' : undefined,
    };
  }

  /**
   * @param {Element} element
   * @param {boolean} muted
   * @param {unknown} ownFont from the options, which then gives the size too
   */
  #text(element, muted, ownFont) {
    const { accessors, edgeAccessors } = this.#engine.given;
    const label = muted ? '' : this.#wording(element);
    if (!label && !(element.isNode() ? accessors : edgeAccessors)?.label) {
      return { label, font: undefined, fontSize: undefined, minZoom: undefined, muted };
    }
    const [style, weight, family] = ['font-style', 'font-weight', 'font-family'].map((name) =>
      styleOf(element, name),
    );
    return {
      label,
      font: ownFont ? undefined : `${style} ${weight} 16px ${family}`,
      fontSize: ownFont ? undefined : Math.max(styleOf(element, 'font-size'), 1),
      minZoom: minZoomOf(element),
      muted,
    };
  }

  /**
   * The text as Cytoscape wraps or cuts it, unless the options say how to.
   * @param {Element} element
   * @returns {string}
   */
  #wording(element) {
    const text = /** @type {any} */ (element).pstyle('label').strValue;
    if (!text || opacityOf(element) === 0) return '';
    const [wrap, transform] = [styleOf(element, 'text-wrap'), styleOf(element, 'text-transform')];
    if (wrap !== 'none' && this.#engine.given.maxWidth === undefined) {
      const wrapped = /** @type {any} */ (element).renderer().getLabelText(element);
      return wrapped.replace(/\u200b| +$/gm, '');
    }
    const line = wrap === 'wrap' ? text : text.replaceAll('\n', ' ');
    if (transform === 'uppercase') return line.toUpperCase();
    return transform === 'lowercase' ? line.toLowerCase() : line;
  }

  /**
   * @param {Element} element
   * @param {unknown} isKept
   */
  #keep(element, isKept) {
    if (isKept && opacityOf(element) > 0) this.#keepers.add(element);
    else this.#keepers.delete(element);
  }
}
