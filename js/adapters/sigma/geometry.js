// The shapes of sigma's nodes and the curves of its edges, from their display data.

import { bezierPath, finitePath } from '../curves.js';

/** @import { Attributes, Sigma } from './reader.js' */

/** What @sigma/edge-curve, for version 3, takes for an edge that has no `curvature`. */
const DEFAULT_CURVATURE = 0.25;

/**
 * Width over height of a node that is a rectangle. Version 4 names a shape as "rectangle#…", and
 * version 3 has @sigma/node-square.
 * @param {Attributes} data
 * @param {Attributes} primitives of version 4
 * @returns {number | undefined}
 */
export function aspectOf(data, primitives) {
  const name = data.shape ?? data.type;
  if (name === 'circle' || typeof name !== 'string') return undefined;
  if (name.startsWith('square')) return 1;
  if (!name.startsWith('rectangle')) return undefined;
  /** @type {(list: Attributes[] | undefined, name: string) => Attributes | undefined} */
  const find = (list, name) => list?.find((entry) => entry.name === name);
  const shape = find(primitives.nodes?.shapes, 'rectangle');
  const source = find(shape?.attributes, 'aspectRatio')?.source;
  const aspect = data[source] ?? find(shape?.uniforms, 'u_aspectRatio')?.value;
  return aspect > 0 ? aspect : 1;
}

/**
 * The name of the path that version 4 draws an edge along.
 * @param {Sigma & Attributes} sigma
 * @param {Attributes} primitives
 * @param {string} key
 * @param {Attributes} data
 * @returns {string}
 */
export function pathNameOf(sigma, primitives, key, data) {
  const isLoop = sigma.getGraph().isSelfLoop(key);
  const isParallel = data.parallelPath && sigma.getEdgeState(key).parallelCount > 1;
  const name = isLoop ? data.selfLoopPath : isParallel ? data.parallelPath : data.path;
  /** @type {{ name: string }[]} */
  const paths = primitives.edges?.paths ?? [{ name: 'straight' }, { name: 'loop' }];
  return paths.some((path) => path.name === name) ? name : paths[0].name;
}

/**
 * The curvature of an edge in version 3, whose program shows by its attributes that it curves.
 * @param {Attributes} sigma
 * @param {Attributes} data
 */
export function curvatureInVersion3(sigma, data) {
  /** @type {{ name: string }[] | undefined} */
  const attributes = sigma.edgePrograms?.[data.type]?.ATTRIBUTES;
  const isCurved = attributes?.some(({ name }) => name === 'a_curvature');
  return isCurved ? (data.curvature ?? DEFAULT_CURVATURE) : undefined;
}

/**
 * Version 4's loop: a cubic curve from the node's centre whose tip is `loopRadius` half radii
 * away, as its shader draws it.
 * @param {Attributes} data of the edge
 * @param {{ x: number, y: number }} centre of its node, with y downwards
 * @param {number} radius of its node, in the same units
 * @param {number} cameraAngle
 */
export function loopPath(data, centre, radius, cameraAngle) {
  const angle = data.loopAngle + (data.loopFixedOrientation > 0.5 ? cameraAngle : 0);
  const half = data.loopSpread / 2;
  const reach = (data.loopRadius * radius) / 2 / (0.75 * Math.cos(half));
  const controls = [angle - half, angle + half].map((to) => ({
    x: centre.x + reach * Math.cos(to),
    y: centre.y - reach * Math.sin(to),
  }));
  return finitePath(bezierPath([centre, ...controls, centre]));
}
