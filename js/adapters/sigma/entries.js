// Graphology has only keys for its nodes and edges. The engine takes objects, which are made here.

/** @import { Attributes, Kind, Sigma } from './reader.js' */

/** A node or an edge of whichever graph sigma shows. */
export class Entry {
  #sigma;
  #kind;

  /**
   * @param {Sigma} sigma
   * @param {Kind} kind
   * @param {string} key
   */
  constructor(sigma, kind, key) {
    this.#sigma = sigma;
    this.#kind = kind;
    this.key = key;
  }

  /** @returns {Attributes} */
  get attributes() {
    const graph = this.#sigma.getGraph();
    return graph[this.#kind === 'node' ? 'getNodeAttributes' : 'getEdgeAttributes'](this.key);
  }
}

/** One lasting object for each node, or for each edge. */
export class Entries {
  /** @type {Map<string, Entry>} */
  #byKey = new Map();
  /** @type {Entry[]} */
  #list = [];
  #sigma;
  #kind;

  /**
   * @param {Sigma} sigma
   * @param {Kind} kind
   */
  constructor(sigma, kind) {
    this.#sigma = sigma;
    this.#kind = kind;
  }

  /** All that the graph has now, in its order. */
  all() {
    const old = this.#list;
    /** @type {string[]} */
    const keys = this.#sigma.getGraph()[`${this.#kind}s`]();
    if (keys.length === old.length && keys.every((key, i) => key === old[i].key)) return old;
    this.#list = keys.map((key) => this.#byKey.get(key) ?? new Entry(this.#sigma, this.#kind, key));
    this.#byKey = new Map(this.#list.map((entry) => [entry.key, entry]));
    return this.#list;
  }

  /**
   * @param {string[]} keys
   * @returns {Set<Entry> | undefined} undefined if it is quicker to read them all
   */
  some(keys) {
    const known = this.#byKey;
    if (keys.length > 16 + known.size / 2) return undefined;
    return new Set(keys.flatMap((key) => known.get(key) ?? []));
  }
}
