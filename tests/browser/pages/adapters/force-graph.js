import { ForceGraphLabels } from 'declutter-wasm/force-graph';
import ForceGraph from 'force-graph';
import { graphDataHost } from './graph-data.js';

export async function forceGraphHost(scene) {
  const graph = new ForceGraph(scene.element)
    .nodeVal((node) => node.radius ** 2)
    .linkWidth(2)
    .onRenderFramePost(scene.onRender);
  const zoomTo = (scale, x, y) => graph.zoom(scale).centerAt(x, y);
  // force-graph picks a zoom of its own for new data unless it has been given another.
  zoomTo(1 + 1e-9, innerWidth / 2, innerHeight / 2);
  return {
    ...(await graphDataHost(graph, scene, ForceGraphLabels, 1)),
    zoomTo,
    state: () => [graph.autoPauseRedraw(), graph.onRenderFramePost() === scene.onRender],
  };
}
