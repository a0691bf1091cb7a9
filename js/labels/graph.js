// The nodes and edges of one engine. C holds their numbers, and `items` their ids and words. Each
// change is read and checked whole before either side is touched.

import * as abi from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { Ids, readIds } from './ids.js';
import { Items } from './items.js';
import { Links, readEnds } from './links.js';
import { findOrder, matchNodes } from './match.js';
import { PositionReader, withLength } from './positions.js';
import { readRows } from './rows.js';
import { access, FIELD, Source } from './source.js';
import { upload } from './upload.js';

/** @import { Core } from './core.js' */
/** @import { Runs } from './ids.js' */
/** @import { Rows } from './rows.js' */
/** @import { Accessors, Warning } from './source.js' */

const { DCL_NODE, DCL_EDGE, DCL_NONE } = abi;

export class Graph {
  /** By kind. */
  items = [new Items(DCL_NODE), new Items(DCL_EDGE)];
  /** @type {Accessors[]} by kind */
  accessors = [{}, {}];
  /** @type {import('./source.js').OnBadItem} an adapter's reports the error instead */
  onBadItem = (error) => {
    throw error;
  };
  #core;
  #links;
  #positions = new PositionReader(this);
  /** Whether the nodes came with ids, by which objects may then give their positions. */
  #nodesHaveIds = false;
  /** @type {Set<string>} */
  #warned = new Set();

  /** @param {Core} core */
  constructor(core) {
    this.#core = core;
    this.#links = new Links(core);
  }

  /** @param {unknown} nodes */
  setNodes(nodes) {
    const source = new Source(DCL_NODE, 'nodes', nodes, this);
    const anyAdded = this.#replace(source, ...this.#read(source));
    this.#nodesHaveIds = Boolean(source.columns.id);
    this.#links.bindNodes(this.items[DCL_NODE], anyAdded);
    this.#warn(source.warnings());
  }

