// Written by `npm run generate` from schema/. Do not edit.

/** @import { Field, Option } from '../labels/schema.js' */

/** @type {readonly import('./types.js').Anchor[]} in the order of dcl_anchor */
export const ANCHORS = [ 'bottom', 'top', 'center', 'right', 'left', 'top-right', 'top-left', 'bottom-right', 'bottom-left' ];

export const NODE_ANCHORS = [...ANCHORS, 'inside'];

/** @type {readonly Option[]} */
export const OPTIONS = [
  { name: 'font', type: 'font', default: '12px sans-serif', resets: 'sizes' },
  { name: 'edgeFont', type: 'font', resets: 'sizes' },
  { name: 'measure', type: 'function', resets: 'sizes' },
  { name: 'padding', type: 'pair', default: [ 6, 3 ], clear: [ 2, 1 ], resets: 'sizes' },
  { name: 'maxWidth', type: 'length', default: Infinity, resets: 'sizes' },
  { name: 'maxLines', type: 'count', default: 1, resets: 'sizes' },
  { name: 'lineHeight', type: 'length', default: 1.2, resets: 'sizes' },
  { name: 'ellipsis', type: 'string', default: '…', resets: 'sizes' },
  { name: 'ellipsisAt', type: 'choice', choices: [ 'end', 'middle', 'start' ], default: 'end', since: 3, resets: 'sizes' },
  { name: 'obstacles', type: 'boxes', default: [] },
  { name: 'maxLabels', type: 'cap', default: Infinity },
  { name: 'accessors', type: 'accessors' },
  { name: 'edgeAccessors', type: 'accessors' },
  { name: 'margin', member: 'margin', type: 'length', default: 4 },
  { name: 'offset', member: 'offset', type: 'length', default: { ems: 0.6 }, clear: 2 },
  { name: 'anchors', member: 'anchors', counter: 'anchor_count', type: 'anchors', choices: NODE_ANCHORS, default: [ 'bottom', 'top', 'right', 'left' ], clear: [ 'bottom', 'top', 'right', 'left', 'top-right', 'top-left', 'bottom-right', 'bottom-left' ] },
  { name: 'edgeAnchors', member: 'edge_anchors', counter: 'edge_anchor_count', type: 'anchors', choices: [ 'bottom', 'top', 'center' ], default: [ 'top', 'bottom' ] },
  { name: 'degreeWeight', member: 'degree_weight', type: 'length', default: 0.7, resets: 'ranks' },
  { name: 'degreeCap', member: 'degree_cap', type: 'positive', default: 20, resets: 'ranks' },
  { name: 'centerWeight', member: 'center_weight', type: 'length', default: 0.3, resets: 'ranks' },
  { name: 'quality', member: 'quality', type: 'choice', choices: [ 'fast', 'best' ], default: 'fast' },
  { name: 'nudge', member: 'nudge', type: 'length', default: 0 },
  { name: 'leaders', member: 'leader_length', type: 'switch', default: 0, on: 60 },
  { name: 'avoidNodes', member: 'avoid_radius', type: 'switch', default: Infinity, on: 0 },
  { name: 'forcedLeaders', member: 'forced_leaders', type: 'flag', default: true },
  { name: 'keepInView', member: 'keep_in_view', type: 'flag', default: true },
  { name: 'radiusUnits', member: 'radius_in_pixels', type: 'choice', choices: [ 'world', 'pixels' ], default: 'world' },
  { name: 'edgeOrientation', member: 'turn_edge_labels', type: 'choice', choices: [ 'horizontal', 'along' ], default: 'along' },
  { name: 'interval', member: 'interval', type: 'length', default: 200 },
  { name: 'fadeMs', member: 'fade_ms', type: 'length', default: 150 },
  { name: 'hideWhileZooming', member: 'zoom_hide_ms', type: 'switch', default: 0, on: 300 },
  { name: 'stickiness', member: 'stickiness', type: 'share', default: 0.5 },
  { name: 'maxLabelsPerFrame', member: 'max_labels_per_frame', type: 'cap', default: Infinity },
  { name: 'placement', member: 'placement', type: 'choice', choices: [ 'plain', 'clear' ], default: 'plain', clear: 'clear', since: 2, resets: 'ranks' },
  { name: 'frameBudget', member: 'frame_budget', type: 'budget', default: Infinity, clear: 'auto', since: 2 },
  { name: 'repeatDistance', member: 'repeat_distance', type: 'length', default: 0, since: 2 },
  { name: 'align', member: 'align', type: 'choice', choices: [ 'center', 'left', 'right', 'auto' ], default: 'center', since: 3 },
  { name: 'markers', member: 'markers', type: 'flag', default: false, clear: true, since: 3 },
  { name: 'labelAll', member: 'label_all', type: 'flag', default: false, since: 3 },
  { name: 'wholeWhenForced', member: 'whole_when_forced', type: 'flag', default: false, since: 3 },
  { name: 'fitEdges', member: 'fit_edges', type: 'flag', default: false, since: 3 },
];

