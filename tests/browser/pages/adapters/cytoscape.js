import cytoscape from 'cytoscape';
import { CytoscapeLabels } from 'declutter-wasm/cytoscape';

const STYLE = [
  { selector: '[label]', style: { label: 'data(label)' } },
  { selector: 'node', style: { 'background-color': 'lime', 'overlay-opacity': 0 } },
  { selector: '[size]', style: { width: 'data(size)', height: 'data(size)' } },
  { selector: '[side]', style: { 'text-valign': 'data(side)' } },
  { selector: 'edge', style: { 'line-color': 'cyan', width: 2, 'text-rotation': 'autorotate' } },
  {
    selector: '[curvature]',
    style: {
      'curve-style': 'unbundled-bezier',
      'control-point-distances': (edge) => {
        const [a, b] = [edge.source().position(), edge.target().position()];
        return -edge.data('curvature') * Math.hypot(b.x - a.x, b.y - a.y);
      },
    },
  },
];

export function cytoscapeHost({ element, nodes, edges, onRender, style = [], webgl = false }) {
  const toElement = ({ x, y, ...data }) => ({
    data: { ...data, size: 2 * data.radius },
    position: { x, y },
  });
  const cy = cytoscape({
    container: element,
    elements: [
      ...nodes.map(toElement),
      ...edges.map((data, id) => ({ data: { id: `e${id}`, ...data } })),
    ],
    layout: { name: 'preset', fit: false },
    style: [...STYLE, ...style],
    renderer: { name: 'canvas', webgl },
  });
  cy.on('render', onRender);
  return {
    cy,
    element,
    attach: (options) => new CytoscapeLabels(cy, options),
    add: (node) => void cy.add(toElement(node)),
    update: (id, { x, y, ...data }) =>
      void (x === undefined ? cy.$id(id).data(data) : cy.$id(id).position({ x, y })),
    remove: (id) => void cy.$id(id).remove(),
    select: (id) => void cy.$id(id).select(),
    hide: (id) => void cy.$id(id).style('display', 'none'),
    zoomTo: (zoom, x, y) =>
      cy.viewport({ zoom, pan: { x: innerWidth / 2 - x * zoom, y: innerHeight / 2 - y * zoom } }),
    state: () => cy.elements().map((element) => [element.json(), element.style()]),
    kill: () => cy.destroy(),
  };
}
