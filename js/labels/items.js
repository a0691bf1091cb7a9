// What only JavaScript knows of the nodes or the edges: their ids, their words and the objects given.

import { DCL_NODE, DCL_NONE } from '../generated/abi.js';
import { Ids } from './ids.js';
import { MAX_TEXT_LENGTH } from './rows.js';
import { roomyArray } from './source.js';

/** @import { Rows, Wording } from './rows.js' */
/** @import { Typeset, Typesetter } from './typesetter.js' */

/** @type {(keyof Wording)[]} */
const WORDING = ['label', 'fontSize', 'font', 'maxWidth'];

// Every frame asks again for the labels that show, so this many are kept at hand.
const RECENT_LABELS = 8192;

/** @type {(a: unknown, b: unknown) => boolean} for any part of a wording; NaN is absent */
function isSame(a, b) {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((text, place) => text === b[place]);
  }
  return Number.isNaN(a ?? NaN) && Number.isNaN(b ?? NaN);
}

/** One text of one item, as it was when a layout was made. Later changes leave it alone. */
export class LabelSource {
  /** @type {Typeset | undefined} */
  #typeset;

  /**
   * @param {Items} items
   * @param {number} index
   * @param {number} place in the item's list of texts
   * @param {Typesetter} typesetter
   */
  constructor({ kind, ids, wording, objects }, index, place, typesetter) {
    const slot = ids.slotAt(index);
    const label = wording.label?.[slot];
    this.kind = kind;
    this.id = ids.at(index);
    this.object = objects?.[slot];
    this.place = place;
    // A node without a label shows its id.
    this.words =
      (typeof label === 'object' ? label[place] : label) ??
      (kind === DCL_NODE ? `${this.id}`.slice(0, MAX_TEXT_LENGTH) : '');
    this.fontSize = wording.fontSize?.[slot] ?? NaN;
    this.font = wording.font?.[slot];
    this.maxWidth = wording.maxWidth?.[slot] ?? NaN;
    this.typesetter = typesetter;
  }

  /**
   * Its lines and its box.
   * @param {number} [form] a dcl_form
   * @param {number} [room] for that
   */
  typeset(form = 0, room = 0) {
    if (form) return this.typesetter.set(this, form, room);
    this.#typeset ??= this.typesetter.set(this, 0, 0);
    return this.#typeset;
  }
}

export class Items {
  /** @type {Map<number, LabelSource>} by slot */
  #recent = new Map();
  /** @type {Map<unknown, number> | undefined} */
  #indexOfObject;

  /**
   * @param {number} kind
   * @param {Ids} [ids]
   * @param {Pick<Rows, 'wording' | 'smallestFont'>} [rows]
   * @param {(object | undefined)[]} [objects]
   */
  constructor(kind, ids = new Ids(0), rows = undefined, objects = undefined) {
    this.kind = kind;
    this.ids = ids;
    /** By slot, as are the columns of `wording`. */
    this.objects = objects;
    /** @type {Wording} */
    this.wording = rows?.wording ?? {};
    /** At most the smallest of the items' own font sizes. */
    this.smallestFont = rows?.smallestFont ?? Infinity;
  }

  /** Bare items are known by their indices alone, and are replaced rather than changed. */
  get isBare() {
    return this.ids.areIndices && !this.objects && !this.hasWording;
  }

  get hasWording() {
    return WORDING.some((part) => this.wording[part]);
  }

  /**
   * @param {number} index
   * @param {number} place
   * @param {Typesetter} typesetter
   */
  sourceAt(index, place, typesetter) {
    const slot = this.ids.slotAt(index);
    let source = this.#recent.get(slot);
    if (source?.place === place && source.typesetter === typesetter) return source;
    if (this.#recent.size >= RECENT_LABELS) this.#recent.clear();
    source = new LabelSource(this, index, place, typesetter);
    this.#recent.set(slot, source);
    return source;
  }

  /** @param {number} index */
  objectAt(index) {
    return this.objects?.[this.ids.slotAt(index)];
  }

  /**
   * For an object that has no id to go by.
   * @param {unknown} object
   */
  indexOfObject(object) {
    this.#indexOfObject ??= new Map(
      Array.from({ length: this.ids.count }, (_, index) => [this.objectAt(index), index]),
    );
    return this.#indexOfObject.get(object) ?? DCL_NONE;
  }

  /**
   * Whether an item's text is what one row of another wording gives, so that its size still holds.
   * @param {number} index
   * @param {Wording} wording
   * @param {number} row
   */
  hasSameText(index, wording, row) {
    const [own, slot] = [this.wording, this.ids.slotAt(index)];
    return (
      isSame(own.label?.[slot], wording.label?.[row]) &&
      isSame(own.fontSize?.[slot], wording.fontSize?.[row]) &&
      isSame(own.font?.[slot], wording.font?.[row]) &&
      isSame(own.maxWidth?.[slot], wording.maxWidth?.[row])
    );
  }

  /** @param {import('./match.js').Change} change */
  renumber(change) {
    this.#indexOfObject = undefined;
    for (const index of change.dropped) this.#store(this.ids.slotAt(index), undefined, {}, 0);
    this.ids.renumber(change);
  }

  /**
   * @param {ArrayLike<number>} indices of the item that each row goes to
   * @param {Rows} rows
   * @param {object[]} objects by row
   */
  update(indices, rows, objects) {
    for (const [row, object] of objects.entries()) {
      if (this.objectAt(indices[row]) !== object) this.#indexOfObject = undefined;
      this.#store(this.ids.slotAt(indices[row]), object, rows.wording, row);
    }
    this.smallestFont = Math.min(this.smallestFont, rows.smallestFont);
  }

  /**
   * @param {number} slot
   * @param {object | undefined} object
   * @param {Wording} wording
   * @param {number} row of `wording`
   */
  #store(slot, object, wording, row) {
    const own = /** @type {Record<string, unknown[]>} */ (this.wording);
    this.#recent.delete(slot);
    this.objects ??= roomyArray(this.ids.count);
    this.objects[slot] = object;
    for (const part of WORDING) {
      if (wording[part]) own[part] ??= roomyArray(this.ids.count);
      if (own[part]) own[part][slot] = wording[part]?.[row];
    }
  }
}