/** @type {readonly Field[]} */
export const FIELDS = [
  { name: 'id', of: 'both', type: 'id' },
  { name: 'label', of: 'both', type: 'label' },
  { name: 'fontSize', of: 'both', type: 'number', range: [ 0.01, 1000000 ], absent: NaN },
  { name: 'font', of: 'both', type: 'font', since: 2 },
  { name: 'maxWidth', of: 'both', type: 'number', range: [ 0, Infinity ], absent: NaN, since: 3 },
  { name: 'x', member: 'x', of: 'node', type: 'coordinate', absent: NaN },
  { name: 'y', member: 'y', of: 'node', type: 'coordinate', absent: NaN },
  { name: 'radius', member: 'radius', of: 'node', type: 'number', range: [ 0, 1.7976931348623157e+308 ], absent: 0 },
  { name: 'degree', member: 'degree', of: 'node', type: 'number', range: [ 0, 1.7976931348623157e+308 ], absent: NaN },
  { name: 'priority', member: 'priority', of: 'both', type: 'number', range: [ -1.7976931348623157e+308, 1.7976931348623157e+308 ], absent: NaN },
  { name: 'source', member: 'source', of: 'edge', type: 'end', absent: 4294967295 },
  { name: 'target', member: 'target', of: 'edge', type: 'end', absent: 4294967295 },
  { name: 'width', member: 'width', of: 'both', type: 'number', range: [ 0, 1.7976931348623157e+308 ], absent: NaN, perText: true },
  { name: 'height', member: 'height', of: 'both', type: 'number', range: [ 0, 1.7976931348623157e+308 ], absent: NaN, perText: true },
  { name: 'minZoom', member: 'min_zoom', of: 'both', type: 'number', range: [ 0, Infinity ], absent: 0, perText: true },
  { name: 'maxZoom', member: 'max_zoom', of: 'both', type: 'number', range: [ 0, Infinity ], absent: Infinity, perText: true },
  { name: 'z', member: 'z', of: 'node', type: 'coordinate', absent: 0, since: 2 },
  { name: 'nodeWidth', member: 'node_width', of: 'node', type: 'number', range: [ 0, 1.7976931348623157e+308 ], absent: NaN, since: 2 },
  { name: 'nodeHeight', member: 'node_height', of: 'node', type: 'number', range: [ 0, 1.7976931348623157e+308 ], absent: NaN, since: 2 },
  { name: 'anchors', member: 'anchors', of: 'node', type: 'anchors', since: 2 },
  { name: 'curvature', member: 'curvature', of: 'edge', type: 'number', range: [ -1000000, 1000000 ], absent: 0, since: 2 },
  { name: 'path', member: 'path', of: 'edge', type: 'path', since: 2 },
  { name: 'angle', member: 'angle', of: 'node', type: 'number', range: [ -1000000, 1000000 ], absent: 0, since: 3 },
  { name: 'labelOffset', of: 'node', type: 'offset', since: 3 },
  { name: 'at', member: 'at', of: 'edge', type: 'share', range: [ 0, 1 ], absent: NaN, since: 3 },
];
