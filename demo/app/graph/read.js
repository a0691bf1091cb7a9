// Reads a user's graph. Each format gives nodes and edges as items, from which the columns follow.

import { columnsOf } from './formats/columns.js';
import { identify, refuseBinary } from './formats/identify.js';
import { checkCounts } from './formats/items.js';
import { readJson } from './formats/json.js';
import { decode } from './formats/text.js';

const MAX_BYTES = 200e6;

/** The readers that need a parser are loaded on demand. */
const READERS = {
  json: async () => readJson,
  sif: async () => (await import('./formats/sif.js')).readSif,
  table: async () => (await import('./formats/table.js')).readTable,
  xml: async () => (await import('./formats/xml.js')).readXml,
};

/**
 * @param {Blob & { name?: string }} file
 * @returns {Promise<import('./graph.js').GraphData & { notes: string[], unused: string[] }>} with
 *   a sentence on each thing that was left out or assumed, and the fields that the demo has no use for
 * @throws an error whose message names the cause, and follows on from "Cannot open FILE: "
 */
export async function readGraph(file) {
  if (file.size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 1e6} MB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  refuseBinary(bytes);
  const { text, fault } = decode(bytes);
  const format = identify(text, file.name);
  // Only plain text is still saved in a code page without saying so.
  if (fault && (format === 'json' || format === 'xml'))
    throw new Error(`${fault}; save it in UTF-8`);
  const notes = fault
    ? [`As ${fault}, it was read as Windows-1252; if names look wrong, save it as CSV UTF-8.`]
    : [];
  const items = (await READERS[format]())(text, notes);
  if (items.nodes.length === 0) throw new Error('it has no nodes');
  checkCounts(items.nodes.length, items.edges.length);
  return { ...columnsOf(items, notes), notes };
}
