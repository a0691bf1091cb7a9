// The nodes and edges of one engine. C holds their numbers, and `items` their ids and words. Each
// change is read and checked whole before either side is touched.

import * as abi from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { Ids, readIds } from './ids.js';
import { Items } from './items.js';
import { Links, readEnds } from './links.js';
import { countKnown, findOrder, matchNodes } from './match.js';
import { PositionReader, withLength } from './positions.js';
import { readRows } from './rows.js';
import { FIELD, readerOf, Source } from './source.js';

/** @import { Core } from './core.js' */
/** @import { Match } from './match.js' */
/** @import { Rows } from './rows.js' */
/** @import { Accessors, Reader } from './source.js' */

const { DCL_NODE, DCL_EDGE, DCL_NONE } = abi;

/** @param {Accessors} [accessors] */
const idReader = (accessors) => /** @type {Reader} */ (readerOf('id', accessors));

export class Graph {
  /** By kind. */
  items = [new Items(DCL_NODE), new Items(DCL_EDGE)];
  #core;
  #links;
  #positions = new PositionReader();
  /** Whether the nodes came with ids, by which objects may then give their positions. */
  #nodesHaveIds = false;
  /** @type {Set<string>} */
  #warned = new Set();

  /** @param {Core} core */
  constructor(core) {
    this.#core = core;
    this.#links = new Links(core);
  }

  /**
   * @param {unknown} nodes
   * @param {Accessors} [accessors]
   */
  setNodes(nodes, accessors) {
    const source = new Source(DCL_NODE, 'nodes', nodes, accessors);
    const given = source.column('id');
    const [ids, rows] = this.#read(source, given);
    const anyAdded = this.#replace(source, ids, rows);
    this.#nodesHaveIds = Boolean(given);
    this.#links.bindNodes(this.items[DCL_NODE], anyAdded);
  }

  /**
   * @param {unknown} edges
   * @param {Accessors} [accessors]
   * @param {Accessors} [nodeAccessors]
   */
  setEdges(edges, accessors, nodeAccessors) {
    const source = new Source(DCL_EDGE, 'edges', edges, accessors);
    const [ids, rows] = this.#read(source, source.column('id'));
    const ends = readEnds(source, idReader(nodeAccessors), this.items[DCL_NODE], rows);
    const anyAdded = this.#replace(source, ids, rows);
    this.#links.setEnds(ends);
    if (anyAdded) this.#links.bindForced(this.items[DCL_EDGE]);
  }

  /**
   * @param {any} first
   * @param {any} second
   * @param {Accessors} [accessors]
   */
  setPositions(first, second, accessors) {
    const items = this.items[DCL_NODE];
    if (second !== undefined || !Array.isArray(first)) {
      this.#core.setPositions(this.#positions.readColumns(first, second, items.ids.count));
      return;
    }
    withLength('nodes', first, items.ids.count);
    const order = this.#nodesHaveIds ? findOrder(items, first, idReader(accessors)) : undefined;
    this.#core.setPositions(this.#positions.readObjects(first, accessors, order));
  }

  /**
   * @param {any} nodes
   * @param {Accessors} [accessors]
   * @returns {boolean} whether more than positions changed
   */
  sync(nodes, accessors) {
    if (!Array.isArray(nodes)) throw check.invalid('nodes', nodes, 'an array of objects');
    const items = this.items[DCL_NODE];
    const count = check.list('nodes', nodes).length;
    if (count > 0 && (items.ids.count === 0 || !items.objects)) {
      this.setNodes(nodes, accessors);
      return true;
    }
    const axes = this.#positions.readObjects(nodes, accessors);
    const known = countKnown(items, nodes);
    const changed = known !== count || count !== items.ids.count;
    if (changed) {
      const name = typeof accessors?.id === 'string' ? accessors.id : 'id';
      const path = (/** @type {number} */ i) => `nodes[${i}].${name}`;
      const match = matchNodes(items, nodes, known, idReader(accessors), path);
      const unread = match.unread.map((index) => nodes[index]);
      const source = new Source(DCL_NODE, 'nodes', unread, accessors);
      source.indices = source.positions = match.unread;
      const idAt = (/** @type {number} */ row) =>
        idReader(accessors)(unread[row], match.unread[row]) ?? match.unread[row];
      const rows = readRows(source, idAt);
      if (nodes.length !== count) throw new Error('an accessor changed the array that sync read');
      this.#edit(source, count, match, rows);
      this.#links.bindNodes(this.items[DCL_NODE], match.added.size > 0);
    }
    this.#core.setPositions(axes);
    return changed;
  }

