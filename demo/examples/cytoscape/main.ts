import cytoscape from 'cytoscape';
import { CytoscapeLabels } from 'declutter-wasm/cytoscape';
import { init } from 'declutter-wasm/labels';
import { around, element, LINK_COLOR, links, nodes } from '../shared.js';

const cy = cytoscape({
  container: element,
  elements: {
    nodes: nodes.map(({ id, x, y, radius, color }) => ({
      data: { id, color, size: 2 * radius },
      position: { x, y },
    })),
    edges: links.map((link) => ({ data: { ...link } })),
  },
  layout: { name: 'preset' },
  style: [
    { selector: '*', style: { 'font-size': 12, color: '#e6edf3' } },
    {
      selector: 'node',
      style: {
        label: 'data(id)',
        width: 'data(size)',
        height: 'data(size)',
        'background-color': 'data(color)',
      },
    },
    { selector: 'node:selected', style: { 'border-width': 2, 'border-color': 'white' } },
    { selector: 'edge', style: { width: 1, 'line-color': LINK_COLOR } },
    {
      selector: 'edge[label]',
      style: { label: 'data(label)', color: '#9ba7b4', 'text-rotation': 'autorotate' },
    },
  ],
});

// The labels.
await init();
const labels = new CytoscapeLabels(cy);

cy.on('mouseover', 'node', ({ target }) => labels.declutter.setHighlighted(around(target.id())));
cy.on('mouseout', 'node', () => labels.declutter.setHighlighted([]));
