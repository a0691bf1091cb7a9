// One C engine and the copying of data in and out of it.

import * as abi from '../generated/abi.js';
import { OPTIONS } from '../generated/schema.js';
import { allocated, succeed } from '../runtime/heap.js';
import { currentHeap } from '../runtime/init.js';
import { Records } from './records.js';

/** @import { Naming } from './records.js' */

// One block holds the structs that calls pass, one after another.
const AT_LAYOUT = abi.dcl_view.$size;
const AT_SPARE = AT_LAYOUT + 8 * Math.ceil(abi.dcl_layout.$size / 8);
const BLOCK =
  AT_SPARE + Math.max(abi.dcl_options.$size, abi.dcl_columns.$size, abi.dcl_explanation.$size);

export class Core {
  /** C is running, and may be calling back. */
  busy = false;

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
   * Calls `work` with a temporary copy of some numbers.
   * @template T
   * @param {ArrayLike<number> | undefined} values
   * @param {(pointer: number) => T} work gets 0 for undefined
   */
  withIndices(values, work) {
    return this.heap.scoped((take) => {
      const pointer = values ? take(4 * values.length) : 0;
      if (values) this.heap.u32.set(values, pointer >> 2);
      return work(pointer);
    });
  }

  /**
   * @param {import('./options.js').Settings} settings
   * @param {{ min_text_width: number, min_text_height: number }} fromText
   */
  setOptions(settings, fromText) {
    const { heap, spare } = this;
    heap.c.dcl_host_options(spare);
    const members = /** @type {Record<string, any>} */ (abi.dcl_options);
    for (const { name, member, counter } of OPTIONS) {
      if (!member) continue;
      if (counter) heap.u8.set(settings[name], spare + members[member][0]);
      heap.set(
        spare,
        members[counter ?? member],
        counter ? settings[name].length : +settings[name],
      );
    }
    heap.write(abi.dcl_options, spare, fromText);
    succeed(heap.c.dcl_set_options(this.handle, spare));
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

  /**
   * @param {number} kind
   * @param {number} count
   * @param {Record<string, ArrayLike<number> | undefined>} columns by the names in dcl_columns
   * @param {Uint32Array | undefined} moved each old item's new index
   */
  setItems(kind, count, columns, moved) {
    const { heap, spare } = this;
    const layout = /** @type {Record<string, number[]>} */ (
      /** @type {unknown} */ (abi.dcl_columns)
    );
    const given = /** @type {[string, ArrayLike<number>][]} */ (
      Object.entries(columns).filter(([, values]) => values)
    );
    this.withIndices(moved, (pointer) => {
      heap.u8.fill(0, spare, spare + abi.dcl_columns.$size);
      heap.write(abi.dcl_columns, spare, { count, text_count: columns.next_text?.length });
      for (const [name] of given) heap.set(spare, layout[name], 1);
      succeed(heap.c.dcl_begin_items(spare));
      for (const [name, values] of given) {
        const at = heap.get(spare, layout[name]);
        if (['source', 'target', 'next_text'].includes(name)) heap.u32.set(values, at >> 2);
        else heap.f64.set(values, at >> 3);
      }
      succeed(heap.c.dcl_commit_items(this.handle, kind, spare, pointer));
    });
  }

  /**
   * @param {number} axis
   * @param {ArrayLike<number>} values
   */
  setPositions(axis, values) {
    this.heap.f64.set(values, this.heap.c.dcl_edit_positions(this.handle, axis) >> 3);
  }

  /**
   * @param {number} end
   * @param {ArrayLike<number>} nodes
   */
  setEnds(end, nodes) {
    this.heap.u32.set(nodes, this.heap.c.dcl_edit_ends(this.handle, end) >> 2);
  }

  /**
   * @param {number} force
   * @param {number[]} nodes
   */
  setForced(force, nodes) {
    const { c } = this.heap;
    succeed(
      this.withIndices(nodes, (at) => c.dcl_set_forced(this.handle, force, at, nodes.length)),
    );
  }

  /**
   * Makes a call in which C may ask for text to be measured. An error in measuring is held until C
   * has returned, since throwing through it would leave its work half done.
   * @param {Naming} naming
   * @param {() => number} call
   */
  measuring({ items, typesetter }, call) {
    const { heap } = this;
    const outer = heap.host;
    /** @type {unknown[]} */
    const errors = [];
    heap.host = (_, kind, row, size) => {
      try {
        if (errors.length > 0) return 0;
        const typeset = items[kind].typeset(row, typesetter);
        const box = [typesetter.widthOf(typeset), typeset.height];
        heap.f64.set(box, size >> 3);
        return Number(typeset.text !== '');
      } catch (error) {
        errors.push(error);
        return 0;
      }
    };
    this.busy = true;
    const status = call();
    this.busy = false;
    heap.host = outer;
    if (errors.length > 0) throw errors[0];
    succeed(status);
  }

  /** @param {Naming} naming */
  readLabels(naming) {
    const { heap, layout } = this;
    const count = heap.get(layout, abi.dcl_layout.count);
    return new Records(heap, heap.get(layout, abi.dcl_layout.labels), count, naming);
  }

  readExits() {
    const { heap, layout } = this;
    const first = heap.get(layout, abi.dcl_layout.exited);
    const length = heap.get(layout, abi.dcl_layout.exited_count);
    return Array.from({ length }, (_, i) =>
      heap.read(abi.dcl_item, first + i * abi.dcl_item.$size),
    );
  }
}
