// The nodes and edges of one engine. C holds their numbers, and `items` their ids and words. Each
// change is read and checked whole before either side is touched.

import * as abi from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { Ids, readIds } from './ids.js';
import { Items } from './items.js';
import { Links, readEnds } from './links.js';
import { liveColumns, liveObjects } from './live.js';
import { findOrder, matchNodes } from './match.js';
import { PositionReader, strideOf, withLength } from './positions.js';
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
  /** An accessor may call `explain`, which reads a live array while the other reader is at work. */
  #livePositions = new PositionReader(this);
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
    this.#core.keepPositions(undefined);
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
   * @param {boolean} live whether to keep them, and read each only when it is needed
   */
  setPositions(first, second, live) {
    const [core, items, accessors] = [this.#core, this.items[DCL_NODE], this.accessors[DCL_NODE]];
    const { count } = items.ids;
    if (second === undefined && Array.isArray(first)) {
      withLength('nodes', first, count);
      if (live && this.#keeps(first, false)) return;
      const order = this.#readObjects(first);
      const byIndex = live ? first.slice() : undefined;
      for (let i = 0; byIndex && order && i < count; i++) byIndex[order[i]] = first[i];
      if (live)
        core.keepPositions(liveObjects(core.heap, this, this.#livePositions, first, byIndex));
    } else if (live && second === undefined && ArrayBuffer.isView(first)) {
      const stride = strideOf(first, count);
      core.keepPositions(liveColumns(core.heap, Array(stride).fill(first), stride), stride > 2);
    } else {
      /** @type {Warning[]} */
      const warnings = [];
      const axes = this.#positions.readColumns(first, second, count, accessors, warnings);
      // Lists that are not typed have been copied by now, so there is nothing to save on them.
      if (live && axes.every((axis) => !this.#positions.owns(axis))) {
        core.keepPositions(liveColumns(core.heap, axes, 1), axes.length > 2);
      } else core.setPositions(axes);
      this.#warn(warnings);
    }
  }

  /**
   * @param {readonly any[]} nodes as many as are set
   * @returns {Uint32Array | undefined} the index of each, unless they are in order
   */
  #readObjects(nodes) {
    const items = this.items[DCL_NODE];
    const axes = this.#positions.start(nodes.length, this.accessors[DCL_NODE]);
    const known = this.#positions.readKnown(items, nodes);
    const goesById = this.#nodesHaveIds && known < nodes.length;
    const order = goesById ? findOrder(items, nodes, known, this.#idAccessor(DCL_NODE)) : undefined;
    for (let i = known; i < nodes.length; i++) this.#positions.read(nodes[i], i, order?.[i] ?? i);
    this.#core.setPositions(axes);
    return order;
  }

  /**
   * Whether this very array is kept already, and has the same nodes as far as is known. If so, C is
   * told that they have moved.
   * @param {readonly unknown[]} nodes
   * @param {boolean} syncs
   */
  #keeps(nodes, syncs) {
    const { live } = this.#core;
    if (live?.nodes !== nodes || live.syncs !== syncs || live.hasSkipped || this.unsynced)
      return false;
    this.#core.keepPositions(live);
    return true;
  }

  /** The array that `sync` keeps, if nodes are known to have come or gone in it since. */
  get unsynced() {
    const { live } = this.#core;
    const differs = live?.hasOthers || live?.nodes?.length !== this.items[DCL_NODE].ids.count;
    return live?.syncs && differs ? live.nodes : undefined;
  }

  /**
   * @param {any} nodes
   * @param {boolean} [live] as for `setPositions`
   * @returns {boolean} whether more than positions changed
   */
  sync(nodes, live) {
    if (!Array.isArray(nodes)) throw check.invalid('nodes', nodes, 'an array of objects');
    if (live && this.#keeps(nodes, true)) return false;
    const changed = this.#syncAll(nodes);
    if (live)
      this.#core.keepPositions(liveObjects(this.#core.heap, this, this.#livePositions, nodes));
    return changed;
  }

  /** @param {any[]} nodes */
  #syncAll(nodes) {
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
