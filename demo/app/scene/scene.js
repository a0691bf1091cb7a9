// The picture: a graph, its labels before and after decluttering, and what is in focus. It draws
// only when something has changed.

import { PixiLabels } from 'declutter-wasm/pixi';
import { Container, Graphics } from 'pixi.js';
import { pointsOf } from '../graph/curves.js';
import { Graph } from '../graph/graph.js';
import { Arrows } from './arrows.js';
import { Camera } from './camera.js';
import { Crowd } from './crowd.js';
import { GraphMeshes } from './meshes.js';
import { textColor } from './palette.js';

/** @import { DeclutterOptions, Label } from 'declutter-wasm' */
/** @import { Application } from 'pixi.js' */
/** @import { Node } from '../graph/graph.js' */

export const BACKGROUND = '#0b0f17';

/** A hub has hundreds of neighbours; this many get a forced label. */
const MOST_HIGHLIGHTED = 24;

/** It fires `draw` after each frame. */
export class Scene extends EventTarget {
  graph = new Graph({ labels: [], sources: [], targets: [] });
  /** @type {number[]} */
  selected = [];
  /** @type {number | undefined} */
  hovered;
  /** The share of the width, from the left, that is not decluttered. */
  split = 0;
  /** What the engine did in the last frame. */
  work = { ms: 0, recomputed: false };
  /** How many labels the part that is not decluttered has. */
  crowdSize = 0;
  /** Holds the graph, in its own units. */
  world = new Container();

  #meshes = new GraphMeshes(this.graph);
  #arrows = this.world.addChild(new Arrows());
  /** @type {ReturnType<Graph['edges']>} whose paths move with their nodes */
  #loops = [];
  #crowd = new Crowd('12px sans-serif');
  /** @type {Set<number>} the nodes in focus, and their neighbours */
  #lit = new Set();
  #masks = [new Graphics(), new Graphics()];
  #before;
  #moved = false;
  #request = 0;

