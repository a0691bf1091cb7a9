// What was last read of each node, or of each edge, of a host, and how that differs from before.

import { DCL_EDGE, DCL_NODE } from '../generated/abi.js';
import { isId } from '../labels/ids.js';
import { FIELD, FIELDS_OF } from '../labels/source.js';
import { invalid } from '../runtime/check.js';

/** @import { Id } from '../labels/types.js' */
/** @import { Reporter } from './report.js' */

/**
 * The engine's fields of one item, and what the host says of its label.
 * @typedef {Record<string, any> & {
 *   force?: 'selected' | 'highlighted',
 *   muted?: boolean,
 * }} Fields a muted item has no label of ours, whatever the accessors say
 */

/**
 * How a host reads one kind of item.
 * @template Item
 * @typedef {object} Reader
 * @property {(item: Item) => unknown} id
 * @property {(item: Item) => Fields} fields a new object, always with the same keys
 * @property {(item: Item) => any} data the object whose fields an accessor may name
 * @property {(item: Item) => any} [argument] of an accessor function; the item itself by default
 */

/**
 * @template Item
 * @typedef {{ item: Item, id: Id, index: number, fields: Fields }} Row
 */

/**
 * @template Item
 * @typedef {object} Changes
 * @property {boolean} regrouped items came, went or changed their order
 * @property {boolean} moved
 * @property {boolean} reforced the selected or the highlighted ones differ
 * @property {Item[]} edited new ones, and those that differ in more than position
 */

/** @typedef {Record<string, any> | undefined} Accessors the program's */

/** An edge with this for an end names no node, so it has no label and is in no label's way. */
export const NOWHERE = '\0nowhere';

/** What a host decides, whatever the accessors say. */
const FIXED_FIELDS = ['id', 'x', 'y', 'z', 'source', 'target'];
/** @type {Fields} */
const UNREAD = {};

/** @type {(a: any, b: any) => boolean} of numbers, texts, and lists or records of those */
function same(a, b) {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => same(a[key], b[key]));
}

/** @template {object} Item */
export class Rows {
  /** @type {Item[]} */
  items = [];
  /** @type {Set<Id>} */
  selected = new Set();
  /** @type {Set<Id>} */
  highlighted = new Set();
  /** @type {Record<string, (item: Item, index: number) => any>} through which the engine reads */
  accessors = {};
  /** @type {Row<Item>[]} */
  list = [];
  /** @type {Map<Item, Row<Item>>} */
  #byItem = new Map();
  /** @type {Set<Id>} */
  #ids = new Set();
  #madeIds = 0;
  /** @type {string[]} the fields that the program's accessors gave when all was last read */
  #accessed = [];
  #kind;
  #reader;
  #reporter;

  /**
   * @param {'node' | 'edge'} kind
   * @param {Reader<Item>} reader
   * @param {Reporter} reporter
   */
  constructor(kind, reader, reporter) {
    this.#kind = kind;
    this.#reader = reader;
    this.#reporter = reporter;
    /** @type {(item: Item, index: number) => Row<Item> | undefined} */
    const find = (item, index) =>
      this.list[index]?.item === item ? this.list[index] : this.#byItem.get(item);
    for (const { name } of FIELDS_OF[kind === 'node' ? DCL_NODE : DCL_EDGE]) {
      this.accessors[name] = (item, index) => find(item, index)?.fields[name];
    }
    this.accessors.id = (item, index) => find(item, index)?.id;
  }

  /** @param {Item} item */
  idOf(item) {
    return this.#byItem.get(item)?.id;
  }

  /**
   * @param {readonly Item[]} items
   * @param {Accessors} accessors
   * @param {Set<Item>} [touched] if given, only these and the new ones are read
   */
  readAll(items, accessors, touched) {
    const isSame =
      items.length === this.items.length && items.every((item, i) => item === this.items[i]);
    const reforced = !isSame && this.#regroup(items);
    const accessed = Object.keys(accessors ?? {}).filter(
      (name) => accessors?.[name] && !FIXED_FIELDS.includes(name),
    );
    const lostField = this.#accessed.some((name) => !accessed.includes(name));
    if (!isSame || `${accessed}` !== `${this.#accessed}`) this.#checkNames(accessed, accessors);
    this.#accessed = accessed;
    const rows =
      touched && this.list.filter((row) => row.fields === UNREAD || touched.has(row.item));
    const changes = this.#read(rows ?? this.list, accessors);
    if (lostField) changes.edited = this.items;
    return { ...changes, regrouped: !isSame, reforced: reforced || changes.reforced };
  }

  /**
   * @param {Iterable<Item>} items those that are not among the rows are passed over
   * @param {Accessors} accessors
   */
  readSome(items, accessors) {
    return this.#read(
      [...items].flatMap((item) => this.#byItem.get(item) ?? []),
      accessors,
    );
  }

