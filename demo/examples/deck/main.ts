import { Deck, OrthographicView } from '@deck.gl/core';
import { LineLayer, ScatterplotLayer } from '@deck.gl/layers';
import { init } from 'declutter-wasm/labels';
import { OverlayLabels } from 'declutter-wasm/overlay';
import { around, element, links, nodes } from '../shared.js';

// x, y pairs, as a layout on the GPU or in a worker hands them over.
const positions = new Float32Array(nodes.flatMap(({ x, y }) => [x, y]));
const indexOf = new Map(nodes.map(({ id }, index) => [id, index]));
const pointOf = (id: string): [number, number] => {
  const at = 2 * (indexOf.get(id) as number);
  return [positions[at], positions[at + 1]];
};

await init();
const canvas = element.appendChild(document.createElement('canvas'));
const deck = new Deck({
  canvas,
  views: new OrthographicView(),
  initialViewState: { target: [0, 0], zoom: 0 },
  controller: true,
  layers: [
    new LineLayer<(typeof links)[number]>({
      data: links,
      getSourcePosition: ({ source }) => pointOf(source),
      getTargetPosition: ({ target }) => pointOf(target),
      getColor: [53, 64, 82],
    }),
    new ScatterplotLayer({
      data: { length: nodes.length, attributes: { getPosition: { value: positions, size: 2 } } },
      getRadius: (_, { index }) => nodes[index].radius,
      getFillColor: [92, 200, 255],
      pickable: true,
    }),
  ],
  onHover: ({ index }) => labels.declutter.setHighlighted(index < 0 ? [] : around(nodes[index].id)),
  onClick: ({ index }) => labels.declutter.setSelected(index < 0 ? [] : [nodes[index].id]),
});

// The labels.
const labels = new OverlayLabels(canvas);
labels.declutter.setNodes(nodes.map(({ id, radius }) => ({ id, radius })));
labels.declutter.setEdges(links);
labels.declutter.setPositions(positions);
deck.setProps({
  onAfterRender() {
    for (const { width, height, viewProjectionMatrix: projection } of deck.getViewports()) {
      labels.draw({ width, height, projection });
    }
  },
});
