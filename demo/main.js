// Starts the main demo, and connects each control to what it does.

import { init } from 'declutter-wasm/labels';
import { Application } from 'pixi.js';
import { Demo } from './app/demo.js';
import { SAMPLES } from './app/graph/samples.js';
import { BACKGROUND, Scene } from './app/scene/scene.js';
import { watchComparison } from './app/ui/compare.js';
import { byId } from './app/ui/dom.js';
import { watchFiles } from './app/ui/files.js';
import { copyCode } from './app/ui/panel.js';
import { showError } from './app/ui/readout.js';
import { edgesFor, INITIAL_SETTINGS } from './app/ui/settings.js';
import './style.css';

/** Without one, WebGL runs in software, where smoothing the edges costs more than all the rest. */
function hasGpu() {
  const gl = document.createElement('canvas').getContext('webgl');
  const info = gl?.getExtension('WEBGL_debug_renderer_info');
  const name = info ? gl?.getParameter(info.UNMASKED_RENDERER_WEBGL) : '';
  return !/swiftshader|llvmpipe|basic render/i.test(name);
}

async function createScene() {
  const app = new Application();
  const canvas = byId('scene', HTMLCanvasElement);
  await Promise.all([
    init(),
    app.init({
      canvas,
      preference: ['webgl'],
      autoStart: false,
      antialias: hasGpu(),
      background: BACKGROUND,
    }),
  ]);
  return new Scene(app);
}

/** @param {Demo} demo */
function connectPanel(demo) {
  demo.showControls();
  byId('reset').onclick = () => {
    Object.assign(demo.settings, INITIAL_SETTINGS, { edges: edgesFor(demo.scene.graph) });
    demo.showControls();
    demo.apply(demo.scene.graph);
  };
  byId('copy').onclick = copyCode;
  byId('toggle-panel').onclick = () => {
    byId('toggle-panel').ariaExpanded = String(document.body.classList.toggle('panel-open'));
  };
}

/** @param {Demo} demo */
function connectStage(demo) {
  const { scene } = demo;
  const stage = byId('stage');
  watchComparison((split) => scene.setSplit(split));
  byId('zoom-in').onclick = () => scene.camera.zoomBy(1.5);
  byId('zoom-out').onclick = () => scene.camera.zoomBy(1 / 1.5);
  byId('fit').onclick = () => scene.camera.fit(scene.graph);
  byId('layout').onclick = () => demo.simulation[demo.simulation.running ? 'stop' : 'start']();
  new ResizeObserver(() => {
    demo.apply();
    scene.resize(stage.clientWidth, stage.clientHeight);
  }).observe(stage);
}

/** @param {Demo} demo */
function connectGraphs(demo) {
  const menu = byId('graphs', HTMLSelectElement);
  menu.append(...Object.entries(SAMPLES).map(([key, { title }]) => new Option(title, key)));
  menu.onchange = () => demo.openSample(menu.value);
  watchFiles((file) => demo.openFile(file));
  const openLinked = () => {
    const linked = location.hash.slice(1);
    demo.openSample(Object.hasOwn(SAMPLES, linked) ? linked : 'films');
  };
  addEventListener('hashchange', openLinked);
  openLinked();
}

/** @param {Scene} scene */
function start(scene) {
  const demo = new Demo(scene);
  connectPanel(demo);
  connectStage(demo);
  connectGraphs(demo);
  // For the browser's console, the tests and the benchmark.
  Object.assign(globalThis, { demo });
}

byId('dismiss').onclick = () => showError();
createScene().then(start, (error) =>
  showError(`The demo needs WebGL and WebAssembly with SIMD: ${error.message}`),
);
