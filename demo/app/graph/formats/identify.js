// Tells a file's format from how it begins. One that the demo cannot read is named, with a way to
// convert it.

const EXPECTED = 'expected a graph in JSON, GEXF or GraphML, or an edge list in CSV or TSV';

const BY_GEPHI = 'open it in Gephi and export it as GEXF';
const BY_CYTOSCAPE = 'open it in Cytoscape and export the network as GraphML';
const BY_SPREADSHEET = 'save the sheet of edges as CSV';

/** @param {string} reading a NetworkX expression for the graph */
export const byNetworkX = (reading) =>
  `convert it with NetworkX: nx.write_gexf(${reading}, 'graph.gexf')`;

/** @typedef {[start: RegExp, name: string, remedy: string][]} Formats */

/** @type {Formats} matched against bytes */
const BINARY = [
  [
    /^PK[^\w\s]{2}/,
    'a zip archive, as Excel, Gephi and Cytoscape save',
    'unpack it, or export CSV, GEXF or GraphML from that program',
  ],
  [/^\xd0\xcf.\xe0/, 'an Excel workbook', BY_SPREADSHEET],
  [/^[^ -~]\x8b/, 'compressed with gzip', 'unpack it with gunzip'],
  [/^\x80[^ -~]/, 'a Python pickle', byNetworkX('graph')],
  [/^PAR1[^ -~]/, 'Parquet', 'export its edges as CSV'],
  [/^SQLite format 3/, 'an SQLite database', 'export its edges as CSV'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|%PDF-)/, 'a picture or a PDF', EXPECTED],
];

/** @type {Formats} matched against text, after any comments */
const TEXT = [
  [
    /^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{,;]+)?\s*\{/i,
    'DOT',
    'convert it with Graphviz: dot -Tjson FILE > graph.json',
  ],
  [/^((Creator|Version)\s.*\s+)*graph\s*\[/, 'GML', byNetworkX("nx.read_gml(FILE, 'id')")],
  [/^\*(network|vertices)\b/i, 'Pajek', byNetworkX('nx.read_pajek(FILE)')],
  [/^\w+ \w+ \{('|\})/, "NetworkX's edge list", byNetworkX('nx.read_edgelist(FILE)')],
  [/^```/, 'Markdown', 'remove the lines of backticks around the data'],
  [/^nodedef>/i, 'GDF', BY_GEPHI],
  [/^\(tlp\s/, 'Tulip', BY_GEPHI],
  [/^dl\s+n\s*=/i, 'UCINET DL', BY_GEPHI],
  [/^(graph|flowchart) (TB|TD|BT|LR|RL)\b/, 'Mermaid', 'list its edges in a CSV file'],
  [/^(@prefix|@base|<https?:)/, 'RDF', 'export its subjects and objects as CSV'],
];

/** @type {Record<string, [name: string, remedy: string]>} by the root element */
const XML = {
  graph: ['XGMML', BY_CYTOSCAPE],
  svg: ['an SVG picture', EXPECTED],
  html: ['a web page', 'save the data file itself, not the page that shows it'],
  workbook: ['an Excel workbook', BY_SPREADSHEET],
};

const COMMENTS = /^(\s|(\/\/|#|%).*|\/\*[\s\S]*?\*\/)*/;

/** @type {(name: string, remedy: string) => Error} */
export const unreadable = (name, remedy) => new Error(`it seems to be ${name}; ${remedy}`);

/**
 * @param {Formats} formats
 * @param {string} start
 */
function refuse(formats, start) {
  const format = formats.find(([pattern]) => pattern.test(start));
  if (format) throw unreadable(format[1], format[2]);
}

/** @param {Uint8Array} bytes */
export const refuseBinary = (bytes) =>
  refuse(BINARY, String.fromCharCode(...bytes.subarray(0, 32)));

/**
 * @param {string} text
 * @param {string} [name] the file's, which alone tells SIF from other rows of words
 * @returns {'json' | 'xml' | 'sif' | 'table'}
 */
export function identify(text, name = '') {
  const head = text.trimStart().slice(0, 20_000);
  if (head === '') throw new Error('it is empty');
  if (head.includes('\0')) throw unreadable('binary', EXPECTED);
  if (/^%%MatrixMarket/i.test(head)) {
    throw unreadable('Matrix Market', byNetworkX('nx.Graph(scipy.io.mmread(FILE))'));
  }
  const start = head.replace(COMMENTS, '');
  refuse(TEXT, start);
  if (start.startsWith('<')) {
    const root = /<([\w:]+)/.exec(start.replace(/<!--[\s\S]*?(-->|$)/g, ''))?.[1].toLowerCase();
    if (root === undefined || root === 'gexf' || root === 'graphml') return 'xml';
    throw Object.hasOwn(XML, root)
      ? unreadable(...XML[root])
      : unreadable(`XML with the root <${root}>`, EXPECTED);
  }
  if (/^[[{]/.test(start)) return 'json';
  return /\.sif$/i.test(name) ? 'sif' : 'table';
}
