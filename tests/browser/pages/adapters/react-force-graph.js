import { ThreeLabels } from 'declutter-wasm/three';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import ForceGraph3D from 'react-force-graph-3d';

export async function reactForceGraph3dHost({ element, nodes }) {
  const root = createRoot(element);
  const { promise, resolve: ref } = Promise.withResolvers();
  const props = { ref, graphData: { nodes, links: [] }, width: innerWidth, height: innerHeight };
  root.render(createElement(ForceGraph3D, { ...props, cooldownTicks: 1 }));
  const handle = await promise;
  return { attach: (options) => new ThreeLabels(handle, options), kill: () => root.unmount() };
}
