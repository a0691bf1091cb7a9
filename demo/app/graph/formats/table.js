// Edge lists in CSV or TSV, as programs write them, as spreadsheets save them and as people type them.

import { dsvFormat } from 'd3-dsv';
import { guessedColumns, namedColumns } from './header.js';
import { asSeen, checkCounts, counted, edgesFromParents, invalid, nodesAtEnds } from './items.js';

/** @import { Columns } from './header.js' */
/** @import { Item, Items } from './items.js' */

/** @typedef {Columns & { first: number }} Shape with the index of the table's first row */

const DELIMITERS = [',', ';', '\t', '|', ' '];
const SAMPLE_LENGTH = 50_000;

const isBlank = (/** @type {string[]} */ row) => row.every((cell) => cell === '');

/**
 * Visits each row. Any run of spaces is one delimiter, so that columns may be aligned.
 * @param {string} text
 * @param {string} delimiter
 * @param {(row: string[], index: number) => void} visit
 */
function eachRow(text, delimiter, visit) {
  const spaced = delimiter === ' ';
  dsvFormat(delimiter).parseRows(spaced ? text.replaceAll('\t', ' ') : text, (cells, index) => {
    const row = cells.map((cell) => cell.trim());
    visit(spaced ? row.filter(Boolean) : row, index);
    return null;
  });
}

/**
 * Where cells have delimiters of their own, a row such as "#red,#blue" is an edge between hashtags.
 * @param {string[]} row
 * @param {string} delimiter
 */
const isComment = ([start = '', next], delimiter) =>
  /^([#%]+\s|sep=)/.test(start) || (/^[#%]/.test(start) && (delimiter === ' ' || !next));

/** @type {(rows: string[][], delimiter: string) => string[][]} neither blank nor comments */
const dataOf = (rows, delimiter) =>
  rows.filter((row) => !isBlank(row) && !isComment(row, delimiter));

/**
 * @param {string[][]} rows
 * @param {string} delimiter
 * @returns {Shape | undefined}
 */
function withNamedEnds(rows, delimiter) {
  for (const [first, row] of rows.slice(0, 30).entries()) {
    let header = row;
    // A comment is the header if it has a name for each column below it.
    if (isComment(row, delimiter)) {
      header = [row[0].replace(/^[#%]+\s*/, ''), ...row.slice(1)].filter(Boolean);
      const [below] = dataOf(rows.slice(first), delimiter);
      if (header.length !== below?.length) continue;
    }
    const columns = namedColumns(header);
    if (columns) return { ...columns, first };
  }
}

/**
 * @param {string[][]} rows
 * @param {string} delimiter
 * @returns {Shape | undefined}
 */
function withUnnamedEnds(rows, delimiter) {
  const first = rows.findIndex((row) => row[1] && !isComment(row, delimiter));
  if (first < 0) return undefined;
  const table = dataOf(rows.slice(first), delimiter);
  // Spreadsheets may save empty columns after the last.
  const width = table.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  const columns = guessedColumns(
    table.map((row) => row.slice(0, width).map(asSeen)),
    first + 1,
  );
  return columns && { ...columns, first };
}

/**
 * @param {string} text
 * @param {string[]} notes
 */
function shapeOf(text, notes) {
  const samples = DELIMITERS.map((delimiter) => {
    /** @type {string[][]} */
    const rows = [];
    eachRow(text.slice(0, SAMPLE_LENGTH), delimiter, (row) => rows.push(row));
    return { delimiter, rows: text.length > SAMPLE_LENGTH ? rows.slice(0, -1) : rows };
  });
  for (const find of [withNamedEnds, withUnnamedEnds]) {
    for (const { delimiter, rows } of samples) {
      const data = dataOf(rows, delimiter);
      // Prose has spaces too, and words such as "from" and "to". So do the cells of other tables.
      const isProse = data.some((row) => row.length > 3 && row.length !== data[0].length);
      const isDelimited = data.every((row) => /[,;|]/.test(row.slice(0, 2).join('')));
      if (delimiter === ' ' && (isProse || isDelimited)) continue;
      const shape = find(rows, delimiter);
      if (!shape) continue;
      const above = dataOf(rows.slice(0, shape.first), delimiter);
      if (above.length > 0) notes.push(`Skipped ${counted(above.length, 'row')} above the table.`);
      if (shape.note) notes.push(shape.note);
      return { ...shape, delimiter };
    }
  }
  throw invalid(
    'it is not JSON, GEXF or GraphML, and its first row',
    /.+/.exec(text)?.[0],
    'an edge list in CSV or TSV, with columns called source and target',
  );
}

/**
 * @param {string} text
 * @param {string[]} notes
 * @returns {Items}
 */
export function readTable(text, notes) {
  const { delimiter, first, names, hasHeader } = shapeOf(text, notes);
  const isTree = !names.includes('source');
  /** @type {Item[]} */
  const items = [];
  /** @type {Record<string, number[]>} the numbers of the rows left out, by the reason */
  const skipped = {};
  const hasOddQuotes = (text.length - text.replaceAll('"', '').length) % 2 === 1;
  let header = '';
  eachRow(text, delimiter, (row, index) => {
    const path = `row ${index + 1}`;
    const skip = (/** @type {string} */ reason) => {
      skipped[reason] ??= [];
      skipped[reason].push(index + 1);
    };
    if (index === first && hasHeader) header = row.join();
    if (index < first || isBlank(row) || row.join() === header) return;
    if (isComment(row, delimiter)) return skip('of comment');
    if (!isBlank(row.slice(names.length))) {
      const expected = `${names.length} cells; put a text with ${JSON.stringify(delimiter)} in quotes`;
      throw invalid(path, row.join(delimiter), expected);
    }
    /** @type {Record<string, string>} */
    const fields = Object.fromEntries(names.map((name, i) => [name || `column ${i + 1}`, row[i]]));
    // A quote that is never closed takes the rows after it into its cell.
    const runOn = row.find((cell) => /[\r\n]/.test(cell) && cell.includes(delimiter));
    if (runOn && hasOddQuotes) throw invalid(`a cell in ${path}`, runOn, 'a closing quote');
    // Spreadsheets have dashes in a row that holds only units or remarks.
    const hasEnds = fields.source && fields.target && `${fields.source}${fields.target}` !== '--';
    if (!isTree && !hasEnds) return skip('without a source or a target');
    items.push({ path, fields });
    checkCounts(isTree ? items.length : 0, items.length);
  });
  for (const [reason, rows] of Object.entries(skipped)) {
    notes.push(
      `Left out ${counted(rows.length, 'row')} ${reason}, the first being row ${rows[0]}.`,
    );
  }
  const last = items.at(-1);
  if (last && /^(grand )?totals?:?$/i.test(Object.values(last.fields)[0])) {
    notes.push(`The last row, ${last.path}, may be a total, but was read like the others.`);
  }
  if (!isTree) return { nodes: nodesAtEnds(items, notes), edges: items };
  for (const { fields } of items) fields.id ??= fields.name;
  const ids = new Set(items.map(({ fields }) => fields.id));
  // The root's blank parent makes pandas write the others as 1.0.
  for (const { fields } of items) {
    if (!ids.has(fields.parent)) fields.parent = fields.parent?.replace(/^(\d+)\.0$/, '$1');
  }
  return { nodes: items, edges: edgesFromParents(items) };
}
