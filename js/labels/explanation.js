// Reads C's answer to why a label is hidden.

import * as abi from '../generated/abi.js';
import { ANCHORS } from '../generated/schema.js';

/** @import { Blocker, Explanation } from './types.js' */

/** @type {Explanation['reason'][]} in the order of dcl_reason */
const REASONS = [
  'shown',
  'no-position',
  'no-text',
  'out-of-zoom',
  'out-of-view',
  'capped',
  'blocked',
  'zooming',
  'waiting',
];

/** @type {Blocker['kind'][]} in the order of dcl_blocker_kind */
const BLOCKERS = ['label', 'edge-label', 'node', 'obstacle', 'edge'];

/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to a dcl_explanation
 * @param {import('./items.js').Items[]} items by kind
 * @param {(pointer: number) => any} readLabel
 * @returns {Explanation}
 */
export function readExplanation(heap, pointer, items, readLabel) {
  const { reason: code, label, blockers: first, blocker_count } = abi.dcl_explanation;
  const reason = REASONS[heap.get(pointer, code)];
  const blockers = Array.from({ length: heap.get(pointer, blocker_count) }, (_, i) => {
    const found = heap.read(abi.dcl_blocker, pointer + first[0] + i * abi.dcl_blocker.$size);
    const kind = BLOCKERS[found.kind];
    const { ids } = items[kind.startsWith('edge') ? abi.DCL_EDGE : abi.DCL_NODE];
    return {
      kind,
      id: kind === 'obstacle' ? found.index : ids.at(found.index),
      anchor: ANCHORS[found.anchor],
    };
  });
  const hasBox = !REASONS.slice(1, 4).includes(reason);
  return {
    reason,
    label: hasBox ? readLabel(pointer + label[0]) : null,
    blockedBy: [...new Set(blockers.filter(({ kind }) => kind === 'label').map(({ id }) => id))],
    blockers,
  };
}
