// Seeded scenes in named groups: those of version 1 for `place`, and the list of all. The recorded
// hashes depend on every number drawn here, so add a group rather than change one.

import { seeded } from '../support/random.js';
import { CHANGES_V2, GROUPS_V2 } from './groups-v2.js';
import { SOLVER_GROUPS } from './solver-groups.js';

const WORDS = ['a', 'node', 'Zürich', 'well-known', '(aside)', '3.14', 'Kilimanjaro', 'of the'];
const SCRIPTS = [
  '東京都庁',
  '서울',
  'القاهرة',
  'שלום',
  'Москва',
  'e\u0301te\u0301',
  '🏠',
  '👨‍👩‍👧',
  '🇨🇭',
];
const EDGE_ANCHORS = ['bottom', 'top', 'center'];
const CORNERS = ['top-right', 'top-left', 'bottom-right', 'bottom-left'];
const ANCHORS = [...EDGE_ANCHORS, 'right', 'left', ...CORNERS];
const VIEWS = [
  [320, 200],
  [800, 600],
  [1279.5, 801.25],
  [1920, 1080],
  [3840, 2160],
  [7680, 4320],
];

function dice(seed) {
  const random = seeded(seed);
  const upTo = (most) => random() * most;
  const below = (count) => Math.floor(upTo(count));
  const pick = (values) => values[below(values.length)];
  const maybe = (value, chance = 0.5) => (random() < chance ? value : undefined);
  const several = (most, make) => Array.from({ length: 1 + below(most) }, (_, i) => make(i));
  const text = (words = WORDS) => several(3, () => pick(words)).join(' ');
  return { upTo, below, pick, maybe, several, text };
}

/** A scene with sized labels and the options of the plain rule, for a group to add to. */
function plainScene({ upTo, below, pick, maybe, several }, [width, height], count) {
  const priority = pick([() => upTo(1), () => below(3), () => undefined, () => maybe(upTo(1))]);
  // A sum of draws piles the nodes up in the middle.
  const along = pick([upTo, (side) => (upTo(side) + upTo(side) + upTo(side)) / 3]);
  const grow = Math.sqrt(width / 800);
  const nodes = Array.from({ length: count }, (_, id) => ({
    id,
    x: maybe(along(1.1 * width) - 0.05 * width, 0.99),
    y: along(1.1 * height) - 0.05 * height,
    radius: maybe(upTo(9)),
    degree: maybe(below(30)),
    priority: priority(),
    width: (10 + upTo(80)) * grow,
    height: (8 + upTo(14)) * grow,
  }));
  const camera = pick([{}, { x: -upTo(width / 4), y: upTo(50), scale: 0.5 + upTo(1.5) }]);
  const options = {
    margin: maybe(upTo(8)),
    offset: maybe(upTo(8)),
    anchors: maybe(several(12, () => pick(ANCHORS))),
    keepInView: maybe(false, 0.3),
    radiusUnits: maybe('pixels', 0.3),
    degreeWeight: maybe(upTo(1)),
    degreeCap: maybe(1 + upTo(20)),
    centerWeight: maybe(upTo(1)),
  };
  return { version: 1, nodes, view: { width, height, ...camera }, options };
}

const someIds = ({ several, pick }, { nodes }, most) => several(most, () => pick(nodes).id);

