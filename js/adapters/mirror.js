// Keeps the engine in step with a host that has a graph of its own, telling it only what changed.
//
// The engine is given the host's own objects, so that `label.node` is one of them. It reads their
// fields from a cache here: the host's geometry and text, under the program's accessors. Which
// objects are in the graph, and whether their values are valid, is for the engine to say.

import { DCL_NODE, DCL_NONE } from '../generated/abi.js';
import { isId } from '../labels/ids.js';
import { FIELDS_OF } from '../labels/source.js';

/** @import { Id } from '../labels/types.js' */
/** @import { AdapterEngine } from './engine.js' */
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
 * @property {Record<string, (item: Item) => unknown>} [uncached] fields that are read when needed
 */

/** @typedef {{ fields?: Fields }} Entry */

/** An edge with this for an end names no node, so it has no label and is in no label's way. */
export const NOWHERE = '\0nowhere';

/** What a host decides, whatever the accessors say. */
const FIXED_FIELDS = ['id', 'x', 'y', 'z', 'source', 'target'];

/** The engine's names for nodes, and for edges. */
const NAMES = /** @type {const} */ ([
  { item: 'node', option: 'accessors', selected: 'setSelected', highlighted: 'setHighlighted' },
  {
    item: 'edge',
    option: 'edgeAccessors',
    selected: 'setSelectedEdges',
    highlighted: 'setHighlightedEdges',
  },
]);
const FORCES = /** @type {const} */ (['selected', 'highlighted']);

/** @type {(a: any, b: any) => boolean} of numbers, texts, and lists or records of those */
function same(a, b) {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => same(a[key], b[key]));
}

/**
 * The host's nodes, or its edges.
 * @template {object} Item
 */
export class Mirror {
  /** @type {Item[]} */
  items = [];
  /** @type {Map<Item, Entry>} a WeakMap of this size would slow the garbage collector */
  #cache = new Map();
  /** @type {(Entry | undefined)[]} some of those by index, which is several times quicker */
  #byIndex = [];
  /** @type {Record<typeof FORCES[number], { ids: Set<Id>, differs?: boolean }>} */
  #forced = { selected: { ids: new Set() }, highlighted: { ids: new Set() } };
  /** @type {[field: string, accessor: any][]} the program's */
  #accessors = [];
  #madeIds = 0;
  #kind;
  #reader;
  #engine;
  #reporter;

  /**
   * @param {number} kind
   * @param {Reader<Item>} reader
   * @param {AdapterEngine<any, any>} engine
   * @param {Reporter} reporter
   */
  constructor(kind, reader, engine, reporter) {
    this.#kind = kind;
    this.#reader = reader;
    this.#engine = engine;
    this.#reporter = reporter;
    const cached = FIELDS_OF[kind].map(({ name }) => [
      name,
      (/** @type {Item} */ item, /** @type {number} */ index) => this.fieldsOf(item, index)[name],
    ]);
    const accessors = { ...Object.fromEntries(cached), ...reader.uncached };
    engine.setOverrides({ [NAMES[kind].option]: accessors });
  }

  /**
   * As they were last read. A new item is read now.
   * @param {Item} item
   * @returns {Fields}
   */
  fieldsOf(item, index = -1) {
    const entry = this.#entryOf(item, index);
    return entry.fields ?? this.#read(item, index, entry);
  }

  /** @type {(item: Item, index: number) => Entry} */
  #entryOf(item, index) {
    const isInPlace = index >= 0 && this.items[index] === item;
    let entry = (isInPlace && this.#byIndex[index]) || this.#cache.get(item);
    if (!entry) {
      entry = { fields: undefined };
      this.#cache.set(item, entry);
    }
    if (isInPlace) this.#byIndex[index] = entry;
    return entry;
  }

