import { Deck, OrthographicView } from '@deck.gl/core';
import { LineLayer, ScatterplotLayer } from '@deck.gl/layers';
import { OverlayLabels } from 'declutter-wasm/overlay';
import { plainHost, pointsOf } from './plain.js';

export async function deckHost(scene) {
  const { element, nodes, edges, onRender } = scene;
  const host = plainHost(scene, (options) => new OverlayLabels(deck.getCanvas(), options), draw);
  const { promise: rendered, resolve } = Promise.withResolvers();
  const deck = new Deck({
    parent: element,
    views: new OrthographicView(),
    deviceProps: { webgl: { antialias: false } },
    onAfterRender() {
      const [viewport] = deck.getViewports();
      if (!viewport) return;
      const { width, height, viewProjectionMatrix: projection } = viewport;
      host.labels?.draw({ width, height, projection });
      onRender();
      resolve();
    },
  });

  function draw() {
    const paths = edges.map((edge) => pointsOf(edge, nodes).map(({ x, y }) => [x, y]));
    const lines = new LineLayer({
      data: paths.flatMap((path) => path.slice(1).map((end, i) => [path[i], end])),
      getSourcePosition: ([start]) => start,
      getTargetPosition: ([, end]) => end,
      getColor: [0, 255, 255],
      getWidth: 2,
    });
    const dots = new ScatterplotLayer({
      data: [...nodes],
      getPosition: ({ x, y }) => [x, y],
      getRadius: ({ radius }) => radius,
      getFillColor: [0, 255, 0],
    });
    deck.setProps({ layers: [edges.length > 0 && lines, dots] });
  }

  const zoomTo = (k, x, y) => deck.setProps({ viewState: { target: [x, y], zoom: Math.log2(k) } });
  zoomTo(1, innerWidth / 2, innerHeight / 2);
  draw();
  await rendered;
  return Object.assign(host, { zoomTo, kill: () => deck.finalize() });
}
