// What the page says about the scene: counts, times, the legend and explanations.

import { dotColor } from '../scene/palette.js';
import { byId, element, setText } from './dom.js';

/** @import { Blocker, Explanation, Rectangle } from 'declutter-wasm' */
/** @import { Graph } from '../graph/graph.js' */
/** @import { Scene } from '../scene/scene.js' */

/** The median of the latest times. */
class Meter {
  /** @type {number[]} */
  #times = [];

  /**
   * @param {string} id of the element that shows it
   * @param {number} span
   */
  constructor(id, span) {
    this.id = id;
    this.span = span;
  }

  /** @param {number} ms */
  add(ms) {
    this.#times = [...this.#times.slice(1 - this.span), ms];
    const median = this.#times.toSorted((a, b) => a - b)[(this.#times.length - 1) >> 1];
    setText(this.id, `${median.toFixed(median < 10 ? 2 : 0)} ms`);
  }
}

export class Readout {
  #recompute = new Meter('recompute', 5);
  #between = new Meter('between', 30);
  #recomputes = 0;

  /** @param {Graph} graph */
  constructor({ nodes, data }) {
    setText('total', nodes.length.toLocaleString('en'));
    const entries = (data.groupNames ?? []).map((name, group) => {
      const entry = element('li', {}, name);
      entry.style.setProperty('--dot', dotColor(group));
      return entry;
    });
    byId('legend').replaceChildren(...entries);
  }

  /** @param {Scene} scene */
  update({ split, crowdSize, labels, work }) {
    const count = split === 1 ? crowdSize : (labels.layout?.isEdge.filter((is) => !is).length ?? 0);
    setText('shown', count.toLocaleString('en'));
    if (split === 1) return;
    (work.recomputed ? this.#recompute : this.#between).add(work.ms);
    if (work.recomputed) this.#recomputes++;
    // The first one also measures text, and so tells little of those to come.
    setText('recompute-title', this.#recomputes > 1 ? 'a recompute' : 'the first layout');
  }
}

/** @type {Record<Explanation['reason'], string>} */
const REASONS = {
  shown: 'Shown',
  'no-position': 'Hidden: its node has no position yet',
  'no-text': 'Hidden: it has no text',
  'out-of-zoom': 'Hidden at this zoom',
  'out-of-view': 'Hidden: it does not fit in the view',
  capped: 'Hidden by the cap on labels',
  blocked: 'Blocked by',
  zooming: 'Hidden while zooming',
  waiting: 'Waiting for the picture to calm down',
};

/**
 * Says beside a node why its label shows or not.
 * @param {Scene} scene
 * @param {{ id: number, explanation: Explanation }} [answer]
 */
export function showExplanation(scene, answer) {
  const tip = byId('explanation');
  tip.hidden = !answer;
  if (!answer) return;
  const { nodes } = scene.graph;
  const { reason, blockers } = answer.explanation;
  /** @param {Blocker} blocker */
  const nameOf = ({ kind, id }) => {
    if (kind === 'obstacle') return 'the page’s controls';
    if (kind === 'edge-label') return 'an edge’s label';
    return `${kind === 'node' ? 'the node ' : ''}“${nodes[Number(id)].label}”`;
  };
  const names = reason === 'blocked' ? [...new Set(blockers.map(nameOf))].join(', ') : '';
  tip.replaceChildren(element('b', {}, nodes[answer.id].label), `${REASONS[reason]} ${names}`);
  const [x, y] = scene.pointOf(answer.id);
  const left = Math.min(x - tip.offsetWidth / 2, scene.screen.width - tip.offsetWidth - 8);
  const top = y > tip.offsetHeight + 60 ? y - tip.offsetHeight - 48 : y + 48;
  tip.style.translate = `${Math.max(left, 8)}px ${top}px`;
}

/**
 * The boxes of the controls that float over the stage.
 * @returns {Rectangle[]}
 */
export function floatingBoxes() {
  const floating = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('.floating'));
  return Array.from(floating, (box) => ({
    x: box.offsetLeft,
    y: box.offsetTop,
    width: box.offsetWidth,
    height: box.offsetHeight,
  }));
}

/** @param {string} [message] none takes the last one away */
export function showError(message) {
  byId('error').hidden = !message;
  byId('error').className = '';
  setText('error-text', message ?? '');
}

/** @param {string} [message] as for an error, but nothing went wrong */
export function showNotice(message) {
  showError(message);
  byId('error').className = 'notice';
}
