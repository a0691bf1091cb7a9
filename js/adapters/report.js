// Adapters run inside their host's drawing loop, which an exception would stop for good. So they
// write errors to the console instead, each kind once.

export class Reporter {
  /** @type {Set<string>} */
  #seen = new Set();

  /** @param {any} error errors that differ only in their list, numbers and quoted texts count as one */
  report(error) {
    const kind = String(error?.message ?? error).replace(/^\w+\[|"[^"]*"|-?\d[\d.]*/g, '');
    if (this.#isNew(kind)) console.error('declutter-wasm:', error);
  }

  /** @param {string} message */
  warn(message) {
    if (this.#isNew(message)) console.warn(`declutter-wasm: ${message}`);
  }

  /**
   * @template T
   * @param {() => T} work
   * @returns {T | undefined} undefined if it throws
   */
  attempt(work) {
    try {
      return work();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  /** @param {string} kind */
  #isNew(kind) {
    return !this.#seen.has(kind) && Boolean(this.#seen.add(kind));
  }
}
