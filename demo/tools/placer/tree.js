// A tree of files, laid out once by forces.

import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';

/**
 * @typedef {object} TreeNode
 * @property {string} name
 * @property {TreeNode} [parent]
 * @property {boolean} isFolder
 * @property {number} hue
 * @property {number} x from -1 to 1
 * @property {number} y
 */

/**
 * @param {string[]} paths each after its folder's
 * @returns {TreeNode[]}
 */
export function treeOf(paths) {
  /** @type {TreeNode} */
  const root = { name: 'declutter-wasm', isFolder: true, hue: 200, x: 0, y: 0 };
  const byPath = new Map([['', root]]);
  let hue = 200;
  for (const path of paths) {
    const parts = path.split('/');
    const parent = byPath.get(parts.slice(0, -1).join('/')) ?? root;
    parent.isFolder = true;
    if (parent === root) hue += 45;
    // Starting each branch in its own direction keeps branches from crossing.
    const [angle, depth] = [(2 * Math.PI * byPath.size) / paths.length, 60 * parts.length];
    const [x, y] = [depth * Math.cos(angle), depth * Math.sin(angle)];
    byPath.set(path, { name: parts[parts.length - 1], parent, isFolder: false, hue, x, y });
  }

  const nodes = [...byPath.values()];
  const links = nodes.slice(1).map((node) => ({ source: node.parent ?? root, target: node }));
  const lengthOf = (/** @type {{ target: TreeNode }} */ link) => (link.target.isFolder ? 45 : 25);
  forceSimulation(nodes)
    .force('link', forceLink(links).distance(lengthOf))
    .force('charge', forceManyBody().strength(-45))
    .force('x', forceX().strength(0.04))
    .force('y', forceY().strength(0.04))
    .stop()
    .tick(200);
  const radius = Math.max(...nodes.map(({ x, y }) => Math.hypot(x, y)));
  return nodes.map((node) => Object.assign(node, { x: node.x / radius, y: node.y / radius }));
}