/** Each changes a scene in place. */
const add = {
  ...CHANGES_V2,
  best({ options }) {
    options.quality = 'best';
  },
  nudge({ options }, { upTo }) {
    options.nudge = 1 + upTo(14);
  },
  leaders({ options }, { pick }) {
    options.leaders = pick([true, 25, 120]);
  },
  cap({ options }, { below }) {
    options.maxLabels = below(60);
  },
  avoidNodes({ options }, { pick }) {
    options.avoidNodes = pick([true, 4, 8]);
  },
  obstacles({ options, view: { width, height } }, { several, upTo }) {
    const box = () => ({
      x: upTo(width),
      y: upTo(height),
      width: upTo(width / 4),
      height: upTo(height / 4),
    });
    options.obstacles = several(5, box);
  },
  matrix(scene, { upTo, pick, maybe }) {
    const { width, height } = scene.view;
    const [along, across, flip] = [0.4 + upTo(1), upTo(1) - 0.5, pick([1, -1])];
    const [a, b, c, d] = [along, across, upTo(0.2) - flip * across, flip * along];
    const tx = (width - a * width - c * height) / 2;
    const ty = (height - b * width - d * height) / 2;
    scene.view = { width, height, matrix: [a, b, c, d, tx, ty], radiusScale: maybe(0.5 + upTo(2)) };
  },
  coincident({ nodes }, { pick, below }) {
    const places = nodes.slice(0, 40).map(({ x, y }) => ({ x, y }));
    for (const node of nodes) Object.assign(node, pick(places), { priority: below(2) });
  },
  forced(scene, d) {
    scene.selected = someIds(d, scene, 4);
    scene.highlighted = someIds(d, scene, 40);
    scene.options.forcedLeaders = false;
  },
  forcedLeaders(scene, d) {
    add.forced(scene, d);
    scene.options.forcedLeaders = true;
  },
  edges(scene, { upTo, below, pick, maybe, several }) {
    const { nodes, options } = scene;
    scene.edges = nodes.slice(20, 300).map(({ id }) => ({
      source: id,
      target: id - 1 - below(20),
      label: 'edge',
      width: 10 + upTo(60),
      height: 8 + upTo(10),
      priority: maybe(upTo(2)),
    }));
    options.edgeAnchors = maybe(several(3, () => pick(EDGE_ANCHORS)));
    options.edgeOrientation = maybe('horizontal', 0.3);
  },
  loops({ edges }, { pick, maybe }) {
    for (const edge of edges) {
      const { source, target } = pick(edges);
      Object.assign(edge, maybe(pick([{ source, target }, { target: edge.source }])));
    }
  },
  text({ nodes, edges = [], options }, { upTo, pick, maybe, text }) {
    for (const item of [...nodes, ...edges]) {
      item.label = pick([text(), text(), text(), text(SCRIPTS), upTo(1e3), '', undefined]);
      item.fontSize = maybe(6 + upTo(14), 0.1);
      item.width = maybe(item.width, 0.1);
      item.height = maybe(item.height, 0.1);
    }
    options.font = maybe(pick(['bold 10pt "Noto Sans", serif', 'italic 600 17.5px/1.4 mono']));
    options.edgeFont = maybe('9px serif');
    options.padding = maybe(pick([0, 2.5, [1, 4]]));
  },
  alternatives({ nodes }, { upTo, pick, maybe, several, text }) {
    const zooms = () => ({ minZoom: maybe(upTo(1.5), 0.2), maxZoom: maybe(upTo(3), 0.2) });
    const entry = () => pick([text(), { text: text(), width: maybe(upTo(90)), ...zooms() }]);
    for (const node of nodes) Object.assign(node, zooms(), maybe({ label: several(3, entry) }));
  },
  cut({ options }, { upTo, pick, maybe }) {
    options.maxWidth = 20 + upTo(100);
    options.ellipsis = maybe(pick(['...', '']));
  },
  wrap({ options }, { upTo, below, maybe }) {
    options.maxLines = 2 + below(3);
    options.lineHeight = maybe(1 + upTo(1));
  },
  columns(scene) {
    const { nodes } = scene;
    const column = (field) => [field, nodes.map((node) => node[field])];
    scene.nodes = Object.fromEntries(Object.keys(nodes[0]).map(column));
  },
};

const MIXED = ['edges', 'text', 'alternatives', 'obstacles', 'avoidNodes', 'matrix', 'nudge'];

/** Every scene of a group has all of `always`, and about half of `sometimes`. */
export const GROUPS = {
  plain: { sometimes: ['columns'] },
  crowded: { count: 6000, scenes: 6 },
  coincident: { always: ['coincident'] },
  matrix: { always: ['matrix'] },
  cap: { always: ['cap'], sometimes: ['forced', 'edges'] },
  obstacles: { always: ['obstacles'] },
  avoidNodes: { always: ['avoidNodes'] },
  best: { always: ['best'], count: 150 },
  nudge: { always: ['nudge'], count: 150 },
  forced: { always: ['forced'], sometimes: ['obstacles', 'avoidNodes'] },
  edges: { always: ['edges'], sometimes: ['matrix', 'avoidNodes'] },
  'loops and parallel edges': { always: ['edges', 'loops'], scenes: 6 },
  text: { always: ['text'], sometimes: ['columns'] },
  alternatives: { always: ['text', 'alternatives'] },
  mixed: { sometimes: [...MIXED, 'best', 'forced', 'cap'], count: 150, scenes: 24 },
  leaders: { always: ['leaders'], sometimes: [...MIXED, 'best'], count: 150 },
  'forced leaders': { always: ['forcedLeaders'], sometimes: MIXED, count: 150 },
  'cut text': { always: ['text', 'cut'], count: 150 },
  'wrapped text': { always: ['text', 'cut', 'wrap'], count: 150 },
  ...GROUPS_V2,
  ...SOLVER_GROUPS,
};

/** A group's scenes, as JSON text, which is what the package and the command both start from. */
export function scenesOf(name) {
  const { always = [], sometimes = [], count = 400, version = 1, scene: make } = GROUPS[name];
  const { scenes = make ? 36 : 12 } = GROUPS[name];
  const seed = [...name].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) | 0, 0);
  return Array.from({ length: scenes }, (_, i) => {
    const d = dice(seed + i);
    if (make) return JSON.stringify(make(d));
    const scene = { ...plainScene(d, VIEWS[i % VIEWS.length], 40 + d.below(2 * count)), version };
    for (const change of [...always, ...sometimes.filter(() => d.maybe(true))])
      add[change](scene, d);
    return JSON.stringify(scene);
  });
}
