// Every option of the label engine. `npm run generate` derives from this list the C struct with its
// defaults and checks, the JavaScript reader and types, and the command's reader.

/**
 * @typedef {object} Option
 * @property {string} [name] in JavaScript and in scenes; absent if only C has it
 * @property {string} [member] in dcl_options; absent if the host applies it
 * @property {'length' | 'positive' | 'share' | 'count' | 'cap' | 'switch' | 'flag' | 'choice'
 *   | 'anchors' | 'pair' | 'font' | 'string' | 'function' | 'boxes' | 'accessors' | 'budget'
 *   | 'raw'} type
 *   a length is from 0 up, and may be infinite if its default is; a share is from 0 to 1; a count
 *   is a whole number from 1; a switch is a length, `true` or `false`; a budget is a length
 *   or `'auto'`; C alone checks a raw one
 * @property {any} [default] `{ ems }` is a multiple of the font size
 * @property {any} [clear] the default under `placement: 'clear'`, if that differs
 * @property {number} [on] what `true` stands for in a switch; `false` is the default
 * @property {readonly string[]} [choices] in the order of their numbers in C
 * @property {string} [counter] the member that holds the number of anchors
 * @property {string} [c] the C type, where the type does not imply it
 * @property {string} [ts] the TypeScript type, likewise
 * @property {'sizes' | 'ranks'} [resets] what a change makes the engine forget, besides its layout:
 *   the measured sizes of texts, or the nodes' order of priority
 * @property {number} [since] the first scene version that has it; 1
 * @property {string} doc
 */

export const ANCHORS = [
  'bottom',
  'top',
  'center',
  'right',
  'left',
  'top-right',
  'top-left',
  'bottom-right',
  'bottom-left',
];

/** What a node may ask for. A label reports the last as `center`. */
export const NODE_ANCHORS = [...ANCHORS, 'inside'];

