// Finds a label's text among the fields that force-graph shows in a tooltip, which hold HTML.

/** @type {WeakMap<object, { html: string, text: string }>} by node or link */
const parsed = new WeakMap();

/** @param {unknown} value */
const asText = (value) =>
  typeof value === 'string' || typeof value === 'number' ? value : undefined;

/**
 * A tooltip's words, with a line for each of its own. A template's content is inert: nothing in it
 * loads or runs.
 * @param {object} item
 * @param {any} tooltip HTML, a number or an element
 */
function plainText(item, tooltip) {
  const html = tooltip?.outerHTML ?? tooltip;
  if (typeof html !== 'string' || !/[<&]/.test(html)) return asText(html);
  const known = parsed.get(item);
  if (known?.html === html) return known.text;
  const template = document.createElement('template');
  template.innerHTML = html.replace(/\s+/g, ' ');
  const { content } = template;
  for (const code of content.querySelectorAll('script, style')) code.remove();
  for (const block of content.querySelectorAll('br, div, p, li, tr, h1, h2, h3, h4, h5, h6')) {
    block.before('\n');
    block.after('\n');
  }
  for (const cell of content.querySelectorAll('td, th')) cell.after(' ');
  const text = `${content.textContent}`.replace(/\s*\n\s*/g, '\n').trim();
  parsed.set(item, { html, text });
  return text;
}

/**
 * An item's `label`, or else the field that its tooltip shows.
 * @param {any} item
 * @param {unknown} tooltip the graph's `nodeLabel` or `linkLabel`
 */
export function textOf(item, tooltip) {
  if (tooltip !== 'label' && asText(item.label) !== undefined) return item.label;
  return typeof tooltip === 'string' ? plainText(item, item[tooltip]) : undefined;
}

/**
 * The same for a node. A tooltip that a function makes often says more than a label has room for,
 * so the node's `name` goes before it.
 * @param {any} node
 * @param {unknown} tooltip
 */
export function nodeTextOf(node, tooltip) {
  const text = textOf(node, tooltip);
  if (text !== undefined || typeof tooltip !== 'function') return text;
  return plainText(node, node.name) ?? (plainText(node, tooltip(node)) || undefined);
}
