// The side panel: a control for each setting, and the code that matches them.

import { byId, element } from './dom.js';

/** @import { Anchor } from 'declutter-wasm' */
/** @import { Settings } from './settings.js' */

/**
 * A slider if it has a range, a menu if it has choices, and otherwise a switch.
 * @typedef {{ name: keyof Settings, title: string, range?: [min: number, max: number, step: number],
 *   unit?: string, choices?: Record<string, string> }} Control
 */

/** @type {Record<string, Control[]>} */
const SECTIONS = {
  Placement: [
    {
      name: 'placement',
      title: 'Placement',
      choices: { clear: 'Clear', plain: 'Plain' },
    },
    { name: 'anchors', title: 'Anchors, tried in order' },
    { name: 'quality', title: 'Quality', choices: { fast: 'Fast', best: 'Best: fit more' } },
    { name: 'margin', title: 'Margin', range: [0, 30, 1], unit: 'px' },
    { name: 'nudge', title: 'Nudge', range: [0, 30, 1], unit: 'px' },
    { name: 'leaders', title: 'Leader lines', range: [0, 120, 10], unit: 'px' },
    {
      name: 'priority',
      title: 'Priority',
      choices: { importance: 'Importance', score: 'Degree and centre' },
    },
    {
      name: 'cap',
      title: 'Most labels',
      choices: { none: 'No cap', total: '50', zoom: 'By zoom', frame: '50 a frame' },
    },
    {
      name: 'avoidNodes',
      title: 'Keep off nodes',
      choices: { none: 'No', large: 'Large ones', all: 'All' },
    },
    { name: 'labelAll', title: 'Name every node that has room' },
    { name: 'markers', title: 'Ring the node of a label in doubt' },
    { name: 'obstacles', title: 'Keep off the legend and buttons' },
    { name: 'forcedLeaders', title: 'Leader lines for forced labels' },
  ],
  Text: [
    {
      name: 'typeface',
      title: 'Typeface',
      choices: {
        'Inter, system-ui': 'Sans',
        monospace: 'Monospace',
        'DemoSerif, serif': 'Web font',
      },
    },
    { name: 'fontSize', title: 'Size', range: [9, 20, 1], unit: 'px' },
    { name: 'maxWidth', title: 'Greatest width', range: [40, 400, 10], unit: 'px' },
    { name: 'maxLines', title: 'Lines', range: [1, 4, 1] },
    {
      name: 'details',
      title: 'Longer text',
      choices: { never: 'Never', fit: 'Where it fits', zoom: 'When zoomed in' },
    },
    {
      name: 'edges',
      title: 'Edge labels',
      choices: { none: 'None', along: 'Along the edge', horizontal: 'Horizontal' },
    },
    { name: 'sizeByNode', title: 'Larger text for important nodes' },
    { name: 'zoomRange', title: 'Minor labels only when zoomed in' },
  ],
  Motion: [
    { name: 'interval', title: 'Recompute every', range: [0, 1000, 50], unit: 'ms' },
    { name: 'fadeMs', title: 'Fade', range: [0, 1000, 50], unit: 'ms' },
    { name: 'stickiness', title: 'Stickiness', range: [0, 1, 0.1] },
    { name: 'hideWhileZooming', title: 'Hide while zooming' },
  ],
  Debug: [
    { name: 'boxes', title: 'Boxes' },
    { name: 'cells', title: 'Hash cells' },
    { name: 'priorities', title: 'Priorities' },
    { name: 'explain', title: 'Point at a node to explain its label' },
  ],
};

/** @type {Anchor[]} as they stand around a node */
const ANCHOR_GRID = [
  'top-left',
  'top',
  'top-right',
  'left',
  'center',
  'right',
  'bottom-left',
  'bottom',
  'bottom-right',
];

/**
 * @param {Anchor[]} anchors
 * @param {(anchors: Anchor[]) => void} onChange
 */
function anchorPicker(anchors, onChange) {
  const buttons = ANCHOR_GRID.map((anchor) => {
    const onclick = () => {
      const others = anchors.filter((other) => other !== anchor);
      if (others.length === 0) return;
      anchors = others.length < anchors.length ? others : [...anchors, anchor];
      number();
      onChange(anchors);
    };
    return element('button', { type: 'button', title: anchor, ariaLabel: anchor, onclick });
  });
  function number() {
    for (const [i, button] of buttons.entries()) {
      const place = anchors.indexOf(ANCHOR_GRID[i]) + 1;
      button.textContent = place ? String(place) : '';
      button.ariaPressed = String(place > 0);
    }
  }
  number();
  return element('div', { className: 'anchors' }, ...buttons);
}

/**
 * @param {Control} control
 * @param {any} value
 * @param {(value: unknown) => void} onChange
 */
function row({ name, title, range, unit = '', choices }, value, onChange) {
  const text = element('span', {}, title);
  if (name === 'anchors') return element('div', {}, text, anchorPicker(value, onChange));
  if (choices) {
    const options = Object.entries(choices).map(([key, words]) => new Option(words, key));
    const menu = element('select', { name, onchange: () => onChange(menu.value) }, ...options);
    menu.value = value;
    return element('label', {}, text, menu);
  }
  if (!range) {
    const box = element('input', { name, type: 'checkbox', role: 'switch', checked: value });
    box.onchange = () => onChange(box.checked);
    return element('label', {}, text, box);
  }
  const [min, max, step] = range.map(String);
  const slider = element('input', { name, type: 'range', min, max, step, value });
  const reading = element('small', {}, `${value} ${unit}`);
  slider.oninput = () => {
    reading.textContent = `${slider.value} ${unit}`;
    onChange(slider.valueAsNumber);
  };
  return element('label', {}, text, slider, reading);
}

/**
 * Builds the controls, which write to `settings`.
 * @param {Settings} settings
 * @param {(name: keyof Settings) => void} onChange
 */
export function buildControls(settings, onChange) {
  const sections = Object.entries(SECTIONS).map(([title, controls]) => {
    const rows = controls.map((control) =>
      row(control, settings[control.name], (value) => {
        Object.assign(settings, { [control.name]: value });
        onChange(control.name);
      }),
    );
    return element('details', { open: true }, element('summary', {}, title), ...rows);
  });
  const focused = document.activeElement?.getAttribute('name');
  byId('controls').replaceChildren(...sections);
  if (focused) document.getElementsByName(focused)[0]?.closest('select')?.focus();
}

/**
 * Shows code, and brings its first new line into sight.
 * @param {string} code
 */
export function showCode(code) {
  const pane = byId('code');
  const old = new Set(pane.textContent?.split('\n'));
  const lines = code.split('\n').map((line) => {
    const tokens = line.split(/('[^']*'|\b\d[\d.]*)/);
    const parts = tokens.map((token, i) => (i % 2 ? element('i', {}, token) : token));
    const isNew = old.size > 1 && !old.has(line) && !line.includes('{ x:');
    return element(isNew ? 'mark' : 'span', {}, ...parts, '\n');
  });
  pane.replaceChildren(...lines);
  const changed = pane.querySelector('mark');
  if (changed) pane.scrollTop = changed.offsetTop - pane.clientHeight / 2;
}

export async function copyCode() {
  const button = byId('copy');
  try {
    await navigator.clipboard.writeText(byId('code').textContent ?? '');
    button.textContent = 'Copied';
  } catch {
    // There is no clipboard on a page served over plain HTTP, or the user has refused it.
    getSelection()?.selectAllChildren(byId('code'));
    button.textContent = 'Selected';
  }
  setTimeout(() => button.replaceChildren('Copy'), 1500);
}
