// Copies the graph of a host that keeps its own into the engine, telling it only what changed.

import { readIds } from '../labels/ids.js';

/** @import { Declutter } from '../labels/declutter.js' */
/** @import { Id } from '../labels/types.js' */
/** @typedef {Record<string, ArrayLike<any>>} Table columns by field */

/** What a host decides, whatever the accessors say. */
const FIXED_FIELDS = ['id', 'x', 'y', 'source', 'target'];

/**
 * @param {ArrayLike<unknown> | undefined} a
 * @param {ArrayLike<unknown> | undefined} b
 */
function same(a, b) {
  if (a === b) return true;
  if (!a || !b || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}

/** @type {(a: Table, b: Table) => string[]} */
const changedFields = (a, b) =>
  Object.keys({ ...a, ...b }).filter((field) => !same(a[field], b[field]));

/**
 * The columns that the user's accessors give.
 * @template Item
 * @param {Record<string, string | ((item: Item, index: number) => unknown) | undefined>
 *   | undefined} accessors
 * @param {() => Item[]} items
 * @param {(item: Item, name: string) => unknown} read a field by its name
 * @returns {Table}
 */
export function accessedColumns(accessors, items, read) {
  /** @type {Table} */
  const table = {};
  for (const [field, accessor] of Object.entries(accessors ?? {})) {
    if (!accessor || FIXED_FIELDS.includes(field)) continue;
    table[field] = items().map((item, i) =>
      typeof accessor === 'string' ? read(item, accessor) : accessor(item, i),
    );
  }
  return table;
}

/**
 * Lets the host and the user both force labels: the engine's method adds to the host's ids.
 * @param {Declutter<any, any>} declutter
 * @param {'setSelected' | 'setHighlighted'} name
 * @returns {(ids: Id[]) => void} sets the host's ids
 */
function share(declutter, name) {
  const send = declutter[name].bind(declutter);
  /** @type {Id[][]} */
  let [ofHost, ofUser] = [[], []];
  const sendBoth = () => send(new Set([...ofHost, ...ofUser]));
  declutter[name] = (ids) => {
    ofUser = readIds(ids);
    sendBoth();
  };
  return (ids) => {
    if (same(ids, ofHost)) return;
    ofHost = ids;
    sendBoth();
  };
}

export class Mirror {
  #declutter;
  /** @type {Table} */
  #nodes = {};
  /** @type {Table} */
  #edges = {};

  /** @param {Declutter<any, any>} declutter */
  constructor(declutter) {
    this.#declutter = declutter;
    this.setSelected = share(declutter, 'setSelected');
    this.setHighlighted = share(declutter, 'setHighlighted');
  }

  /**
   * New nodes make the engine recompute at once, so a mere move is sent as one.
   * @param {Table} nodes
   */
  setNodes(nodes) {
    const changed = changedFields(nodes, this.#nodes);
    if (changed.some((field) => field !== 'x' && field !== 'y')) this.#declutter.setNodes(nodes);
    else if (changed.length > 0) this.#declutter.setPositions(nodes.x, nodes.y);
    this.#nodes = nodes;
  }

  /** @param {Table} columns that replace those of the same names */
  changeNodes(columns) {
    this.setNodes({ ...this.#nodes, ...columns });
  }

  /** @param {Table} edges */
  setEdges(edges) {
    if (changedFields(edges, this.#edges).length > 0) this.#declutter.setEdges(edges);
    this.#edges = edges;
  }
}
