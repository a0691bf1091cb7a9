import cytoscape from 'cytoscape';
import { CytoscapeLabels } from 'declutter-wasm/cytoscape';

const NODE = { width: 'data(size)', height: 'data(size)', 'background-color': 'lime' };

export function cytoscapeHost({ element, nodes, edges, options, onRender }) {
  const toElement = ({ x, y, ...data }) => ({
    data: { ...data, size: 2 * data.radius },
    position: { x, y },
  });
  const cy = cytoscape({
    container: element,
    elements: [...nodes.map(toElement), ...edges.map((data) => ({ data }))],
    layout: { name: 'preset', fit: false },
    style: [
      { selector: '[label]', style: { label: 'data(label)', 'line-color': 'white' } },
      { selector: 'node', style: NODE },
    ],
  });
  cy.on('render', onRender);
  return {
    cy,
    labels: new CytoscapeLabels(cy, options),
    add: (node) => cy.add(toElement(node)),
    update: (id, { x, y, ...data }) =>
      x === undefined ? cy.$id(id).data(data) : cy.$id(id).position({ x, y }),
    remove: (id) => cy.$id(id).remove(),
    select: (id) => cy.$id(id).select(),
    hide: (id) => cy.$id(id).style('display', 'none'),
    zoomTo: (zoom, x, y) =>
      cy.viewport({ zoom, pan: { x: innerWidth / 2 - x * zoom, y: innerHeight / 2 - y * zoom } }),
    kill: () => cy.destroy(),
  };
}
