// The code that gives another page the labels that this one shows.

/** @import { DeclutterOptions } from 'declutter-wasm' */

const ONE_LINE = 48;

/**
 * A value as JavaScript. Functions carry their own `source`, and undefined fields are left out.
 * @param {any} value
 * @returns {string}
 */
function literal(value) {
  if (typeof value === 'function') return value.source;
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object') return String(value);
  const isList = Array.isArray(value);
  const parts = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([name, field]) => (isList ? literal(field) : `${name}: ${literal(field)}`));
  const line = parts.join(', ');
  if (line.length <= ONE_LINE && !line.includes('\n')) return isList ? `[${line}]` : `{ ${line} }`;
  const block = `\n${parts.join(',\n')},`.replaceAll('\n', '\n  ');
  return isList ? `[${block}\n]` : `{${block}\n}`;
}

/**
 * @param {DeclutterOptions} options
 * @param {boolean} hasEdgeLabels
 */
export function codeOf(options, hasEdgeLabels) {
  const hasAccessors = Object.values(options.accessors ?? {}).some(Boolean);
  const shown = { ...options, accessors: hasAccessors ? options.accessors : undefined };
  return [
    "import { init } from 'declutter-wasm/labels';",
    "import { PixiLabels } from 'declutter-wasm/pixi';",
    '',
    'await init();',
    `const labels = new PixiLabels(app, world, ${literal(shown)});`,
    'labels.declutter.setNodes(nodes);',
    `labels.declutter.setEdges(edges);${hasEdgeLabels ? '' : ' // labels keep off them'}`,
    "simulation.on('tick', () => {",
    '  labels.declutter.sync(nodes);',
    '});',
  ].join('\n');
}
