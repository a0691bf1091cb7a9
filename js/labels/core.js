// One C engine, and the copying of data in and out of it.

import * as abi from '../generated/abi.js';
import { OPTIONS } from '../generated/schema.js';
import { allocated, succeed } from '../runtime/heap.js';
import { currentHeap } from '../runtime/init.js';

// One block holds the structs that calls pass, one after another.
const AT_LAYOUT = abi.dcl_view.$size;
const AT_SPARE = AT_LAYOUT + 8 * Math.ceil(abi.dcl_layout.$size / 8);
const BLOCK = AT_SPARE + Math.max(abi.dcl_options.$size, abi.dcl_explanation.$size);

const OPTION_MEMBERS = /** @type {Record<string, any>} */ (abi.dcl_options);
const COLUMN_MEMBERS = /** @type {Record<string, any>} */ (abi.dcl_columns);

export class Core {
  /** @type {import('./live.js').Live | undefined} while the caller keeps the positions */
  live;

  /** Whether C is in the middle of a call, in which it may ask about texts. */
  isAnswering = false;

  constructor() {
    const heap = currentHeap();
    this.heap = heap;
    this.handle = heap.c.dcl_labels_create();
    const destroy = heap.own(this, this.handle, heap.c.dcl_labels_destroy);
    this.view = allocated(heap.c.malloc(BLOCK));
    const free = heap.own(this, this.view, heap.c.free);
    this.layout = this.view + AT_LAYOUT;
    this.spare = this.view + AT_SPARE;
    this.dispose = () => {
      destroy();
      free();
    };
  }

  /**
   * @param {import('./options.js').Settings} settings
   * @param {Record<string, number | boolean>} derived members of dcl_options that the host works out
   */
  setOptions(settings, derived) {
    const { heap, spare } = this;
    heap.u8.fill(0, spare, spare + abi.dcl_options.$size);
    for (const { name, member, counter } of OPTIONS) {
      if (!member) continue;
      const value = settings[name];
      if (counter) heap.u8.set(value, spare + OPTION_MEMBERS[member][0]);
      heap.set(spare, OPTION_MEMBERS[counter ?? member], counter ? value.length : Number(value));
    }
    succeed(heap.c.dcl_set_host_options(this.handle, heap.write(abi.dcl_options, spare, derived)));
  }

  /** @param {import('./types.js').Rectangle[]} boxes */
  setObstacles(boxes) {
    const { heap } = this;
    heap.scoped((take) => {
      const pointer = take(boxes.length * abi.dcl_box.$size);
      for (const [i, box] of boxes.entries())
        heap.write(abi.dcl_box, pointer + i * abi.dcl_box.$size, box);
      succeed(heap.c.dcl_set_obstacles(this.handle, pointer, boxes.length));
    });
  }

  /** @param {ArrayLike<number>[]} axes x and y, and perhaps z, of every node */
  setPositions(axes) {
    const { heap, handle } = this;
    // Only z can be missing for lack of memory, so it goes first.
    for (let axis = axes[0].length > 0 ? axes.length : 0; axis-- > 0; ) {
      const column = allocated(heap.c.dcl_edit_positions(handle, axis));
      heap.f64.set(axes[axis], column >> 3);
    }
    if (this.live) this.keepPositions(undefined);
  }

  /**
   * Says that the nodes have moved, and from where to read them from now on.
   * @param {import('./live.js').Live | undefined} live undefined for the stored columns
   * @param {boolean} [hasZ] whether they need a column for that
   */
  keepPositions(live, hasZ) {
    const { heap, handle } = this;
    if (hasZ && this.#stored(abi.DCL_NODE, 'count'))
      allocated(heap.c.dcl_edit_positions(handle, 2));
    heap.c.dcl_keep_host_positions(handle, Number(Boolean(live)));
    this.live = live;
  }

  /**
   * Some nodes' coordinates, unless the nodes have none on that axis.
   * @param {string} axis
   * @param {number[]} nodes
   */
  storedPositions(axis, nodes) {
    const column = this.#stored(abi.DCL_NODE, axis) >> 3;
    return column ? Float64Array.from(nodes, (node) => this.heap.f64[column + node]) : undefined;
  }

  /**
   * Looks up the node at one end of each edge that has none there, or of every edge.
   * @param {string} end `source` or `target`
   * @param {(edge: number) => number} nodeAt
   * @param {boolean} all
   */
  bindEnds(end, nodeAt, all) {
    const first = this.#stored(abi.DCL_EDGE, end) >> 2;
    const nodes = this.heap.u32.subarray(first, first + this.#stored(abi.DCL_EDGE, 'count'));
    let changed = false;
    const from = (/** @type {number} */ edge) => (all ? edge : nodes.indexOf(abi.DCL_NONE, edge));
    for (let edge = from(0); edge >= 0 && edge < nodes.length; edge = from(edge + 1)) {
      const node = nodeAt(edge);
      changed ||= node !== nodes[edge];
      nodes[edge] = node;
    }
    if (changed) this.heap.c.dcl_edit_ends(this.handle, Number(end === 'target'));
  }

  /**
   * @param {number} force
   * @param {number[]} items
   */
  setForced(force, items) {
    const { heap } = this;
    heap.scoped((take) => {
      const pointer = take(4 * items.length);
      heap.u32.set(items, pointer >> 2);
      succeed(heap.c.dcl_set_forced(this.handle, force, pointer, items.length));
    });
  }

  /**
   * Makes a call in which C may ask about texts and positions. An error in an answer is held until C has
   * returned, since throwing through it would leave its work half done.
   * @param {(kind: number, item: number, place: number) => import('./items.js').LabelSource} find
   * @param {() => number} call
   * @returns {number} its status
   */
  answering(find, call) {
    const { heap } = this;
    const [outer, outerReader] = [heap.host, heap.readPositions];
    /** @type {unknown[]} */
    const errors = [];
    /** @type {Map<string, number> | undefined} */
    let keys;
    heap.host = (kind, item, place, size, form, room) => {
      try {
        if (errors.length > 0) return 0;
        const source = find(kind, item, place);
        const typeset = source.typeset(form, room);
        if (!size) {
          keys ??= new Map();
          return keys.get(typeset.text) ?? keys.set(typeset.text, keys.size).size - 1;
        }
        const width = source.typesetter.widthOf(typeset);
        heap.f64[size >> 3] = width;
        heap.f64[(size >> 3) + 1] = typeset.height;
        return Number(typeset.text !== '');
      } catch (error) {
        errors.push(error);
        return 0;
      }
    };
    this.isAnswering = true;
    heap.readPositions = (first, end, x, y, z) => {
      try {
        if (errors.length === 0) this.live?.read(first, end, x, y, z);
      } catch (error) {
        errors.push(error);
      }
    };
    try {
      const status = call();
      if (errors.length === 0) return status;
      heap.c.dcl_remeasure(this.handle);
      throw errors[0];
    } finally {
      [heap.host, heap.readPositions] = [outer, outerReader];
      this.isAnswering = false;
    }
  }

  /**
   * A member of the stored columns.
   * @param {number} kind
   * @param {string} member
   */
  #stored(kind, member) {
    const columns = this.heap.c.dcl_stored_columns(this.handle, kind);
    return this.heap.get(columns, COLUMN_MEMBERS[member]);
  }
}
