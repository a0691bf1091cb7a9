// Joins the graph, the scene and the page's controls.

import { Graph } from './graph/graph.js';
import { readGraph } from './graph/read.js';
import { loadSample, SAMPLES } from './graph/samples.js';
import { Simulation } from './graph/simulation.js';
import { Overlay } from './scene/overlay.js';
import { Pointer } from './scene/pointer.js';
import { codeOf } from './ui/code.js';
import { byId, setText } from './ui/dom.js';
import { creditOf } from './ui/files.js';
import { buildControls, showCode } from './ui/panel.js';
import { floatingBoxes, Readout, showError, showExplanation, showNotice } from './ui/readout.js';
import { ANCHORS, DATA_SETTINGS, edgesFor, INITIAL_SETTINGS, optionsOf } from './ui/settings.js';

/** @import { Scene } from './scene/scene.js' */

export class Demo {
  settings = { ...INITIAL_SETTINGS };
  /** The key of the sample on show, or '' for a user's file. */
  sample = '';
  #overlay;
  #pointer;
  #readout;
  /** Counts the graphs asked for, so that a slow one cannot replace a later one. */
  #asks = 0;

  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    this.simulation = new Simulation(scene.graph);
    this.#overlay = new Overlay(byId('overlay', HTMLCanvasElement), scene);
    this.#pointer = new Pointer(scene);
    this.#readout = new Readout(scene.graph);
    scene.addEventListener('draw', () => this.#describe());
  }

  /** @param {string} sample */
  openSample(sample) {
    const { title, credit } = SAMPLES[sample];
    return this.#open(sample, title, async () => ({ graph: await loadSample(sample), credit }));
  }

  /** @param {File} file */
  openFile(file) {
    return this.#open('', file.name, async () => {
      const { notes, unused, ...data } = await readGraph(file);
      return { graph: new Graph(data), credit: creditOf(unused), notes };
    });
  }

  /** Fills the panel from the settings. */
  showControls() {
    buildControls(this.settings, (name) => {
      if (name === 'placement') {
        this.settings.anchors = ANCHORS[this.settings.placement];
        this.showControls();
      }
      this.apply(DATA_SETTINGS.includes(name) ? this.scene.graph : undefined);
    });
  }

  /**
   * Brings the scene and the code up to date with the settings.
   * @param {Graph} [graph] to read anew
   */
  apply(graph) {
    const { settings, scene } = this;
    const options = optionsOf(settings, graph ?? scene.graph, floatingBoxes());
    const hasEdgeLabels = settings.edges !== 'none';
    if (graph) scene.load(graph, options, hasEdgeLabels);
    else scene.setOptions(options);
    this.#overlay.shows = settings;
    this.#overlay.obstacles = options.obstacles ?? [];
    this.#pointer.explains = settings.explain;
    showCode(codeOf(options, hasEdgeLabels));
  }

  /**
   * @param {string} sample
   * @param {string} title
   * @param {() => Promise<{ graph: Graph, credit: string, notes?: string[] }>} load
   */
  async #open(sample, title, load) {
    const ask = ++this.#asks;
    byId('stage').ariaBusy = 'true';
    const loaded = await load().catch((/** @type {Error} */ error) => error);
    if (ask !== this.#asks) return;
    if (loaded instanceof Error) {
      showError(`Cannot open ${title}: ${loaded.message}`);
    } else {
      const { graph, credit, notes = [] } = loaded;
      showNotice(notes.length > 0 ? `Opened ${title}. ${notes.join(' ')}` : undefined);
      this.sample = sample;
      this.#show(graph);
      setText('credit', credit);
      setText('own-file', title);
      byId('own-file').hidden = sample !== '';
      history.replaceState(null, '', sample ? `#${sample}` : location.pathname);
    }
    byId('graphs', HTMLSelectElement).value = this.sample;
    byId('stage').ariaBusy = 'false';
  }

  /** @param {Graph} graph */
  #show(graph) {
    this.simulation.stop();
    this.simulation = new Simulation(graph);
    this.simulation.addEventListener('change', () => this.scene.nodesMoved());
    this.simulation.addEventListener('error', (event) => {
      showError(`The layout stopped: ${/** @type {ErrorEvent} */ (event).message}`);
    });
    this.#pointer.reset(this.simulation);
    this.#readout = new Readout(graph);
    if (edgesFor(graph) !== edgesFor(this.scene.graph)) {
      this.settings.edges = edgesFor(graph);
      this.showControls();
    }
    this.apply(graph);
    if (!graph.keepsPlaces) this.simulation.start();
  }

  /** Updates everything that tells of the frame just drawn. */
  #describe() {
    const { scene, simulation } = this;
    const id = this.settings.explain && scene.split < 1 ? this.#pointer.asked : undefined;
    const answer =
      id === undefined ? undefined : { id, explanation: scene.labels.declutter.explain(id) };
    this.#overlay.draw(answer);
    showExplanation(scene, answer);
    this.#readout.update(scene);
    const percent = Math.floor(100 * simulation.progress);
    setText('layout', simulation.running ? `Stop layout · ${percent}%` : 'Run layout');
    byId('progress', HTMLProgressElement).value = simulation.progress;
    byId('progress').hidden = !simulation.running;
  }
}