  /**
   * @param {unknown} changed
   * @param {Accessors} [accessors]
   */
  updateNodes(changed, accessors) {
    const [source, indices, rows] = this.#readChanged(DCL_NODE, changed, accessors);
    // Nodes that get their positions from elsewhere keep them.
    for (const axis of ['x', 'y', 'z']) {
      const [stored, own] = [this.#core.storedPositions(axis, indices), source.column(axis)];
      if (!stored) continue;
      const read = rows.numbers[axis] ?? stored.map(() => FIELD[axis].absent ?? NaN);
      rows.numbers[axis] = stored.map((old, row) => (own?.[row] === undefined ? old : read[row]));
    }
    this.#edit(source, this.items[DCL_NODE].ids.count, inPlace(indices), rows);
  }

  /**
   * @param {unknown} changed
   * @param {Accessors} [accessors]
   * @param {Accessors} [nodeAccessors]
   */
  updateEdges(changed, accessors, nodeAccessors) {
    const [source, indices, rows] = this.#readChanged(DCL_EDGE, changed, accessors);
    const ends = readEnds(source, idReader(nodeAccessors), this.items[DCL_NODE], rows);
    this.#edit(source, this.items[DCL_EDGE].ids.count, inPlace(indices), rows);
    this.#links.updateEnds(indices, ends);
  }

  /**
   * @param {number} kind
   * @param {number} force a dcl_force
   * @param {unknown} ids
   */
  force(kind, force, ids) {
    this.#links.setForced(this.items[kind], force, readIds(ids));
  }

  /**
   * @param {number} kind
   * @param {any} changed objects of items that are set
   * @param {Accessors} [accessors]
   * @returns {[Source, number[], Rows]} with the index of each
   */
  #readChanged(kind, changed, accessors) {
    const [item, remedy] = kind === DCL_NODE ? ['a node', 'sync'] : ['an edge', 'setEdges'];
    if (typeof changed !== 'object' || !changed?.[Symbol.iterator]) {
      throw check.invalid('changed', changed, 'an array or a set of objects');
    }
    const items = this.items[kind];
    const source = new Source(kind, 'changed', [...changed], accessors);
    const given = source.column('id');
    const indices = (source.objects ?? []).map((object, row) => {
      const id = given?.[row] ?? undefined;
      const index = id === undefined ? items.indexOfObject(object) : items.ids.indexOf(id);
      if (index !== DCL_NONE) return index;
      const expected = `the id of ${item} that is set; to add one, call ${remedy}`;
      throw check.invalid(source.path('id', row), id, expected);
    });
    source.indices = indices;
    return [source, indices, readRows(source, (row) => items.ids.at(indices[row]))];
  }

  /**
   * @param {Source} source
   * @param {ArrayLike<unknown> | undefined} given its ids
   * @returns {[Ids, Rows]}
   */
  #read(source, given) {
    const old = this.items[source.kind].ids;
    const ids = old.areSameAs(source.count, given)
      ? old
      : new Ids(source.count, given, (i) => source.path('id', i));
    return [ids, readRows(source, (row) => ids.at(row))];
  }

  /**
   * Replaces all items of a kind.
   * @param {Source} source
   * @param {Ids} ids
   * @param {Rows} rows
   * @returns {boolean} whether any is new
   */
  #replace(source, ids, rows) {
    const { kind, count } = source;
    const [old, items] = [this.items[kind], new Items(kind, ids, rows, source.objects)];
    const warnings = source.warnings();
    const moved = old.ids.indicesIn(ids);
    const sameText = new Uint8Array(old.ids.count && count);
    const hasWords = [old, items].some(({ wording }) => Object.keys(wording).length > 0);
    let kept = 0;
    for (let from = 0; from < old.ids.count; from++) {
      const to = moved ? moved[from] : from;
      if (to >= count) continue;
      kept++;
      if (!hasWords || old.hasSameText(from, rows.wording, to)) sameText[to] = 1;
    }
    const scope = kept > 0 ? abi.DCL_EDIT_ALL : abi.DCL_REPLACE_ALL;
    this.#core.edit({ kind, scope, count, moved, rows, sameText: kept > 0 ? sameText : undefined });
    this.items[kind] = items;
    for (const [subject, warning] of warnings) {
      if (!this.#warned.has(subject)) console.warn(warning);
      this.#warned.add(subject);
    }
    return kept < count;
  }

  /**
   * Changes some items in place.
   * @param {Source} source the objects at `match.unread`
   * @param {number} count of all items afterwards
   * @param {Match} match
   * @param {Rows} rows
   */
  #edit({ kind, objects = [] }, count, { moved, added, unread, before }, rows) {
    const old = this.items[kind];
    const items = old.isBare ? new Items(kind, new Ids(old.ids.count)) : old;
    // If an item comes twice, the size that its first row keeps may not suit the second.
    const isOnce = new Set(unread).size === unread.length;
    const sameText = Uint8Array.from(before, (index, row) =>
      Number(isOnce && index !== DCL_NONE && items.hasSameText(index, rows.wording, row)),
    );
    const edit = { kind, scope: abi.DCL_EDIT_SOME, count, moved, rows, sameText };
    this.#core.edit({ ...edit, items: Uint32Array.from(unread) });
    if (moved || count !== items.ids.count) items.renumber(count, moved, added);
    items.update(unread, rows, objects);
    this.items[kind] = items;
  }
}

/** @type {(indices: number[]) => Match} of items that keep their indices */
const inPlace = (indices) => ({
  moved: undefined,
  added: new Map(),
  unread: indices,
  before: indices,
});