/** @type {Option[]} Members keep their order in C, so a new one goes last. */
export const OPTIONS = [
  { name: 'font', type: 'font', default: '12px sans-serif', resets: 'sizes', doc: 'a CSS font' },
  {
    name: 'edgeFont',
    type: 'font',
    ts: 'string | null',
    resets: 'sizes',
    doc: 'for edge labels; `font` if absent',
  },
  {
    name: 'measure',
    type: 'function',
    ts: '((text: string, font: string) => number | { width: number }) | null',
    resets: 'sizes',
    doc: 'the width of one line; by default from a canvas, or estimated where there is none',
  },
  {
    name: 'padding',
    type: 'pair',
    default: [6, 3],
    clear: [2, 1],
    resets: 'sizes',
    doc: 'around measured text',
  },
  {
    name: 'maxWidth',
    type: 'length',
    default: Infinity,
    resets: 'sizes',
    doc: 'text wraps or is cut to this',
  },
  {
    name: 'maxLines',
    type: 'count',
    default: 1,
    resets: 'sizes',
    doc: 'text past this many lines is cut',
  },
  {
    name: 'lineHeight',
    type: 'length',
    default: 1.2,
    resets: 'sizes',
    doc: 'from line to line, in font sizes',
  },
  { name: 'ellipsis', type: 'string', default: '…', resets: 'sizes', doc: 'marks a cut' },
  {
    name: 'ellipsisAt',
    type: 'choice',
    choices: ['end', 'middle', 'start'],
    default: 'end',
    since: 3,
    resets: 'sizes',
    doc: 'where the last line is cut',
  },
  { name: 'obstacles', type: 'boxes', default: [], doc: 'screen rectangles to keep off' },
  {
    name: 'maxLabels',
    type: 'cap',
    default: Infinity,
    ts: 'number | ((scale: number) => number)',
    doc: 'most labels that are not forced',
  },
  {
    name: 'accessors',
    type: 'accessors',
    ts: 'Accessors<Node, NodeFields & NamedNodeFields>',
    doc: 'how to read node objects',
  },
  {
    name: 'edgeAccessors',
    type: 'accessors',
    ts: 'Accessors<Edge, EdgeFields & NamedEdgeFields>',
    doc: 'how to read edge objects',
  },

  {
    name: 'margin',
    member: 'margin',
    type: 'length',
    default: 4,
    doc: 'least gap between two boxes, along x or along y',
  },
  {
    name: 'offset',
    member: 'offset',
    type: 'length',
    default: { ems: 0.6 },
    clear: 2,
    ts: 'number | null',
    doc: "from a node's rim to its box",
  },
  {
    name: 'anchors',
    member: 'anchors',
    counter: 'anchor_count',
    type: 'anchors',
    choices: NODE_ANCHORS,
    default: ['bottom', 'top', 'right', 'left'],
    clear: ANCHORS.filter((anchor) => anchor !== 'center'),
    doc: 'the sides to try, in order; more of them show more labels and take more time',
  },
  {
    name: 'edgeAnchors',
    member: 'edge_anchors',
    counter: 'edge_anchor_count',
    type: 'anchors',
    choices: ANCHORS.slice(0, 3),
    default: ['top', 'bottom'],
    doc: 'the same for edges: below, above or on the line',
  },
  { member: 'anchor_count', type: 'raw', c: 'uint32_t', doc: 'how many of `anchors` are in use' },
  { member: 'edge_anchor_count', type: 'raw', c: 'uint32_t', doc: 'likewise' },
  {
    name: 'degreeWeight',
    member: 'degree_weight',
    type: 'length',
    default: 0.7,
    resets: 'ranks',
    doc: 'a node without a priority scores this much at full degree',
  },
  {
    name: 'degreeCap',
    member: 'degree_cap',
    type: 'positive',
    default: 20,
    resets: 'ranks',
    doc: 'the degree that scores in full',
  },
  {
    name: 'centerWeight',
    member: 'center_weight',
    type: 'length',
    default: 0.3,
    resets: 'ranks',
    doc: "a node scores this much more at the view's centre than in a corner",
  },
  {
    name: 'quality',
    member: 'quality',
    type: 'choice',
    c: 'dcl_quality',
    choices: ['fast', 'best'],
    default: 'fast',
    doc: 'best rearranges labels to fit more, which takes some milliseconds',
  },
  {
    name: 'nudge',
    member: 'nudge',
    type: 'length',
    default: 0,
    doc: 'how far a hidden label may slide to fit',
  },
  {
    name: 'leaders',
    member: 'leader_length',
    type: 'switch',
    default: 0,
    on: 60,
    doc: 'how far off a hidden label may stand, on a leader line',
  },
  {
    name: 'avoidNodes',
    member: 'avoid_radius',
    type: 'switch',
    default: Infinity,
    on: 0,
    doc: 'labels keep off nodes of at least this radius',
  },
  {
    name: 'forcedLeaders',
    member: 'forced_leaders',
    type: 'flag',
    default: true,
    doc: 'a blocked forced label moves to a free place, rather than overlapping',
  },
  {
    name: 'keepInView',
    member: 'keep_in_view',
    type: 'flag',
    default: true,
    doc: 'a box must lie wholly in the view; if false, only its node must',
  },
  {
    name: 'radiusUnits',
    member: 'radius_in_pixels',
    type: 'choice',
    c: 'bool',
    choices: ['world', 'pixels'],
    default: 'world',
    doc: 'radii in pixels do not scale with the view',
  },
  {
    name: 'edgeOrientation',
    member: 'turn_edge_labels',
    type: 'choice',
    c: 'bool',
    choices: ['horizontal', 'along'],
    default: 'along',
    doc: 'whether edge labels lie level or turn along their edges',
  },
  {
    name: 'interval',
    member: 'interval',
    type: 'length',
    default: 200,
    doc: 'least milliseconds between recomputes while things move',
  },
  {
    name: 'fadeMs',
    member: 'fade_ms',
    type: 'length',
    default: 150,
    doc: 'of a fade; 0 shows and hides at once',
  },
  {
    name: 'hideWhileZooming',
    member: 'zoom_hide_ms',
    type: 'switch',
    default: 0,
    on: 300,
    doc: 'frames hide all labels until this many milliseconds after a change of scale',
  },
  {
    name: 'stickiness',
    member: 'stickiness',
    type: 'share',
    default: 0.5,
    doc: 'from 0 to 1, how much frames favour a label that shows',
  },
  {
    name: 'maxLabelsPerFrame',
    member: 'max_labels_per_frame',
    type: 'cap',
    default: Infinity,
    doc: 'most labels in a frame, fading ones included',
  },
  {
    member: 'measure',
    type: 'raw',
    c: 'dcl_measure',
    resets: 'sizes',
    doc: 'sizes the texts that have no size',
  },
  {
    member: 'measure_context',
    type: 'raw',
    c: 'void *',
    resets: 'sizes',
    doc: 'is passed to every callback',
  },
  {
    member: 'min_text_width',
    type: 'length',
    default: 0,
    resets: 'sizes',
    doc: 'a lower bound on measured boxes; the tighter, the fewer texts are measured',
  },
  { member: 'min_text_height', type: 'length', default: 0, resets: 'sizes', doc: 'likewise' },
  {
    name: 'placement',
    member: 'placement',
    type: 'choice',
    c: 'dcl_placement',
    choices: ['plain', 'clear'],
    default: 'plain',
    clear: 'clear',
    since: 2,
    resets: 'ranks',
    doc: 'clear keeps each label nearest to its own node, and off more important ones',
  },
  {
    name: 'frameBudget',
    member: 'frame_budget',
    type: 'budget',
    default: Infinity,
    clear: 'auto',
    ts: "number | 'auto'",
    since: 2,
    doc: 'milliseconds that a frame may spend on choosing and measuring; the rest waits',
  },
  {
    member: 'clock',
    type: 'raw',
    c: 'dcl_clock',
    doc: 'times the budget; without one, the budget has no effect',
  },
  {
    name: 'repeatDistance',
    member: 'repeat_distance',
    type: 'length',
    default: 0,
    since: 2,
    doc: 'least distance between two labels with equal text',
  },
  {
    member: 'text_key',
    type: 'raw',
    c: 'dcl_text_key',
    doc: 'tells equal texts; without one, all texts differ',
  },
  {
    member: 'measure_form',
    type: 'raw',
    c: 'dcl_measure_form',
    doc: 'sizes a text in another form; without one, every text has only its usual form',
  },
  {
    name: 'align',
    member: 'align',
    type: 'choice',
    c: 'dcl_align',
    choices: ['center', 'left', 'right', 'auto'],
    default: 'center',
    since: 3,
    doc: 'of the lines in a box; auto is towards the node',
  },
  {
    name: 'markers',
    member: 'markers',
    type: 'flag',
    default: false,
    clear: true,
    since: 3,
    doc: "a label that could be taken for another node's gets the outline of its own",
  },
  {
    name: 'labelAll',
    member: 'label_all',
    type: 'flag',
    default: false,
    since: 3,
    doc: 'names every node in view while there is room, on leaders if need be, and off all nodes',
  },
  {
    name: 'wholeWhenForced',
    member: 'whole_when_forced',
    type: 'flag',
    default: false,
    since: 3,
    doc: 'the text of a selected or highlighted label is not cut',
  },
  {
    name: 'fitEdges',
    member: 'fit_edges',
    type: 'flag',
    default: false,
    since: 3,
    doc: "an edge's text is cut to the edge's visible length, and hidden if too little is left",
  },
];