  /**
   * @param {readonly Item[]} items all that the host has
   * @param {Iterable<Item>} [touched] if given, no other that is known has changed
   */
  set(items, touched) {
    const regrouped =
      items.length !== this.items.length || items.some((item, i) => item !== this.items[i]);
    if (regrouped) [this.items, this.#byIndex] = [[...items], new Array(items.length)];
    if (this.#cache.size > 2 * items.length) {
      this.#cache = new Map(items.map((item, index) => [item, this.#entryOf(item, index)]));
    }
    const known = [...(touched ?? [])].filter((item) => this.#cache.get(item)?.fields);
    if (!touched) this.#takeAccessors();
    const changes = this.#compare(touched ? [] : this.items.keys());
    this.#send(changes, regrouped);
    if (touched) this.update(known);
  }

  /** @param {Iterable<Item>} items some that may have changed; those not in the graph are passed over */
  update(items) {
    const indices = [];
    for (const item of items) {
      const index = this.#engine.indexOf(this.#kind, this.#cache.get(item)?.fields?.id);
      if (this.items[index] === item) indices.push(index);
    }
    this.updateAt(indices);
  }

  /** @param {number[]} indices of some items that may have changed */
  updateAt(indices) {
    this.#send(this.#compare(indices), false);
  }

  /**
   * Reads items again.
   * @param {Iterable<number>} indices
   */
  #compare(indices) {
    const changes = { moved: false, edited: /** @type {Item[]} */ ([]) };
    for (const index of indices) {
      const item = this.items[index];
      if (typeof item !== 'object' || !item) continue;
      const entry = this.#entryOf(item, index);
      const old = entry.fields;
      const fields = this.#read(item, index, entry);
      let isEdited = false;
      for (const name in old && fields) {
        if (fields[name] === old?.[name] || same(fields[name], old?.[name])) continue;
        if (name === 'x' || name === 'y' || name === 'z') changes.moved = true;
        else if (name !== 'force') isEdited = true;
      }
      if (isEdited) changes.edited.push(item);
    }
    return changes;
  }

  /**
   * An edit makes the engine choose again at once, so a mere move is sent as one.
   * @param {{ moved: boolean, edited: Item[] }} changes
   * @param {boolean} regrouped
   */
  #send({ moved, edited }, regrouped) {
    const [engine, { items }, isNode] = [this.#engine, this, this.#kind === DCL_NODE];
    const setAll = () => (isNode ? engine.setNodes(items) : engine.setEdges(items));
    const { skips } = engine;
    if (edited.length > items.length / 2 || (regrouped && !isNode)) setAll();
    else {
      if (regrouped || moved) engine.sync(items, { live: true });
      if (edited.length > 0) engine[isNode ? 'updateNodes' : 'updateEdges'](edited);
    }
    if (regrouped && engine.skips !== skips && this.#renameDuplicates()) setAll();
    for (const force of FORCES) {
      const list = this.#forced[force];
      for (const id of regrouped ? list.ids : []) {
        if (engine.indexOf(this.#kind, id) === DCL_NONE) list.differs = list.ids.delete(id);
      }
      if (list.differs) engine.force(NAMES[this.#kind][force], 'host', list.ids);
      list.differs = false;
    }
  }

  /** A host that goes by objects draws two with one id, so the later gets an id of ours. */
  #renameDuplicates() {
    const before = this.#madeIds;
    for (const [index, item] of this.items.entries()) {
      const fields = this.#cache.get(item)?.fields;
      if (fields && this.#engine.indexOf(this.#kind, fields.id) !== index)
        fields.id = this.#newId();
    }
    return this.#madeIds > before;
  }

  #newId() {
    return `${NAMES[this.#kind].item} ${this.#madeIds++}`;
  }

  /**
   * @param {Item} item
   * @param {number} index
   * @param {Entry} entry
   */
  #read(item, index, entry) {
    const reader = this.#reader;
    /** @type {Fields} */
    let fields = { source: NOWHERE, target: NOWHERE };
    let id = entry.fields?.id;
    try {
      id ??= reader.id(item);
      fields = reader.fields(item);
      for (const [name, accessor] of fields.muted ? [] : this.#accessors) {
        fields[name] =
          typeof accessor === 'string'
            ? reader.data(item)[accessor]
            : accessor(reader.argument?.(item) ?? item, index);
      }
    } catch (error) {
      this.#reporter.report(error);
      Object.assign(fields, { label: '', width: undefined });
    }
    fields.id = isId(id) ? id : this.#newId();
    // A field whose accessor has gone is no longer among the keys, which must count as a change.
    fields.accessorCount = this.#accessors.length;
    const { selected, highlighted } = this.#forced;
    for (const force of fields.force || selected.ids.size + highlighted.ids.size ? FORCES : []) {
      const list = this.#forced[force];
      const { size } = list.ids;
      if (fields.force === force) list.ids.add(fields.id);
      else if (size > 0) list.ids.delete(fields.id);
      list.differs ||= size !== list.ids.size;
    }
    entry.fields = fields;
    return fields;
  }

  #takeAccessors() {
    const { item, option } = NAMES[this.#kind];
    this.#accessors = Object.entries(this.#engine.given[option] ?? {}).filter(
      ([name, accessor]) => accessor && !FIXED_FIELDS.includes(name),
    );
    for (const [name, field] of this.items.length > 0 ? this.#accessors : []) {
      if (typeof field !== 'string') continue;
      if (this.items.some((own) => this.#reader.data(own)?.[field] !== undefined)) continue;
      this.#reporter.warn(`no ${item} has the field "${field}" that its ${name} is read from`);
    }
  }
}