  /** @param {unknown} edges */
  setEdges(edges) {
    const source = new Source(DCL_EDGE, 'edges', edges, this);
    const [ids, rows] = this.#read(source);
    const ends = readEnds(source, this.#idAccessor(DCL_NODE), this.items[DCL_NODE], rows);
    const anyAdded = this.#replace(source, ids, rows);
    this.#links.setEnds(ends);
    if (anyAdded) this.#links.bindForced(this.items[DCL_EDGE]);
    this.#warn(source.warnings());
  }

  /**
   * @param {any} first
   * @param {any} second
   */
  setPositions(first, second) {
    const [items, accessors] = [this.items[DCL_NODE], this.accessors[DCL_NODE]];
    if (second !== undefined || !Array.isArray(first)) {
      /** @type {Warning[]} */
      const warnings = [];
      const axes = this.#positions.readColumns(first, second, items.ids.count, accessors, warnings);
      this.#core.setPositions(axes);
      this.#warn(warnings);
      return;
    }
    const { length } = withLength('nodes', first, items.ids.count);
    const axes = this.#positions.start(length, accessors);
    const known = this.#positions.readKnown(items, first);
    const goesById = this.#nodesHaveIds && known < length;
    const order = goesById ? findOrder(items, first, known, this.#idAccessor(DCL_NODE)) : undefined;
    for (let i = known; i < length; i++) this.#positions.read(first[i], i, order ? order[i] : i);
    this.#core.setPositions(axes);
  }

  /**
   * @param {any} nodes
   * @returns {boolean} whether more than positions changed
   */
  sync(nodes) {
    if (!Array.isArray(nodes)) throw check.invalid('nodes', nodes, 'an array of objects');
    const [items, accessors] = [this.items[DCL_NODE], this.accessors[DCL_NODE]];
    const count = check.list('nodes', nodes).length;
    if (count > 0 && (items.ids.count === 0 || !items.objects)) {
      this.setNodes(nodes);
      return true;
    }
    const axes = this.#positions.start(count, accessors);
    const known = this.#positions.readKnown(items, nodes);
    let changed = known !== count || count !== items.ids.count;
    if (changed) {
      const change = matchNodes(items, nodes, known, this.#idAccessor(DCL_NODE), this.#positions);
      if (!change) {
        this.setNodes(nodes);
        return true;
      }
      const { unread } = change;
      for (const error of change.badIds.values()) this.onBadItem(error);
      const source = new Source(
        DCL_NODE,
        'nodes',
        unread.map((i) => nodes[i]),
        this,
        unread,
      );
      for (const [row, i] of unread.entries())
        if (change.badIds.has(i)) source.skip(row, change.badIds.get(i));
      const rows = readRows(source, (row) => source.columns.id?.[row] ?? unread[row]);
      if (nodes.length !== count || change.count !== count)
        throw new Error('an accessor changed the array that sync read');
      // Nodes that were skipped are read on each call, and while they stay bad nothing has changed.
      changed =
        source.skipped.size < unread.length ||
        change.runs.length !== 1 ||
        change.dropped.length + change.added.size > 0 ||
        change.before.some((old) => items.objectAt(old));
      if (changed) {
        this.#edit(source, rows, change);
        this.#links.bindNodes(this.items[DCL_NODE], change.added.size > 0);
      }
    }
    this.#core.setPositions(axes);
    return changed;
  }

  /** @param {unknown} changed */
  updateNodes(changed) {
    const [source, indices, rows] = this.#readChanged(DCL_NODE, changed);
    const { objects = [], accessors } = source;
    // Nodes that get their positions from elsewhere keep them.
    for (const axis of ['x', 'y', 'z']) {
      const accessor = accessors[axis] ?? (FIELD[axis].since ? () => undefined : axis);
      const read = rows.numbers[axis] ?? source.blank(axis);
      const merged = this.#core
        .storedPositions(axis, indices)
        ?.map((old, row) =>
          !objects[row] || access(accessor, objects[row], indices[row]) === undefined
            ? old
            : read[row],
        );
      if (merged) rows.numbers[axis] = merged;
    }
    this.#edit(source, rows);
  }

  /** @param {unknown} changed */
  updateEdges(changed) {
    const [source, indices, rows] = this.#readChanged(DCL_EDGE, changed);
    const ends = readEnds(source, this.#idAccessor(DCL_NODE), this.items[DCL_NODE], rows);
    this.#edit(source, rows);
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

  /** @param {number} kind */
  #idAccessor(kind) {
    return this.accessors[kind].id ?? 'id';
  }

  /**
   * @param {number} kind
   * @param {unknown} changed objects of items that are set; of two for one item, the later counts
   * @returns {[Source, number[], Rows]} with the index of each
   */
  #readChanged(kind, changed) {
    const [item, add, replace] =
      kind === DCL_NODE ? ['a node', 'sync', 'setNodes'] : ['an edge', 'setEdges', 'setEdges'];
    const objects = check.iterable('changed', changed, 'objects');
    const [items, accessor] = [this.items[kind], this.#idAccessor(kind)];
    /** @type {Map<number, number>} by index */
    const positionOf = new Map();
    for (const [at, object] of objects.entries()) {
      if (typeof object !== 'object' || !object) check.object(`changed[${at}]`, object);
      const id = access(accessor, object, at) ?? undefined;
      const index = id === undefined ? items.indexOfObject(object) : items.ids.indexOf(id);
      if (index === DCL_NONE) {
        const path = `changed[${at}].${typeof accessor === 'string' ? accessor : 'id'}`;
        const old = items.indexOfObject(object);
        const expected =
          old === DCL_NONE
            ? `the id of ${item} that is set; to add one, call ${add}`
            : `${check.describe(items.ids.at(old))}, as when this object was set; after changing an id in place, call ${replace}`;
        throw check.invalid(path, id, expected);
      }
      positionOf.set(index, at);
    }
    const [indices, positions] = [[...positionOf.keys()], [...positionOf.values()]];
    const last = positions.map((at) => objects[at]);
    const source = new Source(kind, 'changed', last, this, indices, positions);
    return [source, indices, readRows(source, (row) => items.ids.at(indices[row]))];
  }

  /**
   * @param {Source} source of all items
   * @returns {[Ids, Rows]}
   */
  #read(source) {
    const old = this.items[source.kind].ids;
    const ids = old.areSameAs(source.count, source.columns.id)
      ? old
      : new Ids(source.count, source.take('id'), source);
    return [ids, readRows(source, (row) => ids.at(row))];
  }

  /**
   * Replaces all items of a kind.
   * @param {Source} source
   * @param {Ids} ids
   * @param {Rows} rows
   * @returns {boolean} whether any is new
   */
  #replace({ kind, count, objects }, ids, rows) {
    const [old, items] = [this.items[kind], new Items(kind, ids, rows, objects)];
    const runs = old.ids.runsIn(ids);
    const sameText = runs.length > 0 ? findSameTexts(old, items, runs) : undefined;
    const scope = sameText ? abi.DCL_EDIT_ALL : abi.DCL_REPLACE_ALL;
    upload(this.#core, { kind, scope, oldCount: old.ids.count, count, runs, rows, sameText });
    this.items[kind] = items;
    return runs.reduce((kept, run) => kept + run.count, 0) < count;
  }

  /**
   * Changes some items in place.
   * @param {Source} source their objects
   * @param {Rows} rows
   * @param {import('./match.js').Change} [change] if indices do not simply stay
   */
  #edit({ kind, objects = [], indices = [] }, rows, change) {
    const old = this.items[kind];
    const oldCount = old.ids.count;
    const items = old.isBare ? new Items(kind, new Ids(oldCount)) : old;
    const { count = oldCount, runs = [{ from: 0, to: 0, count }], before = indices } = change ?? {};
    const sameText = new Uint8Array(rows.count).map((_, row) =>
      Number(before[row] !== DCL_NONE && items.hasSameText(before[row], rows.wording, row)),
    );
    const edit = { kind, scope: abi.DCL_EDIT_SOME, oldCount, count, runs, rows, sameText };
    upload(this.#core, { ...edit, items: new Uint32Array(indices) });
    if (change) items.renumber(change);
    items.update(indices, rows, objects);
    this.items[kind] = items;
  }

  /** @param {Warning[]} warnings */
  #warn(warnings) {
    for (const [subject, warning] of warnings) {
      if (!this.#warned.has(subject)) console.warn(warning);
      this.#warned.add(subject);
    }
  }
}

/**
 * For each new item, whether it was there with the same text.
 * @param {Items} old
 * @param {Items} items
 * @param {Runs} runs
 */
function findSameTexts(old, items, runs) {
  const same = new Uint8Array(items.ids.count);
  const hasWords = old.hasWording || items.hasWording;
  for (const { from, to, count } of runs) {
    for (let i = 0; i < count; i++) {
      if (!hasWords || old.hasSameText(from + i, items.wording, to + i)) same[to + i] = 1;
    }
  }
  return same;
}
