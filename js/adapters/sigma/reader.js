// Reads nodes and edges as sigma.js displays them, after its reducers and styles.

import { NOWHERE } from '../mirror.js';
import { aspectOf, curvatureInVersion3, loopPath, pathNameOf } from './geometry.js';

/** @import { Anchor, DeclutterOptions, Label, View } from '../../labels/types.js' */
/** @import { Fields, Reader } from '../mirror.js' */
/** @import { Look } from '../style.js' */
/** @import { Entry } from './entries.js' */
/** @typedef {Record<string, any>} Attributes */
/** @typedef {Label['kind']} Kind */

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

/** @type {Record<string, Anchor[]>} by `labelPosition`; its default, "right", leaves the side open */
const SIDES = { left: ['left'], above: ['top'], below: ['bottom'], over: ['center'] };

/** The paths of version 4 that the engine can follow. Sigma keeps the labels of any other. */
const KNOWN_PATHS = ['straight', 'curved', 'loop'];

/** @type {(data: Attributes) => boolean} */
const isHidden = (data) => data.hidden || data.visibility === 'hidden';

/** @type {(data: Attributes) => string} */
const textOf = (data) => (data.labelVisibility === 'hidden' ? '' : `${data.label ?? ''}`);

/** @type {(data: Attributes) => boolean} */
const isForced = (data) => data.forceLabel || data.labelVisibility === 'visible';

/** Sigma's own colours for text, which give way to ones that suit the page. */
const STOCK_COLORS = { node: '#000', edge: '#666' };

/** Stands for an item that sigma has no display data for. */
const ABSENT = { hidden: true };

/** Version 4 writes a font as in CSS, but with no size: "italic bold Georgia, serif". */
const FONT_KEYWORDS = /^\s*(?:(?:normal|italic|oblique|bold|bolder|lighter|\d{3})\s+)*/i;

export class SigmaReader {
  /** @type {string | undefined} */
  hovered;
  showsNodeLabels = true;
  /** @type {string[]} what version 3 has written on its layer of hovers */
  hoverTexts = [];
  hasStockHover = false;
  /** @type {Reader<any>} */
  nodes = this.#readerOf((entry) => this.#nodeFields(entry));
  /** @type {Reader<any>} */
  edges = this.#readerOf((entry) => this.#edgeFields(entry));

  /** @type {Sigma & Attributes} */
  #sigma;
  #engine;
  /** @type {Attributes} */
  #primitives;
  /** @type {string[]} */
  #loops = [];
  /** @type {Map<string, string>} CSS fonts, by version 4's */
  #fonts = new Map();
  /** The side of the unit square that sigma frames the graph in, in pixels at a ratio of 1. */
  #size = 0;

