// Each host with our adapter, and with the peer's labels drawn in that host's usual way. No host draws
// its nodes, so that a frame's time is that of the labels.

import { select } from 'd3-selection';
import { ForceGraphLabels } from 'declutter-wasm/force-graph';
import { OverlayLabels } from 'declutter-wasm/overlay';
import { SvgLabels } from 'declutter-wasm/svg';
import { drawHaloText, FONT, greedyChooser, screenX, screenY } from './peer.js';

/** @import { City, View } from './main.js' */
/** @import { Choice } from './peer.js' */

/**
 * Draws a frame, and gives the number of labels. `moved` says that the nodes have.
 * @typedef {(view: View, now: number, moved: boolean) => number} Draw
 */

/**
 * Sets up a host, which is not timed. Starting either side is.
 * @typedef {(nodes: City[]) => Promise<Record<'ours' | 'peer', () => Draw>>} Host
 */

/** @type {(labels: { layout?: { count: number } }) => number} */
const countOf = ({ layout }) => layout?.count ?? 0;

/** @type {Host} */
async function overlay(nodes) {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = 'width: 100vw; height: 100vh';
  return {
    ours() {
      const labels = new OverlayLabels(element);
      labels.declutter.setNodes(nodes);
      return (view, _, moved) => {
        if (moved) labels.declutter.sync(nodes, { live: true });
        labels.draw(view);
        return countOf(labels);
      };
    },
    peer() {
      const canvas = document.body.appendChild(document.createElement('canvas'));
      canvas.style.cssText = 'position: absolute; inset: 0; width: 100vw; height: 100vh';
      canvas.width = innerWidth * devicePixelRatio;
      canvas.height = innerHeight * devicePixelRatio;
      const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
      const choose = greedyChooser(nodes);
      return (view, now) => {
        const chosen = choose(view, now);
        context.clearRect(0, 0, view.width, view.height);
        drawHaloText(context, chosen, view);
        return chosen.length;
      };
    },
  };
}

/** @type {Host} the peer joins `text` elements with d3 */
async function svg(nodes) {
  const root = select('body').append('svg').attr('width', innerWidth).attr('height', innerHeight);
  const world = root.append('g');
  /** @param {View} view */
  const look = ({ x, y, scale }) => world.attr('transform', `translate(${x} ${y}) scale(${scale})`);
  return {
    ours() {
      const labels = new SvgLabels(/** @type {SVGGElement} */ (world.node()));
      labels.declutter.setNodes(nodes);
      return (view, _, moved) => {
        look(view);
        if (moved) labels.declutter.sync(nodes, { live: true });
        return countOf(labels);
      };
    },
    peer() {
      const layer = root.append('g').attr(
        'style',
        `font: ${FONT}; text-anchor: middle; dominant-baseline: central; fill: #1f2328;
        stroke: #fff; stroke-width: 3; stroke-linejoin: round; paint-order: stroke`,
      );
      const choose = greedyChooser(nodes);
      return (view, now) => {
        look(view);
        return layer
          .selectAll('text')
          .data(choose(view, now), (choice) => /** @type {Choice} */ (choice).node.id)
          .join((enter) => enter.append('text').text(({ node }) => node.label))
          .attr('x', (choice) => screenX(choice, view))
          .attr('y', (choice) => screenY(choice, view))
          .size();
      };
    },
  };
}

/** @type {Host} the peer makes a `Text` for a node when it is first chosen, and keeps it */
async function pixi(nodes) {
  const { Application, Container, Text, TextStyle } = await import('pixi.js');
  const { PixiLabels } = await import('declutter-wasm/pixi');
  const app = new Application();
  const resolution = devicePixelRatio;
  await app.init({ resizeTo: window, resolution, autoDensity: true, background: 'white' });
  app.stop();
  document.body.append(app.canvas);
  // A first sprite compiles the shader that both sides use.
  const first = app.stage.addChild(new Text({ text: '.' }));
  app.render();
  first.destroy();
  const world = app.stage.addChild(new Container());
  /** @param {View} view */
  function render({ x, y, scale }) {
    world.position.set(x, y);
    world.scale.set(scale);
    app.render();
  }
  return {
    ours() {
      const labels = new PixiLabels(app, world);
      labels.declutter.setNodes(nodes);
      return (view, _, moved) => {
        if (moved) labels.declutter.sync(nodes, { live: true });
        render(view);
        return countOf(labels);
      };
    },
    peer() {
      const layer = app.stage.addChild(new Container());
      const style = new TextStyle({
        fontFamily: 'sans-serif',
        fontSize: 12,
        fill: '#1f2328',
        stroke: { color: '#fff', width: 3, join: 'round' },
      });
      /** @type {Map<City, import('pixi.js').Text>} */
      const texts = new Map();
      /** @param {Choice} choice */
      function textOf({ node }) {
        const text = texts.get(node) ?? new Text({ text: node.label, style, anchor: 0.5 });
        texts.set(node, text);
        return text;
      }
      const choose = greedyChooser(nodes);
      /** @type {Choice[]} */
      let shown = [];
      return (view, now) => {
        const chosen = choose(view, now);
        if (chosen !== shown) {
          layer.removeChildren();
          for (const choice of chosen) layer.addChild(textOf(choice));
          shown = chosen;
        }
        for (const [i, choice] of chosen.entries()) {
          layer.children[i].position.set(screenX(choice, view), screenY(choice, view));
        }
        render(view);
        return chosen.length;
      };
    },
  };
}

/** @type {Host} the peer draws on the graph's canvas, in `onRenderFramePost` */
async function forceGraph(nodes) {
  const { default: ForceGraph } = await import('force-graph');
  const graph = new ForceGraph(document.body.appendChild(document.createElement('div')))
    .enablePointerInteraction(false)
    .autoPauseRedraw(false)
    .cooldownTicks(0)
    .nodeRelSize(0)
    .nodeCanvasObject(() => {});
  await new Promise((resolve) =>
    graph.onEngineStop(() => resolve(0)).graphData({ nodes, links: [] }),
  );
  // The graph draws at once when it resumes, and so within the time that is taken.
  graph.pauseAnimation();
  /** @param {View} view */
  function render({ x, y, scale, width, height }) {
    graph.zoom(scale).centerAt((width / 2 - x) / scale, (height / 2 - y) / scale);
    graph.resumeAnimation().pauseAnimation();
  }
  return {
    ours() {
      const labels = new ForceGraphLabels(graph);
      return (view) => {
        render(view);
        return countOf(labels);
      };
    },
    peer() {
      const choose = greedyChooser(nodes);
      /** @type {(context: CanvasRenderingContext2D) => void} */
      let draw = () => {};
      graph.onRenderFramePost((context) => {
        context.save();
        draw(context);
        context.restore();
      });
      return (view, now) => {
        const chosen = choose(view, now);
        draw = (context) => drawHaloText(context, chosen, view);
        render(view);
        return chosen.length;
      };
    },
  };
}

export const HOSTS = { overlay, svg, pixi, 'force-graph': forceGraph };
