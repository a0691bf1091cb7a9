import { init } from 'declutter-wasm/labels';
import { SigmaLabels } from 'declutter-wasm/sigma';
import Sigma from 'sigma';
import { graph } from '../graphology.js';
import { around, element } from '../shared.js';

const sigma = new Sigma(graph, element, { settings: { renderEdgeLabels: true } });

// The labels.
await init();
const labels = new SigmaLabels(sigma);

sigma.on('enterNode', ({ node }) => labels.declutter.setHighlighted(around(node)));
sigma.on('leaveNode', () => labels.declutter.setHighlighted([]));
sigma.on('clickNode', ({ node }) => {
  sigma.setNodeState(node, { isHighlighted: !sigma.getNodeState(node).isHighlighted });
});