  /**
   * Keeps the rows of the items that stay. One with no id, or with another's, gets an id of ours.
   * @param {readonly Item[]} items
   * @returns {boolean} whether a forced item went
   */
  #regroup(items) {
    const forced = this.selected.size + this.highlighted.size;
    for (const row of this.list) row.index = -1;
    const kept = items.map((item) => this.#byItem.get(item));
    for (const row of kept) if (row) row.index = 0;
    for (const { item, id, index } of this.list) {
      if (index === 0) continue;
      this.#byItem.delete(item);
      for (const ids of [this.#ids, this.selected, this.highlighted]) ids.delete(id);
    }
    for (const row of kept) if (row) row.index = -1;
    this.list = [];
    for (const [i, item] of items.entries()) {
      const row = kept[i] ?? this.#byItem.get(item) ?? this.#add(item);
      if (row.index < 0) row.index = this.list.push(row) - 1;
    }
    this.items = this.list.map(({ item }) => item);
    return forced !== this.selected.size + this.highlighted.size;
  }

  /** @param {Item} item */
  #add(item) {
    let id = /** @type {Id} */ (this.#reader.id(item));
    while (!isId(id) || this.#ids.has(id)) id = `${this.#kind} ${this.#madeIds++}`;
    const row = { item, id, index: -1, fields: UNREAD };
    this.#ids.add(id);
    this.#byItem.set(item, row);
    return row;
  }

  /**
   * @param {Row<Item>[]} rows
   * @param {Accessors} accessors
   * @returns {Changes<Item>}
   */
  #read(rows, accessors) {
    /** @type {Changes<Item>} */
    const changes = { regrouped: false, moved: false, reforced: false, edited: [] };
    for (const row of rows) {
      const [old, fields] = [row.fields, this.#fieldsOf(row, accessors)];
      let isEdited = false;
      for (const name in fields) {
        if (fields[name] === old[name] || same(fields[name], old[name])) continue;
        if (name === 'x' || name === 'y' || name === 'z') changes.moved = true;
        else if (name !== 'force') isEdited = true;
      }
      if (fields.force !== old.force) {
        if (old.force) this[old.force].delete(row.id);
        if (fields.force) this[fields.force].add(row.id);
        changes.reforced = true;
      }
      if (isEdited) changes.edited.push(row.item);
      row.fields = fields;
    }
    return changes;
  }

  /**
   * @param {Row<Item>} row
   * @param {Accessors} accessors
   * @returns {Fields}
   */
  #fieldsOf(row, accessors) {
    try {
      const fields = this.#reader.fields(row.item);
      for (const name of fields.muted ? [] : this.#accessed) {
        fields[name] = this.#access(row, name, accessors?.[name], fields[name]);
      }
      return fields;
    } catch (error) {
      this.#reporter.report(error);
      return { source: NOWHERE, target: NOWHERE, ...row.fields, label: '', force: undefined };
    }
  }

  /**
   * The engine refuses all items for one bad value, so the host's own takes its place here.
   * @param {Row<Item>} row
   * @param {string} name
   * @param {string | ((item: any, index: number) => unknown)} accessor
   * @param {unknown} fallback
   */
  #access({ item, id, index }, name, accessor, fallback) {
    try {
      const value =
        typeof accessor === 'string'
          ? this.#reader.data(item)[accessor]
          : accessor(this.#reader.argument?.(item) ?? item, index);
      const expected = value === undefined || value === null ? undefined : expectation(name, value);
      if (!expected) return value;
      throw invalid(`the ${name} of ${this.#kind} ${JSON.stringify(id)}`, value, expected);
    } catch (error) {
      this.#reporter.report(error);
      return fallback;
    }
  }

  /**
   * @param {string[]} accessed
   * @param {Accessors} accessors
   */
  #checkNames(accessed, accessors) {
    for (const name of this.items.length > 0 ? accessed : []) {
      const field = accessors?.[name];
      if (typeof field !== 'string') continue;
      if (this.items.some((item) => this.#reader.data(item)[field] !== undefined)) continue;
      this.#reporter.warn(
        `no ${this.#kind} has the field "${field}" that its ${name} is read from`,
      );
    }
  }
}

/**
 * @param {string} name of a field
 * @param {unknown} value
 * @returns {string | undefined} what was expected, if the value is not that
 */
function expectation(name, value) {
  const range = FIELD[name]?.range;
  if (range) {
    if (typeof value === 'number' && value >= range[0] && value <= range[1]) return undefined;
    return range[0] < 0 ? 'a finite number' : `a number ≥ ${range[0]}`;
  }
  const isText = typeof value === 'string' || typeof value === 'number' || Array.isArray(value);
  return name === 'label' && !isText ? 'a text or a list of texts' : undefined;
}
