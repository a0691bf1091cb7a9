// Every field of a node or an edge. `npm run generate` derives from this list the C columns with
// their checks and storage, the JavaScript reader and types, and the command's reader.

/**
 * @typedef {object} Field
 * @property {string} [name] in JavaScript and in scenes; absent if only C has it
 * @property {string} [member] in dcl_columns; absent if the host keeps it
 * @property {'node' | 'edge' | 'both'} of
 * @property {'coordinate' | 'number' | 'end' | 'anchors' | 'path' | 'id' | 'label' | 'font'
 *   | 'offset' | 'share' | 'raw'} type a coordinate is any number, NaN included; a share is a
 *   number, `'source'` for 0 or `'target'` for 1; C alone checks a raw one
 * @property {[least: number, most: number]} [range] of a number
 * @property {number} [absent] what is stored when it is not given
 * @property {boolean} [perText] each of a label's alternative texts has its own
 * @property {boolean} [isPlain] the fast loop of select/plain.c is right for nodes that have it.
 *   Any other field sends its nodes through the general rules
 * @property {boolean} [required] in TypeScript
 * @property {string} [c] the C type, where the type does not imply it
 * @property {number} [since] the first scene version that has it; 1. People's objects may use a
 *   later field's name for something else, so it is read from them only if an accessor names it.
 *   From version 3 on, that holds for columns too
 * @property {string} doc
 */

/** @type {[number, number]} */
const SIZE = [0, Number.MAX_VALUE];
/** @type {[number, number]} */
const FINITE = [-Number.MAX_VALUE, Number.MAX_VALUE];

/** @type {Field[]} Members keep their order in C, so a new one goes last. */
export const FIELDS = [
  { name: 'id', of: 'both', type: 'id', doc: 'unique; the index if absent' },
  {
    name: 'label',
    of: 'both',
    type: 'label',
    doc: "a text, or several with the best first; an empty text has no label; a node's id if absent",
  },
  {
    name: 'fontSize',
    of: 'both',
    type: 'number',
    range: [0.01, 1e6],
    absent: NaN,
    doc: "in pixels, in place of the font's own",
  },
  { name: 'font', of: 'both', type: 'font', since: 2, doc: 'a CSS font for this label' },
  {
    name: 'maxWidth',
    of: 'both',
    type: 'number',
    range: [0, Infinity],
    absent: NaN,
    since: 3,
    doc: "this label's own, in place of the option",
  },

  {
    name: 'x',
    member: 'x',
    of: 'node',
    type: 'coordinate',
    absent: NaN,
    isPlain: true,
    doc: 'in world units; without a finite position a node has no label',
  },
  {
    name: 'y',
    member: 'y',
    of: 'node',
    type: 'coordinate',
    absent: NaN,
    isPlain: true,
    doc: 'likewise',
  },
  {
    name: 'radius',
    member: 'radius',
    of: 'node',
    type: 'number',
    range: SIZE,
    absent: 0,
    isPlain: true,
    doc: 'in world units',
  },
  {
    name: 'degree',
    member: 'degree',
    of: 'node',
    type: 'number',
    range: SIZE,
    absent: NaN,
    isPlain: true,
    doc: 'scores a node without a priority; if absent 0, or under clear placement its edges',
  },
  {
    name: 'priority',
    member: 'priority',
    of: 'both',
    type: 'number',
    range: FINITE,
    absent: NaN,
    isPlain: true,
    doc: 'higher shows first; if absent a node is scored, and an edge has 0',
  },
  {
    name: 'source',
    member: 'source',
    of: 'edge',
    type: 'end',
    absent: 0xffffffff,
    required: true,
    doc: 'the node that it starts at; an edge without one has no label',
  },
  {
    name: 'target',
    member: 'target',
    of: 'edge',
    type: 'end',
    absent: 0xffffffff,
    required: true,
    doc: 'likewise',
  },
  {
    name: 'width',
    member: 'width',
    of: 'both',
    type: 'number',
    range: SIZE,
    absent: NaN,
    perText: true,
    isPlain: true,
    doc: "of the label's whole box, in pixels; measured if absent",
  },
  {
    name: 'height',
    member: 'height',
    of: 'both',
    type: 'number',
    range: SIZE,
    absent: NaN,
    perText: true,
    isPlain: true,
    doc: 'likewise',
  },
  {
    name: 'minZoom',
    member: 'min_zoom',
    of: 'both',
    type: 'number',
    range: [0, Infinity],
    absent: 0,
    perText: true,
    doc: 'the label shows from this scale',
  },
  {
    name: 'maxZoom',
    member: 'max_zoom',
    of: 'both',
    type: 'number',
    range: [0, Infinity],
    absent: Infinity,
    perText: true,
    doc: 'the label shows below this scale',
  },
  {
    member: 'next_text',
    of: 'both',
    type: 'raw',
    c: 'uint32_t',
    perText: true,
    doc: 'the text to try next: a later row of at least `count`, or 0',
  },
  {
    member: 'text_length',
    of: 'both',
    type: 'raw',
    c: 'uint16_t',
    perText: true,
    isPlain: true,
    doc: 'in characters, so that frames can guess which texts are worth measuring; 0 is no text',
  },
  {
    name: 'z',
    member: 'z',
    of: 'node',
    type: 'coordinate',
    absent: 0,
    since: 2,
    isPlain: true,
    doc: 'for a view with a projection',
  },
  {
    name: 'nodeWidth',
    member: 'node_width',
    of: 'node',
    type: 'number',
    range: SIZE,
    absent: NaN,
    since: 2,
    doc: "makes the node a rectangle about its centre, in the radius's units; the diameter if absent",
  },
  {
    name: 'nodeHeight',
    member: 'node_height',
    of: 'node',
    type: 'number',
    range: SIZE,
    absent: NaN,
    since: 2,
    doc: 'likewise',
  },
  {
    name: 'anchors',
    member: 'anchors',
    of: 'node',
    type: 'anchors',
    since: 2,
    doc: "this node's own, in place of the option",
  },
  {
    name: 'curvature',
    member: 'curvature',
    of: 'edge',
    type: 'number',
    range: [-1e6, 1e6],
    absent: 0,
    since: 2,
    doc: "a quadratic curve's control point is this many edge lengths from the edge's middle",
  },
  {
    name: 'path',
    member: 'path',
    of: 'edge',
    type: 'path',
    since: 2,
    doc: 'points in world units that the edge runs through, end to end',
  },
  {
    name: 'angle',
    member: 'angle',
    of: 'node',
    type: 'number',
    range: [-1e6, 1e6],
    absent: 0,
    since: 3,
    doc: 'turns the label about the node, with its anchor; clockwise on screen, in radians',
  },
  {
    name: 'labelOffset',
    of: 'node',
    type: 'offset',
    since: 3,
    doc: "`[dx, dy]` in pixels, from the node's centre to that of the box: its only place",
  },
  {
    member: 'label_dx',
    of: 'node',
    type: 'number',
    range: [-1e9, 1e9],
    absent: NaN,
    since: 3,
    doc: "with label_dy, the label's only place: pixels from the node's centre to that of the box",
  },
  {
    member: 'label_dy',
    of: 'node',
    type: 'number',
    range: [-1e9, 1e9],
    absent: NaN,
    since: 3,
    doc: 'likewise; a node needs both',
  },
  {
    name: 'at',
    member: 'at',
    of: 'edge',
    type: 'share',
    range: [0, 1],
    absent: NaN,
    since: 3,
    doc: 'where the label starts, from 0 just clear of the source to 1 just clear of the target',
  },
];