  /**
   * @param {Sigma & Attributes} sigma
   * @param {{ given: DeclutterOptions, setDefaults(defaults: DeclutterOptions): void }} engine
   */
  constructor(sigma, engine) {
    this.#sigma = sigma;
    this.#engine = engine;
    this.#primitives = sigma.getPrimitives?.() ?? {};
    this.isVersion4 = 'getPrimitives' in sigma;
    /** Whether any edge's label may be left to sigma. */
    this.leavesEdges = this.#primitives.edges?.paths?.some(
      (/** @type {Attributes} */ { name }) => !KNOWN_PATHS.includes(name),
    );
  }

  /**
   * Takes the frame's size, and the fonts that version 3 has in its settings.
   * @returns {boolean} whether all positions change with it
   */
  reframe() {
    const sigma = this.#sigma;
    const [font, edgeFont] = (this.isVersion4 ? [] : ['label', 'edgeLabel']).map((prefix) => {
      const setting = (/** @type {string} */ part) => sigma.getSetting(prefix + part);
      return `${setting('Weight')} ${setting('Size')}px ${setting('Font')}`;
    });
    this.#engine.setDefaults({ font, edgeFont: this.#engine.given.font ? undefined : edgeFont });
    const cameraState = { x: 0, y: 0, ratio: 1, angle: 0 };
    const { x } = sigma.framedGraphToViewport({ x: 1, y: 0 }, { cameraState });
    const before = this.#size;
    this.#size = x - sigma.getDimensions().width / 2;
    return this.#size !== before;
  }

  /**
   * With positions in the frame's pixels, the engine's scale is 1 / the camera's ratio.
   * @returns {View}
   */
  view() {
    const { width, height } = this.#sigma.getDimensions();
    const camera = this.#sigma.getCamera();
    const [a, b] = [Math.cos(camera.angle) / camera.ratio, Math.sin(camera.angle) / camera.ratio];
    const [x, y] = [camera.x * this.#size, -camera.y * this.#size];
    const matrix = [a, b, -b, a, width / 2 - a * x + b * y, height / 2 - b * x - a * y];
    return { width, height, matrix, radiusScale: this.#sigma.scaleSize(1) || 1 };
  }

  /** The loops with labels that were read since this was last asked. */
  takeLoops() {
    return this.#loops.splice(0);
  }

  /**
   * @param {string} key of a node
   * @param {Fields} fields as they were last read
   */
  hasMoved(key, fields) {
    const { x, y } = this.#displayed('node', key);
    return fields.x !== x * this.#size || fields.y !== -y * this.#size;
  }

  /** @param {string} key whose label sigma draws itself, along a path that only it knows */
  leavesEdge(key) {
    const data = this.#displayed('edge', key);
    return !KNOWN_PATHS.includes(pathNameOf(this.#sigma, this.#primitives, key, data));
  }

  /**
   * @param {Label} label
   * @returns {Look}
   */
  lookOf({ kind, id, anchor, width }) {
    const data = this.#displayed(kind, `${id}`);
    const setting = this.#sigma.getSetting(kind === 'node' ? 'labelColor' : 'edgeLabelColor');
    const isHover = kind === 'node' && (data.highlighted || id === this.hovered);
    const hasBackdrop = data.backdropVisibility === 'visible' && data.backdropArea !== 'node';
    // A node's own colour is behind a label that lies inside it, and a halo would only blur that.
    const isInside =
      kind === 'node' && anchor === 'center' && width <= 2 * this.#sigma.scaleSize(data.size);
    const color = setting ? data[setting.attribute] || setting.color : data.labelColor;
    return {
      color: color === STOCK_COLORS[kind] && data.labelPosition !== 'over' ? undefined : color,
      halo: isInside ? null : undefined,
      background: data.labelBackgroundColor || undefined,
      backdrop: hasBackdrop
        ? data.backdropColor
        : isHover && this.hasStockHover
          ? '#fff'
          : undefined,
      opacity: isHover && this.hoverTexts.some((text) => text.includes(data.label)) ? 0 : 1,
    };
  }

  /** @type {(fields: (entry: Entry) => Fields) => Reader<Entry>} */
  #readerOf(fields) {
    const data = (/** @type {Entry} */ entry) => entry.attributes;
    return { id: ({ key }) => key, fields, data, argument: data };
  }

  /**
   * The public getters copy every field, which costs many times more than all else here, so they
   * only stand in for sigma's private cache if that is not found.
   * @param {Kind} kind
   * @param {string} key
   * @returns {Attributes}
   */
  #displayed(kind, key) {
    const sigma = this.#sigma;
    const { nodeDataCache, edgeDataCache } = sigma.internals ?? sigma;
    if (kind === 'node') return nodeDataCache?.[key] ?? sigma.getNodeDisplayData(key) ?? ABSENT;
    return edgeDataCache?.[key] ?? sigma.getEdgeDisplayData(key) ?? ABSENT;
  }

  /**
   * @param {Entry} entry
   * @returns {Fields}
   */
  #nodeFields({ key }) {
    const data = this.#displayed('node', key);
    const { font, anchors } = this.#engine.given;
    const radius = Math.max(data.size, 0) || 0;
    const aspect = aspectOf(data, this.#primitives);
    const muted = !this.showsNodeLabels;
    const isKept = !anchors || data.labelPosition === 'over';
    return {
      x: isHidden(data) ? NaN : data.x * this.#size,
      y: -data.y * this.#size,
      radius,
      nodeWidth: aspect && 2 * radius * Math.min(aspect, 1),
      nodeHeight: aspect && (2 * radius) / Math.max(aspect, 1),
      degree: this.#sigma.getGraph().degree(key),
      label: muted ? '' : textOf(data),
      font: !font && this.isVersion4 && data.labelFont ? this.#cssFont(data.labelFont) : undefined,
      fontSize: !font && data.labelSize >= 1 ? data.labelSize : undefined,
      anchors: isKept ? SIDES[data.labelPosition] : undefined,
      force: key === this.hovered || data.highlighted || isForced(data) ? 'highlighted' : undefined,
      muted,
    };
  }

  /**
   * @param {Entry} entry
   * @returns {Fields}
   */
  #edgeFields({ key }) {
    const sigma = this.#sigma;
    const [graph, data] = [sigma.getGraph(), this.#displayed('edge', key)];
    const source = graph.source(key);
    const pathName = this.isVersion4 ? pathNameOf(sigma, this.#primitives, key, data) : 'straight';
    const muted =
      isHidden(data) || !sigma.getSetting('renderEdgeLabels') || !KNOWN_PATHS.includes(pathName);
    const curvature = pathName === 'curved' ? data.curvature : curvatureInVersion3(sigma, data);
    const isLoop = pathName === 'loop' && !muted;
    if (isLoop) this.#loops.push(key);
    return {
      source: isHidden(data) ? NOWHERE : source,
      target: graph.target(key),
      label: muted ? '' : textOf(data),
      curvature: Number.isFinite(curvature) ? curvature : undefined,
      path: isLoop ? this.#loopOf(data, source) : undefined,
      force: !muted && isForced(data) ? 'highlighted' : undefined,
      muted,
    };
  }

  /**
   * @param {Attributes} data
   * @param {string} nodeKey
   */
  #loopOf(data, nodeKey) {
    const { x, y, size } = this.#displayed('node', nodeKey);
    const { ratio, angle } = this.#sigma.getCamera();
    const centre = { x: x * this.#size, y: -y * this.#size };
    return loopPath(data, centre, this.#sigma.scaleSize(size) * ratio, angle);
  }

  /** @param {string} font of version 4; each node's `fontSize` replaces the size put in here */
  #cssFont(font) {
    if (!this.#fonts.has(font)) this.#fonts.set(font, font.replace(FONT_KEYWORDS, '$&12px '));
    return this.#fonts.get(font);
  }
}
