import { init } from 'declutter-wasm/labels';
import { SigmaLabels } from 'declutter-wasm/sigma';
import Sigma from 'sigma-v3';
import { graph } from '../graphology.js';
import { around, element } from '../shared.js';

const sigma = new Sigma(graph, element, {
  renderEdgeLabels: true,
  labelSize: 12,
  edgeLabelSize: 11,
});

// The labels.
await init();
const labels = new SigmaLabels(sigma, { color: '#e6edf3' });

sigma.on('enterNode', ({ node }) => labels.declutter.setHighlighted(around(node)));
sigma.on('leaveNode', () => labels.declutter.setHighlighted([]));
sigma.on('clickNode', ({ node }) => graph.updateNodeAttribute(node, 'highlighted', (on) => !on));