  /** @param {Application} app */
  constructor(app) {
    super();
    this.app = app;
    this.screen = app.screen;
    this.camera = new Camera(app.canvas, app.screen, () => this.requestDraw());
    app.stage.addChild(this.world, ...this.#masks);
    const style = {
      color: (/** @type {Label} */ label) => this.#colorOf(label),
      halo: (/** @type {Label} */ label) => (this.#isCentre(label) ? '#1f6feb' : BACKGROUND),
      leaderColor: '#93a1b5',
    };
    this.#before = new PixiLabels(app, this.world, { ...style, redraw() {} });
    /** @type {PixiLabels<Node>} */
    this.labels = new PixiLabels(app, this.world, {
      ...style,
      redraw: () => this.draw(),
      onLayout: ({ recomputed }, ms) => {
        this.work = { ms: this.work.ms + ms, recomputed };
      },
    });
    this.#before.container.mask = this.#masks[0];
    this.labels.container.mask = this.#masks[1];
  }

  /**
   * Shows a graph, or the same one with other options.
   * @param {Graph} graph
   * @param {DeclutterOptions<Node> & { font: string }} options
   * @param {boolean} hasEdgeLabels
   */
  load(graph, options, hasEdgeLabels) {
    const { declutter } = this.labels;
    const isNew = graph !== this.graph;
    declutter.setEdges([]);
    // Ids are indices, so labels would otherwise keep the state of the last graph's.
    if (isNew) declutter.setNodes([]);
    this.graph = graph;
    this.setOptions(options);
    declutter.setNodes(graph.nodes);
    declutter.setPositions(graph.xs, graph.ys);
    const edges = graph.edges(hasEdgeLabels);
    declutter.setEdges(edges);
    this.#loops = graph.data.curvatures ? edges.filter((edge) => edge.source === edge.target) : [];
    this.#moveLoops();
    if (!isNew) return;
    this.#meshes.destroy();
    this.#meshes = this.world.addChild(new GraphMeshes(graph));
    this.focus(undefined, []);
    this.camera.fit(graph);
  }

  /** @param {DeclutterOptions<Node> & { font: string }} options */
  setOptions(options) {
    this.labels.setOptions(options);
    this.#crowd = new Crowd(options.font);
    this.requestDraw();
  }

  /** @param {number} split */
  setSplit(split) {
    const { width, height } = this.screen;
    const edge = Math.round(split * width);
    this.split = split;
    this.#masks[0]
      .clear()
      .rect(-1, 0, edge + 1, height)
      .fill();
    this.#masks[1].clear().rect(edge, 0, width, height).fill();
    this.labels.show(split === 1 ? [] : null);
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    this.app.renderer.resize(Math.max(width, 1), Math.max(height, 1), devicePixelRatio);
    this.setSplit(this.split);
    this.nodesMoved();
    this.draw();
  }

  nodesMoved() {
    this.#moved = true;
    this.requestDraw();
  }

  /**
   * Forces the labels of these nodes and of their neighbours, and dims everything else.
   * @param {number | undefined} hovered
   * @param {number[]} selected
   */
  focus(hovered, selected) {
    const centres = hovered === undefined ? selected : [hovered, ...selected];
    const ends = this.graph.endsAround(centres);
    [this.hovered, this.selected, this.#lit] = [hovered, selected, new Set([...centres, ...ends])];
    const { nodes } = this.graph;
    const neighbours = [...new Set(ends)].sort((a, b) => nodes[a].rank - nodes[b].rank);
    this.labels.declutter.setSelected(centres);
    this.labels.declutter.setHighlighted(neighbours.slice(0, MOST_HIGHLIGHTED));
    this.#meshes.focus([...this.#lit], ends);
  }

  /** @param {number} id */
  pointOf(id) {
    return this.camera.transform.apply([this.graph.xs[id], this.graph.ys[id]]);
  }

  /**
   * Pins a node's label about a point on screen. One that is dropped on its node is free again.
   * @param {number} id
   * @param {number[]} point
   */
  pinLabel(id, point) {
    const node = this.graph.nodes[id];
    const offset = this.pointOf(id).map((own, axis) => point[axis] - own);
    node.labelOffset = Math.hypot(...offset) > this.radiusOf(id) + 4 ? offset : null;
    this.labels.declutter.updateNodes([node]);
  }

  /** @param {number} id */
  radiusOf(id) {
    const { nodes, radiusUnits } = this.graph;
    return nodes[id].radius * (radiusUnits === 'world' ? this.camera.transform.k : 1);
  }

  requestDraw() {
    this.#request ||= requestAnimationFrame(() => this.draw());
  }

  draw() {
    this.work = { ms: 0, recomputed: false };
    if (this.#moved) this.#takePositions();
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    const { x, y, k } = this.camera.transform;
    this.world.position.set(x, y);
    this.world.scale.set(k);
    this.#meshes.zoom(k, this.app.renderer.resolution);
    this.#arrows.show(this.graph, k);
    const crowd = this.split > 0 ? this.#crowd.labels(this, this.split * this.screen.width) : [];
    this.crowdSize = crowd.length;
    this.#before.show(crowd);
    this.app.render();
    this.dispatchEvent(new Event('draw'));
  }

  #takePositions() {
    const start = performance.now();
    this.labels.declutter.setPositions(this.graph.xs, this.graph.ys);
    this.#moveLoops();
    this.work.ms += performance.now() - start;
    this.#meshes.move();
    if (this.camera.follows) this.camera.fit(this.graph);
    this.#moved = false;
  }

  #moveLoops() {
    if (this.#loops.length === 0) return;
    const loops = this.#loops.map((loop) => ({ ...loop, path: pointsOf(this.graph, loop.id) }));
    this.labels.declutter.updateEdges(loops);
  }

  /** @param {Label} label */
  #isCentre({ kind, index }) {
    return kind === 'node' && (index === this.hovered || this.selected.includes(index));
  }

  /** @param {Label} label */
  #isDimmed({ kind, index }) {
    return this.#lit.size > 0 && !(kind === 'node' && this.#lit.has(index));
  }

  /** @param {Label} label */
  #colorOf(label) {
    if (this.#isCentre(label)) return '#ffffff';
    if (this.#isDimmed(label)) return '#5d6a7e';
    return label.kind === 'edge' ? '#b4c0d2' : textColor(this.graph.nodes[label.index].group);
  }
}
